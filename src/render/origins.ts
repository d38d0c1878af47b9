import { countUpTo, sourceOf, type Place } from '../source/source-file.ts'
import type { Origin, Rendered } from '../template/run.ts'

const pieceAt = ({ starts }: Rendered, offset: number) => Math.max(0, countUpTo(starts, offset) - 1)

/** The source of one character of a page. */
export function placeOfOffset(page: Rendered, offset: number): Place | undefined {
  const index = pieceAt(page, offset)
  const origin = page.origins[index]
  return origin && placeIn(origin, offset - page.starts[index]!, 1)
}

function placeIn(origin: Origin, offset: number, length: number): Place {
  const written = origin.kind === 'value' ? origin.value.place : origin.place
  if (!written) return origin.place
  const isVerbatim = origin.kind === 'template' || 'file' in origin.value
  return isVerbatim ? written.file.at(written.offset + offset, Math.min(length, written.length - offset)) : written
}

/** Who wrote a URL: the template, a value of the site's data, or both, as in `/notes/${id}`. */
export function authorsOf(page: Rendered, start: number, end: number): { template?: Place; data?: Place } {
  const authors: { template?: Place; data?: Place } = {}
  for (let index = pieceAt(page, start); index < page.starts.length && page.starts[index]! < end; index++) {
    const origin = page.origins[index]!
    const from = Math.max(0, start - page.starts[index]!)
    const place = placeIn(origin, from, end - start)
    if (origin.kind === 'template' || !origin.value.place) authors.template ??= place
    else
      authors.data =
        'file' in origin.value
          ? place
          : narrowed(place, page.text.slice(start, end), page.text.slice(page.starts[index], start))
  }
  return authors
}

/** YAML may fold and indent a long value, so a URL's place in it is that of its match in the value's own source. */
function narrowed(value: Place, url: string, before: string): Place {
  const source = sourceOf(value)
  if (source.length > 100_000) return value
  let at = source.indexOf(url)
  for (
    let earlier = before.indexOf(url);
    earlier >= 0 && source.includes(url, at + 1);
    earlier = before.indexOf(url, earlier + 1)
  ) {
    at = source.indexOf(url, at + 1)
  }
  return at < 0 ? value : value.file.at(value.offset + at, url.length)
}
