import { shorten } from '../../source/problems.ts'
import type { ReadPage } from '../page/passages.ts'
import { elementsIn } from '../page/tree.ts'
import { detached } from '../text.ts'
import type { MarkupChange } from '../types.ts'
import { isChange, type PageDiff } from './page-diff.ts'

export type Tags = Omit<MarkupChange, 'pages'>

const MOST_TAGS = 5

/** The tags that differ. Where words changed, their tags did too, so only links that lead elsewhere are told. */
export function markupOf(diff: PageDiff, isHidden?: (text: string) => boolean): Tags | undefined {
  const isReworded = isChange(diff.title) || diff.steps.some(isChange)
  const [olds, news] = isReworded ? linksOf(diff) : [tagsOf(diff.old), tagsOf(diff.new)]
  const shown = (tags: string[]) => tags.map((tag) => detached(shorten(tag.replace(/\s+/g, ' '), 200)))
  const removed = shown(onlyIn(olds, news).filter((tag) => !isHidden?.(tag)))
  const added = shown(onlyIn(news, olds))
  return isReworded && added.length === 0 ? undefined : { removed, added }
}

function tagsOf({ root, html }: ReadPage): string[] {
  return elementsIn(root).map(({ name, start, contentStart, end }) =>
    html.slice(start, name === 'script' || name === 'style' ? end : contentStart),
  )
}

function linksOf({ steps }: PageDiff): [string[], string[]] {
  const kept = steps.flatMap((step) =>
    step.hunks && !isChange(step) && step.old.links.join() !== step.new.links.join() ? step : [],
  )
  const tags = (side: 'old' | 'new') => kept.flatMap((step) => step[side].links.map((url) => `<a href="${url}">`))
  return [tags('old'), tags('new')]
}

/** The first few that `these` has more of than `those`. */
function onlyIn(these: string[], those: string[]): string[] {
  const spare = new Map<string, number>()
  for (const tag of those) spare.set(tag, (spare.get(tag) ?? 0) + 1)
  const found = new Set<string>()
  for (const tag of these) {
    const left = spare.get(tag) ?? 0
    if (left > 0) spare.set(tag, left - 1)
    else if (found.size < MOST_TAGS) found.add(tag)
  }
  return [...found]
}
