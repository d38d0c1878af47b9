import type { Page } from '../types.ts'
import type { Work } from '../work.ts'
import type { BuiltSite } from './built-site.ts'
import { plainWords, shinglesOf } from './shingles.ts'

const SHINGLE = 4

/** Whether a text of the base may quote one of `posts`, as listings and menus do. In doubt, it does. */
export function quotesOf(posts: Page[], base: BuiltSite, work: Work): (text: string) => boolean {
  const spaced = (words: string[]) => ` ${words.join(' ')} `
  const known = work.attempt(() => {
    const source = posts.map(({ file }) => base.source(file!)).join('\n')
    const words = plainWords(source, work)
    // Too short for a shingle: a value in the front matter, a line or a sentence.
    const phrases = source.split(/[\n,]|[:.!?] /).map((phrase) => (work.spend(4), spaced(plainWords(phrase, work))))
    const titles = posts.map(({ title }) => spaced(plainWords(title, work))).filter((title) => title.trim())
    return { phrases: new Set(phrases), shingles: shinglesOf(words, SHINGLE), titles }
  })
  return (text) => {
    if (!known) return true
    const words = plainWords(text, work)
    const line = spaced(words)
    work.spend(posts.length * (1 + line.length / 100))
    return (
      posts.some(({ title }) => title !== '' && title === text.trim()) ||
      known.titles.some((title) => line.includes(title)) ||
      (words.length > 0 && known.phrases.has(line)) ||
      [...shinglesOf(words, SHINGLE)].some((each) => known.shingles.has(each))
    )
  }
}
