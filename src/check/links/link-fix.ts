import { decodePath, splitUrl } from '../../html/url.ts'
import { replacing, type Fix } from '../../source/fix.ts'
import { sourceOf, type Place } from '../../source/source-file.ts'
import { readable } from './spelling.ts'

// Many links can stand in one long value, which must not be searched for each.
const LONGEST_SEARCHED = 5000
// Markdown encodes what its author did not.
const FORMS = [(url: string) => url, readable, (url: string) => readable(url).replaceAll('%20', ' ')]

/** Changes `url` to `corrected` at the place that wrote it, or wrote the part of it that differs. */
export function linkFix(place: Place, url: string, corrected: string): Fix | undefined {
  if (place.length > LONGEST_SEARCHED) return undefined
  const source = sourceOf(place)
  const wikiTarget = /^\[\[[^|\]]*/.exec(source)?.[0]
  // The place may be a whole link, whose label must stay as it is.
  const label = /^!?\[/.test(source) ? Math.max(0, source.lastIndexOf(']('), source.lastIndexOf(']:')) : 0
  const within = wikiTarget && !label ? { ...place, length: wikiTarget.length } : after(place, label)
  for (const form of wikiTarget && !label ? [decodePath] : FORMS) {
    const [before, wanted] = [form(url), form(corrected)]
    for (const [typed, text] of pairsToTry(before, wanted)) {
      const fix = typed === '' ? undefined : replacing(within, typed, text)
      if (fix && isWhole(fix.place)) return fix
    }
  }
  return undefined
}

const after = ({ file, offset, length }: Place, skipped: number) => file.at(offset + skipped, length - skipped)

/** The whole URLs, then less and less of them: a link to a post's file has been made one to its page by now. */
function pairsToTry(a: string, b: string): [string, string][] {
  const [first, second] = [splitUrl(a), splitUrl(b)]
  const anchors: [string, string][] = first.path === second.path ? [[first.suffix, second.suffix]] : []
  return [[a, b], ...anchors, differingParts(a, b)]
}

/** Two URLs, less the names and marks at each end that they share. */
function differingParts(a: string, b: string): [string, string] {
  const [first, second] = [a, b].map((url) => url.split(/([/.#?])/)) as [string[], string[]]
  const most = Math.min(first.length, second.length) - 1
  let [head, tail] = [0, 0]
  while (head < most && first[head] === second[head]) head++
  while (head + tail < most && first.at(-1 - tail) === second.at(-1 - tail)) tail++
  const middle = (parts: string[]) => parts.slice(head, parts.length - tail).join('')
  return [middle(first), middle(second)]
}

/** It is not the middle of a longer word. */
function isWhole({ file, offset, length }: Place): boolean {
  return [offset, offset + length].every(
    (at) => !/^[\p{L}\p{N}]{2}$/u.test(file.text.slice(Math.max(0, at - 1), at + 1)),
  )
}
