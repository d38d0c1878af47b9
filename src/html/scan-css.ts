import { tokenizer, TokenType } from '@csstools/css-tokenizer'
import { placeWithin, referenceTo, trimmedSlice, type Decoded, type Reference } from './reference.ts'

const TAKES_URL_STRINGS = /^(url|src|(-webkit-)?image-set)$/i
const ESCAPE = /\\(?:([0-9a-f]{1,6})[ \t\n]?|(\r\n|[\n\r\f])|([^]))|[^]/gi

/** The URLs of `url()`, `@import` and `image-set()`, in order. */
export function scanCss(css: string): Reference[] {
  // With none of these, there is no URL to tokenize for.
  if (!/[(@]/.test(css)) return []
  const found: Decoded[] = []
  const functions: string[] = []
  const tokens = tokenizer({ css })
  let atRule = ''
  let afterImport = false
  while (!tokens.endOfFile()) {
    const token = tokens.nextToken()
    const [type, written, start, last] = token
    if (type === TokenType.Whitespace || type === TokenType.Comment) continue
    const isUrl = type === TokenType.URL
    const isUrlString = type === TokenType.String && (afterImport || TAKES_URL_STRINGS.test(functions.at(-1) ?? ''))
    // The URL of a namespace is a name, and nothing loads it.
    if ((isUrl || isUrlString) && atRule !== 'namespace') {
      const closed = written.length > 1 && written.endsWith(isUrl ? ')' : written[0]!)
      found.push(unescaped(css, start + (isUrl ? written.indexOf('(') + 1 : 1), closed ? last : last + 1))
    }
    if (token[0] === TokenType.Function) functions.push(token[4].value)
    else if (type === TokenType.OpenParen) functions.push('')
    else if (type === TokenType.CloseParen) functions.pop()
    else if (token[0] === TokenType.AtKeyword) atRule = token[4].value.toLowerCase()
    else if (type === TokenType.Semicolon || type === TokenType.OpenCurly) atRule = ''
    afterImport = type === TokenType.AtKeyword && atRule === 'import'
  }
  return found.map((url) => referenceTo(url, '', ''))
}

function unescaped(css: string, start: number, end: number): Decoded {
  const written = trimmedSlice(css, start, end)
  if (!written.url.includes('\\')) return written
  let url = ''
  const offsets: number[] = []
  for (const { 0: whole, 1: hex, 2: lineBreak, 3: literal, index } of written.url.matchAll(ESCAPE)) {
    if (lineBreak) continue
    url += hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : (literal ?? whole)
    while (offsets.length < url.length) offsets.push(index)
  }
  return placeWithin(written, { url, start: 0, end: written.url.length, offsets: [...offsets, written.url.length] })
}
