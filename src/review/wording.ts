// How the terminal, the index and the Action all put a comparison.
import { count } from '../source/quantities.ts'
import type { ChangedPage, Comparison, SharedChange } from './types.ts'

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

/** Whether a page is listed by name, and not only counted with a shared change or one to markup. */
export const isNamed = ({ kind }: ChangedPage): boolean => kind !== 'shared' && kind !== 'markup'

/** "The footer, on 13 pages". */
export function reachOf({ where, pages }: SharedChange): string {
  const reach = `${where && `${where}, `}on ${count(pages.length, 'page')}`
  return reach[0]!.toUpperCase() + reach.slice(1)
}

/** "1 page changed, 2 moved, 1 shared change". */
export function tallyOf({ changed, added, moved, removed, shared, files }: Comparison): string {
  const ofPages = Object.entries({
    changed: changed.filter(isNamed).length,
    added: added.length,
    moved: moved.length,
    removed: removed.length,
    'changed in markup only': changed.filter(({ kind }) => kind === 'markup').length,
  })
    .filter(([, amount]) => amount > 0)
    .map(([how, amount], index) => `${index === 0 ? count(amount, 'page') : amount.toLocaleString('en')} ${how}`)
  if (shared.length > 0) ofPages.push(count(shared.length, 'shared change'))
  const others = files.filter(({ kind }) => kind !== 'generated').length
  return [ofPages.join(', ') || 'No page changes', ...(others ? [count(others, 'other file')] : [])].join(', ')
}
