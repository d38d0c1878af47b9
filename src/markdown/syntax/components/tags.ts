import { decodeHTML } from 'entities/decode'
import type { Edit, Range, Source } from '../../source.ts'
import type { Attribute, Tag } from './scan.ts'

export const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/

/** Longer than any that the code within it is likely to hold. */
export const FENCE = '~'.repeat(100)

export const replaced = ({ start, end }: Range, text = ''): Edit[] => [{ start, end, text }]

/** The text of a JavaScript string that has nothing to compute. */
export function stringIn(code: string): string | undefined {
  const written = code.trim()
  if (!/^(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\$]|\\[^]|\$(?!\{))*`)$/.test(written)) return undefined
  return written
    .slice(1, -1)
    .replace(/\\(?:u([\da-f]{4})|([^]))/gi, (_, hex: string | undefined, next: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : next === 'n' ? '\n' : next === 't' ? '\t' : next,
    )
}

/** An attribute's value, unless it is code. One with no value is empty. */
export function valueOf({ written = '' }: Attribute): string | undefined {
  if (!written.startsWith('{')) return decodeHTML(/^["']/.test(written) ? written.slice(1, -1) : written)
  const code = written.slice(1, -1).trim()
  return /^(?:-?[\d.]+|true)$/.test(code) ? code : stringIn(code)
}

export function attributeOf(tag: Tag, name: string): string | undefined {
  const attribute = tag.attributes.find((each) => each.name === name)
  return attribute && valueOf(attribute)
}

/** Markdown that shows a text as it is, in prose and in raw HTML alike. */
export const asText = (text: string): string =>
  text.replace(/[!-/:-@[-`{-~\n]/g, (character) => `&#${character.charCodeAt(0)};`)

export function warnOfComponent(source: Source, { name, start, type }: Tag): void {
  const shown = type === 'empty' ? 'it shows nothing' : 'only what it holds is shown'
  const cause = `\`<${name}>\` is a component, and Goo runs none, so ${shown}`
  const at = { start, end: start + name.length + 1 }
  source.report('warning', 'foreign-syntax', at, cause, 'Write what it draws in Markdown or HTML.')
}

export function warnOfCode(source: Source, { start, end }: Range): void {
  const at = { start, end: start + source.text.slice(start, end).split('\n', 1)[0]!.length }
  const hint = 'Write its result instead. To show it as it is, put it in backticks.'
  source.report('warning', 'foreign-syntax', at, 'This is JavaScript, which Goo does not run, so it is left out', hint)
}

/** Braces that follow `^`, `_`, other braces or a command belong to TeX. */
export const followsTex = (text: string, offset: number): boolean =>
  /(?:[\^_}\]]|\\[a-zA-Z]+)$/.test(text.slice(Math.max(0, offset - 30), offset))
