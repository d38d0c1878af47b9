import { isScalar, visit, type Document, type ErrorCode, type YAMLError } from 'yaml'
import { count } from '../../source/quantities.ts'
import { findMisindented } from './indentation.ts'

const QUOTE_IT =
  'Put quotes around a value that holds `: ` or starts with a special character, and check the indentation.'
const HINTS: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_INDENT: 'Line it up with the keys or items beside it, and close every `[` and `{`.',
  BAD_DQ_ESCAPE: 'Between double quotes, write a backslash as `\\\\`; or use single quotes.',
  MULTILINE_IMPLICIT_KEY: 'Write `key: value`, with a space after the colon, and check the indentation.',
  MISSING_CHAR: 'Close each quote and bracket, and write `key: value` with a space after the colon.',
}

/** The parser's error in the author's terms, at the place to fix. */
export function explainYamlError(error: YAMLError, document: Document.Parsed, source: string, format: string) {
  const foreign = format === 'JSON' && notJson(source)
  if (foreign) return foreign
  const cause = `The ${format} cannot be read: ${error.message}`
  const usual = format === 'JSON' ? 'Check the quotes, commas and brackets here.' : (HINTS[error.code] ?? QUOTE_IT)
  const line = source.slice(source.lastIndexOf('\n', error.pos[0]) + 1).split('\n', 1)[0]!
  const hint = /^ *\u00a0|[:-]\u00a0/.test(line)
    ? 'This line has a no-break space where YAML needs a plain one.'
    : format !== 'JSON' && /^ *\t/.test(line)
      ? 'Indent with spaces, not tabs.'
      : usual
  // The parser notices an unclosed quote or bracket where the text runs out, and the author needs where it opens.
  const opener = /Missing closing|end with a [\]}]/.test(error.message)
    ? openerOf(document, source, error.pos[0])
    : undefined
  const misindented =
    opener === undefined && format !== 'JSON' && hint === usual && findMisindented(source, error.pos[0])
  if (misindented) {
    const { range, indent, indents } = misindented
    return {
      cause: `This line is indented by ${count(indent, 'space')}, which does not fit the lines around it`,
      hint: `Indent it by ${indents.join(' or ')}, in line with the keys or items that it belongs with.`,
      isUnclosed: false,
      range,
    }
  }
  const range = opener === undefined ? (overIndented(error, document, source) ?? error.pos) : [opener, opener + 1]
  return {
    cause,
    hint,
    isUnclosed: opener !== undefined,
    range: range.map((offset) => Math.min(offset, source.trimEnd().length)),
  }
}

/** What people paste along with JSON. The YAML parser would blame something else, further on. */
function notJson(source: string) {
  for (const { 1: mark, index } of source.matchAll(/"(?:[^"\\\n]|\\.){0,100000}"?|(?<![:\w])(\/[/*]|```)/g)) {
    if (!mark) continue
    const [what, hint] =
      mark === '```'
        ? ['a Markdown code fence', 'Remove this line, and the one that closes it.']
        : ['a comment', 'Remove it, or write the data as YAML, which has comments.']
    return { cause: `JSON cannot hold ${what}`, hint, isUnclosed: false, range: [index, index + mark.length] }
  }
  return undefined
}

function openerOf(document: Document.Parsed, source: string, end: number): number | undefined {
  let opener: number | undefined
  visit(document, {
    Value(_key, node) {
      const [from, to] = node.range ?? [0, 0]
      const closer = { '"': '"', "'": "'", '[': ']', '{': '}' }[source[from] ?? '']
      const isUnclosed = closer && (isScalar(node) || node.flow) && (to - from < 2 || source[to - 1] !== closer)
      if (isUnclosed && from <= end) opener = from
    },
  })
  return opener
}

/** A key that is indented too far reads as more of the value above it, and the parser blames that value. */
function overIndented(error: YAMLError, { errors }: Document.Parsed, source: string): [number, number] | undefined {
  const key = errors.find(({ code, pos }) => code === 'MULTILINE_IMPLICIT_KEY' && pos[0] === error.pos[0])
  if (error.code !== 'BLOCK_AS_IMPLICIT_KEY' || !key) return undefined
  const lineStart = source.lastIndexOf('\n', key.pos[1] - 1) + 1
  return [lineStart + Math.max(0, source.slice(lineStart, key.pos[1]).search(/\S/)), key.pos[1]]
}
