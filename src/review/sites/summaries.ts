// Listings and feeds quote the pages that they list.
import { textOfHtml } from '../../html/text.ts'
import { remembered } from '../../source/remembered.ts'
import type { Edit } from '../diff/edits.ts'
import { readPage } from '../page/passages.ts'
import type { Work } from '../work.ts'
import type { ComparedSite } from './compared-site.ts'
import { plainWords } from './shingles.ts'

const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}]+/gu, '')

/** Gives a function that says whether a page holds some words, however they are spaced and punctuated. */
export function wordFinder(site: ComparedSite, work: Work) {
  const lettersIn = remembered((path: string) => {
    const html = site.text(path)
    work.charge(html.length / 10)
    return lettersOf(textOfHtml(html))
  })
  return (path: string, words: string): boolean => site.pages.has(path) && lettersIn(path).includes(lettersOf(words))
}

/** Gives a function that finds the page whose own change an edit to a listing repeats, as a summary that is cut short does. */
export function summaryFinder(base: ComparedSite, head: ComparedSite, work: Work) {
  const [had, has] = [wordFinder(base, work), wordFinder(head, work)]
  return ({ entry }: Edit): string | undefined => {
    if (!entry?.passages) return undefined
    const { removed, added } = entry.passages
    const isRepeated = (path: string) =>
      had(path, removed) && has(path, added) && !(has(path, removed) && had(path, added))
    return work.attempt(() => entry.came.find((path) => entry.went.includes(path) && isRepeated(path)))
  }
}

/** The words of each page, and of its source. */
export const vocabularies = (site: ComparedSite, work: Work) =>
  remembered((path: string) => {
    const page = site.pages.get(path)
    if (!page) return new Set<string>()
    const { passages } = readPage(site.version(path), work)
    return new Set(
      plainWords([page.file ? site.source(page.file) : '', ...passages.map(({ text }) => text)].join(' '), work),
    )
  })

/** Whether each word is in one of the pages. An entry with other words, as a row of a schedule has, is a change of its own. */
export function quotes(text: string, pages: Set<string>[], work: Work): boolean {
  const words = plainWords(text.replace(/\S{0,40}…/g, ''), work)
  work.charge(words.length * pages.length)
  return words.every((word) => pages.some((page) => page.has(word)))
}
