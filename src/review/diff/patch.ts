// A new footer makes the same few replacements in thousands of pages. Seeing that is some 50 times as fast as reading one.
import type { Work } from '../work.ts'
import { equalMatches, walk } from './sequence.ts'

/** The ranges of HTML that differ between two versions of a page, in order. */
export type Patch = { old: string; new: string }[]

// A menu's entry gets a new number on every page, and is marked as the current one on just one.
const tagsAndTexts = (html: string) => html.split(/(?=<| data-number=)/)

export function patchBetween(old: string, current: string, work: Work): Patch {
  const [olds, news] = [tagsAndTexts(old), tagsAndTexts(current)]
  work.charge(3 * (olds.length + news.length))
  const patch: Patch = []
  const add = (gone: string[], come: string[]) => patch.push({ old: gone.join(''), new: come.join('') })
  walk(olds, news, equalMatches(olds, news, work), () => {}, add)
  return patch
}

/** Whether a patch is all that differs between two versions. It may miss that it is, but is never wrong that it is. */
export function explains(patch: Patch, old: string, current: string, work: Work): boolean {
  work.charge(patch.length + old.length / 100)
  let [a, b] = [0, 0]
  for (const each of patch) {
    // A search for more than this could take the product of the two lengths.
    const find = (html: string, text: string, from: number) => html.indexOf(text.slice(0, 200), from) - from
    const kept = each.old.length > each.new.length ? find(old, each.old, a) : find(current, each.new, b)
    if (kept < 0 || old.slice(a, a + kept) !== current.slice(b, b + kept)) return false
    if (!old.startsWith(each.old, a + kept) || !current.startsWith(each.new, b + kept)) return false
    ;[a, b] = [a + kept + each.old.length, b + kept + each.new.length]
  }
  return old.slice(a) === current.slice(b)
}
