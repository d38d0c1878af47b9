import { Composer, isScalar, Lexer, Parser, type CST } from 'yaml'
import { LIMITS } from '../../source/limits.ts'
import type { Problems } from '../../source/problems.ts'
import type { Place, SourceFile } from '../../source/source-file.ts'
import { BROKEN, type Value } from '../../source/value.ts'
import { tooDeep, tooLarge } from './entries.ts'
import { lenientLexer } from './lenient-lexer.ts'
import { explainYamlError } from './yaml-errors.ts'
import { Converter } from './yaml-values.ts'

interface Part {
  start?: number
  end?: number
  format?: 'YAML' | 'JSON' | 'front matter'
}

/** Reads YAML, or JSON, which is YAML too. Of several faults it reports the first: the rest mostly follow from it. */
export function parseYaml(file: SourceFile, problems: Problems, { start = 0, end, format = 'YAML' }: Part = {}): Value {
  const source = file.text.slice(start, end)
  const at = ([from, to]: readonly number[]) => file.at(start + from!, (to ?? from!) - from!)
  const compose = (lexer: Lexer) => {
    const tokens = tokenize(lexer.lex(source), at, problems)
    const schema = format === 'JSON' ? 'json' : 'failsafe'
    const composer = new Composer({ schema, uniqueKeys: false, merge: false, resolveKnownTags: false })
    return tokens && [...composer.compose(tokens, true, source.length)]
  }
  let documents = compose(new Lexer())
  const error = documents?.[0]!.errors[0]
  if (error) {
    const { range, cause, hint, isUnclosed } = explainYamlError(error, documents![0]!, source, format)
    // An open quote could swallow the line that keeps a post unpublished.
    const isRisky = format === 'front matter' && /^(draft|publish_at|expires_at) *:/im.test(source)
    documents = isUnclosed && !isRisky ? compose(lenientLexer()) : undefined
    if (!documents || documents[0]!.errors.length > 0) {
      problems.error(format === 'front matter' ? 'front-matter' : 'data-syntax', at(range), cause, hint)
      return BROKEN
    }
    const loose = 'What opens here goes on over lines that are not indented, and all of them were read as part of it'
    problems.warn(
      'loose-indent',
      at(range),
      loose,
      'Indent those lines further than this one, or close it where it should end.',
    )
  }
  if (!documents) return BROKEN
  const [document, ...others] = documents
  const ignored = others.find(({ contents }) => contents && !(isScalar(contents) && contents.source === ''))
  if (ignored)
    problems.warn(
      'ignored-input',
      at([ignored.range[0]]),
      'Only the first YAML document of a file is read',
      'Remove this `---`, or move what follows to a file of its own.',
    )
  const errorsBefore = problems.errorCount
  const value = new Converter(at, problems).convert(document!.contents, at([0]), 0)
  return problems.errorCount > errorsBefore ? BROKEN : value
}

/** Feeds the parser by hand, to stop at a limit before the time and memory are spent. */
function tokenize(
  lexed: Iterable<string>,
  at: (range: number[]) => Place,
  problems: Problems,
): CST.Token[] | undefined {
  const parser = new Parser()
  const tokens: CST.Token[] = []
  let lexemes = 0
  for (const lexeme of lexed) {
    if (++lexemes > LIMITS.dataTokens) return tooLarge(at([parser.offset]), problems)
    for (const token of parser.next(lexeme)) tokens.push(token)
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > LIMITS.dataDepth + 2) return tooDeep(at([parser.offset]), problems)
    // Whatever follows would be one more error after another.
    if (tokens.at(-1)?.type === 'error') break
  }
  return [...tokens, ...parser.end()]
}
