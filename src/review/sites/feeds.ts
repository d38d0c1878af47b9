// A feed and a sitemap repeat the site's pages, so most of their changes are told there.
import { decodeXML } from 'entities/decode'
import type { Work } from '../work.ts'
import type { ComparedSite } from './compared-site.ts'
import { wordFinder } from './summaries.ts'

interface Feed {
  /** What it says before its entries, less its date. */
  settings: string
  /** The lines of each entry, by the page that it is about. */
  entries: Map<string, string[]>
}

const DATE = /^<(published|updated|lastmod)>/
const isContent = (line: string) => line.startsWith('<content')

/**
 * The pages whose entries changed in a way that the pages themselves do not show. `undefined` where the file is no feed
 * or sitemap that the build made, or more than its entries changed.
 */
export function untoldEntries(path: string, base: ComparedSite, head: ComparedSite, work: Work): string[] | undefined {
  const [old, current] = [readFeed(base, path, work), readFeed(head, path, work)]
  if (!old || old.settings !== current?.settings || base.result.url !== head.result.url) return undefined
  const [had, has] = [wordFinder(base, work), wordFinder(head, work)]
  return [...new Set([...old.entries.keys(), ...current.entries.keys()])].filter((page) => {
    if (!base.pages.has(page) || !head.pages.has(page)) return false
    const [before, after] = [old.entries.get(page), current.entries.get(page)]
    if (!before || !after) return true
    const isSamePage = base.holdsSame(page, head)
    const isTold = (lines: string[], others: string[], shows: typeof had) =>
      lines.every((line) => {
        // Only the newest entries hold their text, so a new post takes it from another.
        if (others.includes(line) || (isContent(line) && !others.some(isContent))) return true
        return !isSamePage && (isContent(line) || DATE.test(line) || shows(page, wordsOf(line)))
      })
    return !isTold(before, after, had) || !isTold(after, before, has)
  })
}

function readFeed(site: ComparedSite, path: string, work: Work): Feed | undefined {
  const file = site.files.get(path)
  if (!file || !('content' in file)) return undefined
  const text = site.text(path)
  work.charge(text.length / 200)
  const [opening, ...written] = text.replace(/<\/(feed|urlset)>\s*$/, '').split(/<(?:entry|url)>/)
  if (!/<(feed|urlset) /.test(opening!)) return undefined
  const entries: Feed['entries'] = new Map()
  for (const entry of written) {
    const lines = entry.split(/(?=<(?:id|loc|title|link|published|updated|lastmod|author|category|summary|content)\b)/)
    const page = site.fileAt(decodeXML(/<(?:id|loc)>([^<]*)/.exec(entry)?.[1] ?? ''), path)
    if (page === undefined) return undefined
    entries.set(
      page,
      lines.map((line) => line.replace(/<\/(entry|url)>/, '').trim()),
    )
  }
  return { settings: opening!.replace(/<updated>[^<]*/, '').trim(), entries }
}

const wordsOf = (line: string) => decodeXML(/^<category term="([^"]*)/.exec(line)?.[1] ?? line.replace(/<[^<>]*>/g, ''))
