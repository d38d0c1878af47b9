import { calendarPieces } from './calendar.ts'
import { csvPieces } from './csv.ts'
import type { PageFormat } from './types.ts'

const escapingWith =
  (escape: (text: string) => string): PageFormat =>
  (pieces) =>
    pieces.map(({ text, isText }) => (isText ? escape(text) : text))

export const JSON_FORMAT = escapingWith((text) => JSON.stringify(text).slice(1, -1))

/** A backslash before hex digits stays, since that is how data names a character for CSS. */
const css = escapingWith((text) =>
  text.replace(/["'\n\r\f]|\\(?![\da-f])/gi, (character) => `\\${character.charCodeAt(0).toString(16)} `),
)

const FORMATS = new Map<string, PageFormat>([
  ['txt', escapingWith((text) => text)],
  ['json', JSON_FORMAT],
  ['webmanifest', JSON_FORMAT],
  ['css', css],
  ['csv', csvPieces],
  ['ics', calendarPieces],
])

/** `undefined` for HTML and XML, where an escape does not depend on what stands around it. */
export const formatOf = (path: string): PageFormat | undefined =>
  FORMATS.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase())
