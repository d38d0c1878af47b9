import { posix } from 'node:path'
import { scanHtml } from '../../html/scan-html.ts'
import { readPage } from '../page/passages.ts'
import { plainText } from '../page/ranges.ts'
import type { ComparedPage } from '../types.ts'
import type { Work } from '../work.ts'
import type { ComparedSite } from './compared-site.ts'
import { plainWords, shinglesOf } from './shingles.ts'

const SHINGLE = 4

/** Whether a text of the base may quote one of `posts`, as listings and menus do. In doubt, it does. */
export function quotesOf(posts: ComparedPage[], base: ComparedSite, work: Work): (text: string) => boolean {
  const spaced = (words: string[]) => ` ${words.join(' ')} `
  const known = work.attempt(() => {
    // The source has the front matter, and the page has what the post includes.
    const textsOf = ({ file, path }: ComparedPage) => {
      const { passages } = readPage(base.version(path), work)
      return [base.source(file!), ...passages.flatMap((each) => (each.landmark ? [] : plainText(each)))]
    }
    const source = posts.flatMap(textsOf).join('\n')
    const words = plainWords(source, work)
    // Too short for a shingle: a value in the front matter, a line or a sentence.
    const phrases = source.split(/[\n,]|[:.!?] /).map((phrase) => (work.charge(4), spaced(plainWords(phrase, work))))
    const titles = posts.map(({ title }) => spaced(plainWords(title, work))).filter((title) => title.trim())
    return { phrases: new Set(phrases), shingles: shinglesOf(words, SHINGLE), titles }
  })
  return (text) => {
    if (!known) return true
    const words = plainWords(text, work)
    const line = spaced(words)
    work.charge(posts.length * (1 + line.length / 100))
    return (
      posts.some(({ title }) => title !== '' && title === text.trim()) ||
      known.titles.some((title) => line.includes(title)) ||
      (words.length > 0 && known.phrases.has(line)) ||
      [...shinglesOf(words, SHINGLE)].some((each) => known.shingles.has(each))
    )
  }
}

/** Whether a file of the base is now held back, or one of `posts` shows or links to it. In doubt, it is. */
export function filesOfHidden(
  posts: ComparedPage[],
  base: ComparedSite,
  head: ComparedSite,
  work: Work,
): (path: string) => boolean {
  const filesOf = ({ path }: ComparedPage) => {
    const html = base.text(path)
    work.charge(html.length / 2)
    return scanHtml(html).references.map(({ url }) => base.fileAt(url, path))
  }
  const used = work.attempt(() => new Set(posts.flatMap(filesOf)))
  // By name, since a published image may come from the image cache and not from its source.
  const withheld = new Set(head.result.withheld.map(({ file }) => posix.basename(file)))
  return (path) => withheld.has(posix.basename(base.lastingName(path))) || (used?.has(path) ?? true)
}
