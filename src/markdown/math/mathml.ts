import temml from 'temml'
import { countUpTo } from '../../source/source-file.ts'
import { withDeadline } from '../deadline.ts'
import type { Formula } from '../nodes.ts'
import { endOf, Refusal, spanOf, startOf, type Document } from '../document.ts'
import type { MarkdownProblem } from '../types.ts'
import { COMMAND, definitionsUsedBy } from './definitions.ts'
import { withLinesDrawn } from './enclosures.ts'
import { labelIds, withNumbers } from './equation-numbers.ts'
import { undefinedIn } from './macro-faults.ts'
import { siteMacros } from './site-macros.ts'
import { Macros } from './temml-macros.ts'

/** The MathML of each formula, or `undefined` for one that is at fault. */
export function mathml(formulas: Formula[], doc: Document, macroFile?: string): (string | undefined)[] {
  let current = formulas[0]!
  // It may be run again, and so changes nothing outside itself.
  const convertAll = () => {
    const problems: MarkdownProblem[] = []
    const macros = new Macros(macroFile)
    const withIds = labelIds(formulas)
    const page = doc.withSource(doc.source)
    const converted = formulas.map((formula) => {
      current = formula
      const { tex, macros: table } = macros.read(withIds(formula.node.value))
      try {
        const html = temml.renderToString(tex, { displayMode: formula.display, throwOnError: true, macros: table })
        page.willRepeat(html.length, spanOf(formula.node))
        return withLinesDrawn(html)
      } catch (error) {
        if (error instanceof Refusal) throw error
        return void problems.push(badTex(error as TexError, tex, formula, doc, macroFile))
      }
    })
    return { converted, problems }
  }
  const { converted, problems } = withDeadline(convertAll, () => ({
    span: spanOf(current.node),
    what: 'Converting this math',
    hint: 'Simplify it and the macros that it uses.',
  }))
  converted.forEach((html, index) => doc.willRepeat(html?.length ?? 0, spanOf(formulas[index]!.node)))
  for (const problem of problems) doc.problems.push(problem)
  return withNumbers(converted, formulas, doc)
}

type TexError = Error & { position?: number }

function badTex(error: TexError, tex: string, formula: Formula, doc: Document, macroFile?: string): MarkdownProblem {
  const { name, message, position } = error
  const { node, isInHtml } = formula
  // The message goes on to quote the TeX, which the diagnostic's excerpt does better.
  const reason = name === 'ParseError' ? message.split(/ at (?:position \d+|end of input):/)[0]!.trim() : undefined
  const unknown = /^Unsupported function name: (\S+)$/.exec(reason ?? '')?.[1]
  // Within a macro, the position is one in its definition.
  const isOwn =
    position !== undefined &&
    message.includes(tex.slice(Math.max(0, position - 15), position + 1)) &&
    position <= tex.length
  const problem: MarkdownProblem = {
    // Raw HTML may hold dollars that were never meant as math, and stays as it is written.
    severity: isInHtml ? 'warning' : 'error',
    code: 'bad-math',
    offset: isOwn ? offsetOf(tex.slice(0, position).split('\n'), node, doc) : startOf(node),
    length: 1,
    cause: `This TeX cannot be converted to MathML${reason ? `: ${reason}` : ''}`,
    hint: unknown
      ? 'Correct it, or define it: with `\\newcommand`, or for every page in the file that `markdown.macros` names.'
      : 'Correct it, or write `\\$` for a dollar sign that starts no math.',
  }
  const used = unknown && !isOwn ? definitionsUsedBy(tex, siteMacros(macroFile).byName) : []
  const culprit = used.find(({ body }) => body.match(COMMAND)?.includes(unknown!))
  if (!culprit) return problem
  const { cause, hint, ...inMacros } = undefinedIn(culprit, unknown!)
  return { ...problem, cause, hint, inMacros }
}

/** Where the TeX goes on after the lines `before`. Its lines are those of the source, less fences and indent. */
function offsetOf(before: string[], node: Formula['node'], doc: Document): number {
  const start = startOf(node)
  const written = doc.source.slice(start, endOf(node))
  const texLine = node.value.split('\n')[before.length - 1] ?? ''
  const startsBelow = /^(?:(?:\$+|\\+[[(])[ \t]*|[`~].*)\n/.test(written) && !/^[ \t]*\n/.test(node.value)
  const line = countUpTo(doc.lineStarts, start) + before.length - (startsBelow ? 1 : 2)
  const from = Math.max(0, (doc.lineStarts[line] ?? start) - start)
  const at = written.indexOf(texLine, from)
  return at < 0 ? start : start + Math.min(at + before.at(-1)!.length, written.length - 1)
}
