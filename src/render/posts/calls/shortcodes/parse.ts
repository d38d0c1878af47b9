import { LIMITS } from '../../../../source/limits.ts'
import { type Problems, quote } from '../../../../source/problems.ts'
import type { Place } from '../../../../source/source-file.ts'

export interface Shortcode {
  name: string
  /** Its opening tag. */
  place: Place
  named: Map<string, string>
  positional: string[]
  /** With a closing tag: what stands between the two. */
  body?: { place: Place; pieces: Piece[] }
}

/** A shortcode, or a range of the post with the text to write for it. */
export type Piece = Shortcode | { place: Place; text: string }

const OPENING = /\{\{([<%])(\/\*)?\s*(\/?)\s*([\p{L}\p{N}_][\p{L}\p{N}_.-]*(?:\/[\p{L}\p{N}_.-]+)*)?/gu
const ARGUMENT = /\s*(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\[^])*)"|`([^`]*)`|((?:(?!\/?[>%]\}\})[^\s"`])+))/y
const ENDING = /\s*(?:(\/)\s*)?[>%]\}\}/y

/** A closing tag pairs with the nearest opening of its name. An opening that has none stands alone. */
export function parseShortcodes({ file, offset }: Place, problems: Problems): Piece[] {
  const { text } = file
  const pieces: Piece[] = []
  const open = new Map<string, { index: number; code: Shortcode }[]>()
  const depths = new Map<Piece, number>()
  let copied = offset
  const copy = (end: number) => pieces.push({ place: file.at(copied, end - copied), text: text.slice(copied, end) })
  const refuse = (place: Place, cause: string, hint: string) => problems.error('unclosed-action', place, cause, hint)

  for (OPENING.lastIndex = offset; ; OPENING.lastIndex = copied) {
    const match = OPENING.exec(text)
    copy(match?.index ?? text.length)
    if (!match) return pieces
    const { 0: opening, 1: mark, 2: isEscaped, 3: isClosing, 4: name = '', index: start } = match
    const escapeEnd = isEscaped ? text.indexOf(`*/${mark === '<' ? '>' : '%'}}}`, start + 5) : -1
    const tag = isEscaped || !name ? undefined : readTag(text, start + opening.length)
    if (!tag && escapeEnd < 0) {
      const hint = 'Pair its quotes, and end it with `>}}` or `%}}`. To show one, write `{{</* name */>}}`.'
      return refuse(file.at(start, opening.length), 'This shortcode cannot be read', hint) ?? []
    }
    copied = tag?.end ?? escapeEnd + 5
    const place = file.at(start, copied - start)
    if (!tag) {
      pieces.push({ place, text: `{{${mark}${text.slice(start + 5, escapeEnd)}${text.slice(escapeEnd + 2, copied)}` })
      continue
    }
    const waiting = open.get(name) ?? open.set(name, []).get(name)!
    if (!isClosing) {
      const code = { name, place, named: tag.named, positional: tag.positional }
      if (!tag.closesItself) waiting.push({ index: pieces.length, code })
      pieces.push(code)
      continue
    }
    const { index, code } = waiting.pop() ?? {}
    if (!code || pieces[index!] !== code)
      return refuse(place, `This closes ${quote(name)}, which is not open`, 'Open it above, or remove this.') ?? []
    const from = code.place.offset + code.place.length
    code.body = { place: file.at(from, start - from), pieces: pieces.splice(index! + 1) }
    depths.set(code, 1 + code.body.pieces.reduce((most, piece) => Math.max(most, depths.get(piece) ?? 0), 0))
    if (depths.get(code)! > LIMITS.partialDepth)
      return (
        problems.error('too-deep', place, `Shortcodes nest more than ${LIMITS.partialDepth} deep`, 'Flatten them.') ??
        []
      )
  }
}

function readTag(text: string, from: number) {
  const named = new Map<string, string>()
  const positional: string[] = []
  for (let at = from; ; at = ARGUMENT.lastIndex) {
    ENDING.lastIndex = ARGUMENT.lastIndex = at
    const ending = ENDING.exec(text)
    if (ending) return { named, positional, end: ENDING.lastIndex, closesItself: !!ending[1] }
    const [whole, key, quoted, raw, bare] = ARGUMENT.exec(text) ?? []
    if (whole === undefined || bare?.startsWith('{{')) return undefined
    const value = quoted?.replaceAll('\\"', '"') ?? raw ?? bare!
    if (key) named.set(key, value)
    else positional.push(value)
  }
}
