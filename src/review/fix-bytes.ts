import { decodeText } from '../source/decode.ts'
import type { Diagnostic } from '../source/diagnostic.ts'
import { remembered } from '../source/remembered.ts'
import { replaced, replacementsIn, type Replacement } from './fixes.ts'

/** Gives the bytes of one character as Latin-1 text, or nothing where the encoding lacks it. */
type Encoding = (character: string) => string | undefined

const utf8: Encoding = (character) => Buffer.from(character).toString('latin1')
const utf16: Encoding = (character) => Buffer.from(character, 'utf16le').toString('latin1')
const utf16be: Encoding = (character) => Buffer.from(character, 'utf16le').swap16().toString('latin1')
const utf32: Encoding = (character) =>
  String.fromCharCode(...[0, 8, 16, 24].map((shift) => (character.codePointAt(0)! >> shift) & 255))
const utf32be: Encoding = (character) => [...utf32(character)!].reverse().join('')

const legacyBytes = remembered(
  () =>
    new Map(Array.from({ length: 128 }, (_, n) => [decodeText(Buffer.of(128 + n)).text, String.fromCharCode(128 + n)])),
)
const legacy: Encoding = (character) => (character < '\x80' ? character : legacyBytes().get(character))

/** The first of each is what is written. A file may be UTF-8 with stray legacy bytes. */
const READINGS = [[utf8], [legacy], [utf8, legacy], [utf16], [utf16be], [utf32], [utf32be]]

/**
 * A file with the fixes of its diagnostics applied, and every other byte as it was. New text takes the file's encoding
 * and line ends. Nothing where that cannot be done.
 */
export function fixBytes(
  bytes: Buffer,
  diagnostics: Diagnostic[],
): { bytes: Buffer; applied: Replacement[] } | undefined {
  const { text } = decodeText(bytes)
  const raw = bytes.toString('latin1')
  const wanted = replacementsIn(text, diagnostics)
  for (const encodings of wanted.length > 0 ? READINGS : []) {
    const layout = layOut(text, raw, encodings, new Set(wanted.flatMap(({ start, end }) => [start, end])))
    if (!layout) continue
    const encode = (character: string) => (character === '\n' ? layout.lineEnd : encodings[0]!(character))
    const applied = wanted.filter(
      (each) => [...each.text].every(encode) && layout.offsets.has(each.start) && layout.offsets.has(each.end),
    )
    const inBytes = applied.map((each) => ({
      start: layout.offsets.get(each.start)!,
      end: layout.offsets.get(each.end)!,
      text: [...each.text].map(encode).join(''),
    }))
    const fixed = Buffer.from(replaced(raw, inBytes), 'latin1')
    const readsRight = applied.length > 0 && decodeText(fixed).text === replaced(text, applied)
    return readsRight ? { bytes: fixed, applied } : undefined
  }
  return undefined
}

/** The byte at which each `wanted` offset of the text lies, and the file's first line end. Nothing for other encodings. */
function layOut(text: string, raw: string, encodings: Encoding[], wanted: Set<number>) {
  const spellingsOf = remembered((character: string) =>
    (character === '\n' ? ['\r\n', '\r', '\n'] : [character]).flatMap((written) =>
      encodings.map((encode) => [...written].map(encode).join('')).filter(Boolean),
    ),
  )
  let at = 0
  const take = (character: string) => {
    const found = spellingsOf(character).find((spelling) => raw.startsWith(spelling, at))
    at += found?.length ?? 0
    return found
  }
  while (take('\ufeff'));
  const offsets = new Map<number, number>()
  let lineEnd: string | undefined
  let index = 0
  for (const character of text) {
    if (wanted.has(index)) offsets.set(index, at)
    const found = take(character)
    if (!found) return undefined
    if (character === '\n') lineEnd ??= found
    index += character.length
  }
  return at === raw.length ? { offsets: offsets.set(index, at), lineEnd: lineEnd ?? encodings[0]!('\n') } : undefined
}
