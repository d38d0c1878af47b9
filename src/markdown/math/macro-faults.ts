import type { MarkdownOptions } from '../types.ts'
import { COMMAND, readDefinitions, withoutComments, type Definition, type Fault } from './definitions.ts'

/** Lines of a LaTeX preamble that mean nothing here, and the marks that MathJax needs around definitions. */
const HARMLESS =
  /\\(?:usepackage|RequirePackage|require|documentclass|ProvidesPackage|NeedsTeXFormat)\b.*|\\(?:makeat(?:letter|other)|endinput|global|relax|[()[\]])|\$/g
const MOST_WARNINGS = 50

/** What is wrong with the file of `markdown.macros`, whether or not a page uses it. */
export async function macroFaults(
  text: string,
  math: MarkdownOptions['math'],
): Promise<{ errors: Fault[]; warnings: Fault[] }> {
  const { definitions, faults: errors } = readDefinitions(text)
  // The rest of a definition that is at fault would be reported again.
  const warnings = errors.length > 0 ? [] : strayLines(text, definitions)
  if (math === 'mathml') {
    const macros = new (await import('./temml-macros.ts')).Macros(text)
    for (const definition of definitions)
      for (const name of new Set(definition.body.match(COMMAND)))
        if (warnings.length < MOST_WARNINGS && !macros.isDefined(name)) warnings.push(undefinedIn(definition, name))
  }
  return { errors, warnings }
}

export function undefinedIn({ name, body, bodyStart }: Definition, unknown: string): Fault {
  return {
    offset: bodyStart + ([...body.matchAll(COMMAND)].find(([each]) => each === unknown)?.index ?? 0),
    length: unknown.length,
    cause: `\`${name}\` cannot be converted to MathML, because \`${unknown}\` is not defined`,
    hint: `Correct \`${unknown}\`, or define it in this file.`,
  }
}

function strayLines(text: string, definitions: Definition[]): Fault[] {
  const plain = withoutComments(text)
  const blank = (part: string) => part.replace(/./g, ' ')
  let rest = ''
  for (const { start, end } of definitions) rest += plain.slice(rest.length, start) + blank(plain.slice(start, end))
  rest = (rest + plain.slice(rest.length)).replace(HARMLESS, blank)
  const faults: Fault[] = []
  for (const { 0: line, index: offset } of rest.matchAll(/\S.*/g)) {
    const cause = 'This defines no macro, so it is ignored'
    const hint = 'Use `\\newcommand`, `\\def`, `\\let` or `\\DeclareMathOperator`, or put `%` before it.'
    if (faults.push({ offset, length: line.trimEnd().length, cause, hint }) === MOST_WARNINGS) break
  }
  return faults
}
