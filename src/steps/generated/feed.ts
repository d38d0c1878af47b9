import { escapeXml } from '../../html/escape.ts'
import { type Budget, memoryOf } from '../../source/budget.ts'
import type { Place } from '../../source/source-file.ts'

/** Every URL is absolute. */
export interface Feed {
  url: string
  home: string
  title: string
  author: string
  language: string
  /** Newest first. */
  entries: FeedEntry[]
}

interface FeedEntry {
  /** The post, which answers for the entry's size. */
  place: Place
  url: string
  title: string
  authors: string[]
  summary: string
  tags: string[]
  published?: Date
  updated?: Date
  html(): string
}

// Readers fetch a feed many times a day, so older entries carry only their summary.
const ENTRIES_IN_FULL = 50

// Atom demands a time, and the clock would make every build differ.
const NO_DATE = new Date(0)

export function atomFeed(feed: Feed, budget: Budget): string {
  const entries = feed.entries.map((entry, index) => {
    const html = index < ENTRIES_IN_FULL ? entry.html() : undefined
    // The feed is in memory twice while its entries are joined, and escaping only adds to an entry.
    const least = 2 * (html?.length ?? 0)
    budget.reserve(least, entry.place)
    const written = atomEntry(entry, html)
    budget.reserve(2 * memoryOf(written) - least, entry.place)
    return written
  })
  return atom(feed, entries)
}

const element = (name: string, text: string) => `<${name}>${escapeXml(text)}</${name}>`
const time = (name: string, date: Date) => element(name, date.toISOString().replace('.000Z', 'Z'))
const author = (name: string) => `<author>${element('name', name)}</author>`
const link = (rel: string, type: string, url: string) => `<link rel="${rel}" type="${type}" href="${escapeXml(url)}"/>`

function atom({ url, home, title, language, entries, ...feed }: Feed, written: string[]): string {
  const updated = entries.reduce(
    (latest, entry) => (entry.updated && entry.updated > latest ? entry.updated : latest),
    NO_DATE,
  )
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    `<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${escapeXml(language)}">`,
    element('id', url),
    element('title', title),
    time('updated', updated),
    author(feed.author),
    link('self', 'application/atom+xml', url),
    link('alternate', 'text/html', home),
    ...written,
    '</feed>\n',
  ].join('\n')
}

function atomEntry(entry: FeedEntry, html: string | undefined): string {
  const lines = [
    element('id', entry.url),
    element('title', entry.title),
    link('alternate', 'text/html', entry.url),
    entry.published && time('published', entry.published),
    time('updated', entry.updated ?? NO_DATE),
    ...entry.authors.map(author),
    ...entry.tags.map((tag) => `<category term="${escapeXml(tag)}"/>`),
    entry.summary && element('summary', entry.summary),
    html !== undefined && `<content type="html">${escapeXml(html)}</content>`,
  ]
  return `<entry>\n  ${lines.filter(Boolean).join('\n  ')}\n</entry>`
}
