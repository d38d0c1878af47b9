import { textOfHtml } from '../../html/text.ts'
import { remembered } from '../../source/remembered.ts'
import { digestOf } from '../text.ts'
import type { ComparedPage } from '../types.ts'
import type { Work } from '../work.ts'
import type { ComparedSite } from './compared-site.ts'
import { plainWords, shinglesOf } from './shingles.ts'

/** The same page on both sides, at the same path or not. */
export interface Pair {
  old: ComparedPage
  new: ComparedPage
}

export interface Pairing {
  pairs: Pair[]
  added: ComparedPage[]
  removed: ComparedPage[]
  /** Posts of the base that are hidden in the head. They are among `removed`. */
  hidden: ComparedPage[]
}

export const isMoved = (pair: Pair): boolean => pair.old.path !== pair.new.path

/** Finds each page of the base in the head: by its path, its source file, a redirect, and last by its words. */
export function pairPages(base: ComparedSite, head: ComparedSite, work: Work): Pairing {
  const hiddenFiles = new Set(head.result.hidden)
  const olds = new Set([...base.pages.values()].filter(({ file }) => !file || !hiddenFiles.has(file)))
  const news = new Set(head.pages.values())
  const pairs: Pair[] = []
  const pairBy = (find: (old: ComparedPage) => ComparedPage | undefined) => {
    for (const old of olds) {
      const found = find(old)
      if (found && news.delete(found) && olds.delete(old)) pairs.push({ old, new: found })
    }
  }
  const pairByKey = (keyOf: (page: ComparedPage, site: ComparedSite) => string | undefined) => {
    if (olds.size === 0 || news.size === 0) return
    const byKey = new Map([...news].map((page) => [keyOf(page, head), page]))
    byKey.delete(undefined)
    pairBy((old) => byKey.get(keyOf(old, base)))
  }
  pairByKey(({ path, file }) => `${path}\0${file}`)
  // Before the path, since one post may take the address that another has left.
  pairByKey(({ file }) => file)
  pairByKey(({ path }) => path)
  pairBy(({ path }) => head.pages.get(head.redirects.get(path) ?? ''))
  pairByKey(({ path }) => path.replace(/(\/index)?\.html$/, ''))
  work.attempt(() => {
    pairByKey(({ file, path }, site) => (file ? digestOf(charged(site.source(file), 100, work)) : site.digest(path)))
    if (olds.size > 0 && news.size > 0) pairBy(byWords(base, head, news, work))
  })
  // A redirect that someone wrote by hand may hold more than its address.
  for (const [path, target] of head.redirects) {
    const page = { path, title: '' }
    if (base.redirects.get(path) === target) pairs.push({ old: page, new: page })
  }

  const isGone = (page: ComparedPage) => olds.has(page) || hiddenFiles.has(page.file ?? '')
  const removed = [...base.pages.values()].filter(isGone)
  const known = new Set([...base.result.hidden, ...base.result.posts.map(({ file }) => file)])
  // A post may have been renamed as it was hidden.
  const mayBeRenamed = head.result.hidden.some((file) => !known.has(file))
  const hidden = removed.filter(({ file }) => file && (mayBeRenamed || hiddenFiles.has(file)))
  return { pairs, added: [...news], removed, hidden }
}

const charged = (text: string, charactersPerStep: number, work: Work) => (
  work.charge(text.length / charactersPerStep),
  text
)

/** Finds the page that shares most of its words with an old one, if that is at least half of them. */
function byWords(base: ComparedSite, head: ComparedSite, candidates: Set<ComparedPage>, work: Work) {
  const shinglesIn = (site: ComparedSite) =>
    remembered(({ file, path }: ComparedPage) => {
      const text = file ? site.source(file) : textOfHtml(charged(site.text(path), 1, work))
      return shinglesOf(plainWords(text, work), 2)
    })
  const [ofOld, ofNew] = [shinglesIn(base), shinglesIn(head)]
  return (old: ComparedPage): ComparedPage | undefined => {
    let [best, mostAlike]: [ComparedPage | undefined, number] = [undefined, 0.5]
    for (const page of candidates) {
      work.charge(1)
      // The words of a page that is no post are mostly its template's.
      if (old.file ? !page.file : page.file || page.title !== old.title) continue
      const [a, b] = [ofOld(old), ofNew(page)]
      work.charge(a.size / 2)
      let shared = 0
      for (const each of a) if (b.has(each)) shared++
      const likeness = (2 * shared) / (a.size + b.size)
      if (likeness > mostAlike) [best, mostAlike] = [page, likeness]
    }
    return best
  }
}
