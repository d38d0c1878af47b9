import temml from 'temml'
import { countUpTo } from '../../source/source-file.ts'
import { withDeadline } from '../deadline.ts'
import type { Formula } from '../nodes.ts'
import { endOf, Refusal, spanOf, startOf, type Document } from '../document.ts'
import { escapeText } from '../write/escape.ts'
import { withLinesDrawn } from './enclosures.ts'
import { withNumbers } from './equation-numbers.ts'

type Macros = Record<string, string>

/** The MathML of each formula. As under MathJax, a macro lasts to the end of its post. */
export function mathml(formulas: Formula[], doc: Document): string[] {
  const macros = macrosOf([])
  let current = formulas[0]!
  const convert = (formula: Formula) => {
    current = formula
    const defined = macrosDefinedIn(formula.node.value)
    // Temml refuses to define a macro again, which MathJax allows.
    for (const name in defined) delete macros[name]
    try {
      const html = temml.renderToString(formula.node.value, {
        displayMode: formula.display,
        throwOnError: true,
        macros,
      })
      Object.assign(macros, defined)
      doc.willRepeat(html.length, spanOf(formula.node))
      return withLinesDrawn(html)
    } catch (error) {
      if (error instanceof Refusal) throw error
      reportBadTex(error, formula, doc)
      return escapeText(formula.node.value)
    }
  }
  const converted: string[] = []
  const convertRest = () => {
    while (converted.length < formulas.length) converted.push(convert(formulas[converted.length]!))
    return withNumbers(converted, formulas, doc)
  }
  return withDeadline(convertRest, () => ({
    span: spanOf(current.node),
    what: 'Converting this math',
    hint: 'Simplify it and the macros that it uses.',
  }))
}

/** The macros that hold after these formulas. */
export function macrosOf(formulas: string[]): Macros {
  return formulas.map(macrosDefinedIn).reduce((all, more) => Object.assign(all, more), { '\\mbox': '\\text' })
}

/** Temml forgets all but `\gdef` at the end of a formula. A fault here is reported when the formula is converted. */
function macrosDefinedIn(tex: string): Macros {
  try {
    return /\\(newcommand|def)\b/.test(tex) ? (temml.definePreamble(tex) as Macros) : {}
  } catch {
    return {}
  }
}

function reportBadTex(error: unknown, { node }: Formula, doc: Document): void {
  const { name, message, position } = error as Error & { position?: number }
  // The message goes on to quote the TeX, which the diagnostic's excerpt does better.
  const reason = name === 'ParseError' ? message.split(/ at (?:position \d+|end of input):/)[0]!.trim() : undefined
  doc.problems.push({
    severity: 'error',
    code: 'bad-math',
    offset: position === undefined ? startOf(node) : offsetOf(position, node, doc),
    length: 1,
    cause: `This TeX cannot be converted to MathML${reason ? `: ${reason}` : ''}`,
    hint: 'Correct it, or write `\\$` for a dollar sign that starts no math.',
  })
}

/** Where the character at `index` of the TeX is written. Its lines are those of the source, less fences and indent. */
function offsetOf(index: number, node: Formula['node'], doc: Document): number {
  const before = node.value.slice(0, index).split('\n')
  const start = startOf(node)
  const written = doc.source.slice(start, endOf(node))
  const texLine = node.value.split('\n')[before.length - 1]!
  const startsBelow = /^(?:\$+[ \t]*|[`~].*)\n/.test(written) && !node.value.startsWith('\n')
  const line = countUpTo(doc.lineStarts, start) + before.length - (startsBelow ? 1 : 2)
  const from = Math.max(0, (doc.lineStarts[line] ?? start) - start)
  const at = written.indexOf(texLine, from)
  return at < 0 ? start : start + Math.min(at + before.at(-1)!.length, written.length - 1)
}
