import { join } from 'node:path'
import { readText } from '../../../source/decode.ts'
import { filesUnder } from './blog.ts'

/** The actions of a Go template that write nothing: comments, assignments, conditions and their ends. */
const SILENT = /\{\{-?\s*(?:\/\*[^]*?\*\/|\$\w+\s*:?=[^{}]*|(?:if|else|with|end)\b[^{}]*)\s*-?\}\}|<!--[^]*?-->/g
const FOR_DEVELOPMENT =
  /\{\{-?\s*if\s+(?:(?:hugo|\.Site|site)\.(?:IsServer|IsDevelopment|BuildDrafts)|false|not hugo\.IsProduction)\s*-?\}\}(?![^]*\belse\b)[^]*end\s*-?\}\}/

/** The site's shortcodes that take a body and never publish it. With no partial, Goo would show it. */
export function hidingShortcodes(folder: string, themes: string[]): string[] {
  const templates = new Map<string, string>()
  for (const base of [...themes.map((theme) => join(folder, 'themes', theme)), folder])
    for (const within of ['shortcodes', '_shortcodes'].map((name) => join(base, 'layouts', name)))
      for (const name of filesUnder(within)) templates.set(name.replace(/\..*/, ''), readText(join(within, name)).text)
  return [...templates]
    .filter(
      ([, text]) => text.includes('.Inner') && text.replace(FOR_DEVELOPMENT, '').replace(SILENT, '').trim() === '',
    )
    .map(([name]) => name)
}
