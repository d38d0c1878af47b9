// How the terminal, the index and the Action all put a comparison.
import { groupsOf } from '../source/groups.ts'
import { count } from '../source/quantities.ts'
import type { ChangedFile, ChangedPage, ChangedRedirect, Comparison, MarkupChange, SharedChange } from './types.ts'

const WITHOUT_WORDS = {
  words: 'punctuation or spacing',
  'too-different': 'too different to compare',
  images: 'images',
  shared: 'no change of its own',
  markup: 'the same words',
}

/** "+3 −1 words", or what changed instead of words. */
export function amountOf({ kind, wordsAdded, wordsRemoved }: ChangedPage): string {
  const amounts = [wordsAdded && `+${wordsAdded}`, wordsRemoved && `−${wordsRemoved}`].filter(Boolean)
  if (amounts.length === 0) return WITHOUT_WORDS[kind]
  return `${amounts.join(' ')} ${wordsAdded + wordsRemoved === 1 ? 'word' : 'words'}`
}

/** Whether a page is listed by name, and not only counted with a change that is told elsewhere. */
export const isNamed = ({ kind, excerpts }: ChangedPage): boolean => excerpts.length > 0 || kind === 'too-different'

/** "docs/a.html", or "13 pages". */
export const whichOf = (pages: string[]): string => (pages.length > 1 ? count(pages.length, 'page') : pages[0]!)

export const listedOnOf = ({ listedOn }: { listedOn?: number }): string | undefined =>
  listedOn ? `in menus or listings on ${count(listedOn, 'page')}` : undefined

export const changeOfFile = ({ change, entries }: Pick<ChangedFile, 'change' | 'entries'>): string =>
  entries ? `${change} in what it says of ${whichOf(entries)}` : change

export const redirectOf = ({ from, to }: ChangedRedirect): string =>
  to === undefined ? `no longer leads to ${from}` : `now leads to ${to}${from === undefined ? '' : `, not to ${from}`}`

/** Changed tags, those of the same pages together. `active` are new scripts, frames and forms, which come first in a report. */
export function markupGroups({ markup }: Comparison): Record<'active' | 'other', MarkupChange[][]> {
  const ids = new Map([...new Set(markup.map(({ pages }) => pages))].map((pages, index) => [pages, index]))
  const groups = groupsOf(markup, ({ adds, pages }) => `${adds} ${ids.get(pages)}`)
  return { active: groups.filter(([first]) => first!.adds), other: groups.filter(([first]) => !first!.adds) }
}

/** The files to list. Generated ones are only counted, unless nothing else differs. */
export function listedFiles({ added, removed, moved, changed, redirects, files }: Comparison) {
  const own = files.filter(({ kind }) => kind !== 'generated')
  return [added, removed, moved, changed, redirects, own].some(({ length }) => length > 0) ? own : files
}

/** "The footer, on 13 pages". */
export function reachOf({ where, pages }: SharedChange): string {
  const reach = `${where && `${where}, `}on ${count(pages.length, 'page')}`
  return reach[0]!.toUpperCase() + reach.slice(1)
}

/** "1 page changed, 2 moved, 1 shared change". */
export function tallyOf(comparison: Comparison): string {
  const { changed, added, moved, removed, shared, markup, redirects } = comparison
  const ofPages = Object.entries({
    changed: changed.filter(isNamed).length,
    added: added.length,
    moved: moved.length,
    removed: removed.length,
    'with a replaced image': changed.filter((page) => page.kind === 'images' && !isNamed(page)).length,
    'changed in markup only': changed.filter(({ kind }) => kind === 'markup').length,
  })
    .filter(([, amount]) => amount > 0)
    .map(([how, amount], index) => `${index === 0 ? count(amount, 'page') : amount.toLocaleString('en')} ${how}`)
  if (shared.length > 0) ofPages.push(count(shared.length, 'shared change'))
  if (redirects.length > 0) ofPages.push(count(redirects.length, 'changed redirect'))
  for (const group of groupsOf(
    markup.flatMap(({ adds }) => adds ?? []),
    String,
  ))
    ofPages.push(count(group.length, `new ${group[0]}`))
  const others = listedFiles(comparison).length
  return [ofPages.join(', ') || 'No page changes', ...(others ? [count(others, 'other file')] : [])].join(', ')
}
