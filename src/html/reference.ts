/** A URL written in HTML or CSS. */
export interface Reference {
  /** With entities and CSS escapes decoded, and percent-encoding as written. */
  url: string
  /** Where it is written, in the scanned text. */
  start: number
  end: number
  /** Where each character of `url` is written, and then `end`. Absent when the URL is written as it reads. */
  offsets?: number[]
  /** The element in lower case; empty in a stylesheet. */
  tag: string
  /** The attribute in lower case; empty in a stylesheet or `<style>`. */
  attribute: string
}

/** A range of decoded text that remembers where it is written. */
export type Decoded = Pick<Reference, 'url' | 'start' | 'end' | 'offsets'>

// Spelled out, since spreading an object costs more than all the rest of scanning a link.
export function referenceTo({ url, start, end, offsets }: Decoded, tag: string, attribute: string): Reference {
  return { url, start, end, offsets, tag, attribute }
}

export function offsetIn(text: Decoded, index: number): number {
  return text.offsets?.[index] ?? text.start + index
}

export function shifted({ url, start, end, offsets, tag, attribute }: Reference, by: number): Reference {
  return { url, start: start + by, end: end + by, offsets: offsets?.map((offset) => offset + by), tag, attribute }
}

/** The part of `outer` that `inner` was found in, placed in the text that `outer` came from. */
export function placeWithin(outer: Decoded, inner: Decoded): Decoded {
  const placed: Decoded = { url: inner.url, start: offsetIn(outer, inner.start), end: offsetIn(outer, inner.end) }
  if (outer.offsets || inner.offsets) {
    placed.offsets = Array.from({ length: inner.url.length + 1 }, (_, i) => offsetIn(outer, offsetIn(inner, i)))
  }
  return placed
}

/** `text` from `start` to `end`, less the white space that a browser drops around a URL. */
export function trimmedSlice(text: string, start: number, end: number): Decoded {
  while (start < end && text.charCodeAt(start) <= 32) start++
  while (end > start && text.charCodeAt(end - 1) <= 32) end--
  return { url: text.slice(start, end), start, end }
}

/** `written`, which stands at `start`, with its entities decoded. `pieces` matches each entity and each run between. */
export function decodeEntities(
  written: string,
  start: number,
  pieces: RegExp,
  decode: (piece: string) => string,
): Decoded {
  let url = ''
  const offsets: number[] = []
  for (const { 0: piece, index } of written.matchAll(pieces)) {
    const decoded = piece[0] === '&' ? decode(piece) : piece
    for (let i = 0; i < decoded.length; i++) offsets.push(start + index + (decoded === piece ? i : 0))
    url += decoded
  }
  const end = start + written.length
  offsets.push(end)
  return { url, start, end, offsets }
}
