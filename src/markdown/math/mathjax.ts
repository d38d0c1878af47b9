import type { Document } from '../document.ts'
import { spanOf } from '../document.ts'
import type { Formula } from '../nodes.ts'
import { escapeText } from '../write/escape.ts'
import { definitionsUsedBy, readDefinitions, type Definition } from './definitions.ts'
import { siteMacros, withoutStars } from './site-macros.ts'

/** The TeX of each formula, between the marks that MathJax looks for. */
export function mathJax(formulas: Formula[], doc: Document, macroFile?: string): string[] {
  const withMacros = macroFile ? macroWriter(macroFile) : (tex: string) => tex
  return formulas.map(({ node, display }) => {
    const tex = escapeText(withMacros(node.value))
    if (macroFile) doc.willRepeat(tex.length, spanOf(node))
    if (!display) return `\\(${tex.replaceAll('\n', ' ')}\\)`
    return `\\[${tex}${node.type === 'math' && tex ? '\n' : ''}\\]`
  })
}

/** A formula starts with the site's macros that it uses, so that it needs no set-up in any template, listing or feed. */
function macroWriter(macroFile: string): (tex: string) => string {
  const byName = new Map(siteMacros(macroFile).byName)
  const written = new Set<Definition>()
  return (tex) => {
    // A second `\let` would copy the meaning that the first was to keep safe from.
    const used = definitionsUsedBy(tex, byName).filter((each) => !(written.has(each) && isLet(each)))
    for (const definition of used) written.add(definition)
    const takesStar = (name: string) => !!byName.get(name)?.at(-1)?.takesStar
    const whole = withoutStars(used.map(asTex).join('') + tex, takesStar)
    // The post's own meaning wins from here on.
    for (const { name } of readDefinitions(tex).definitions) byName.delete(name)
    return whole
  }
}

const isLet = ({ primitive }: Definition) => !!primitive?.startsWith('\\let')

function asTex({ name, body, parameters, optional, primitive }: Definition): string {
  if (primitive) return `${primitive.replace(/^\\gdef/, '\\def')} `
  const pattern = (parameters > 0 ? `[${parameters}]` : '') + (optional === undefined ? '' : `[${optional}]`)
  return `\\newcommand{${name}}${pattern}{${body}}`
}
