import { escapeXml } from '../../html/escape.ts'
import type { Plugin } from '../../plugins/types.ts'

/** Every URL is absolute. */
export interface Feed {
  path: string
  url: string
  home: string
  title: string
  author: string
  language: string
  /** Newest first. */
  entries: FeedEntry[]
}

interface FeedEntry {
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

export const feedPlugin: Plugin<Feed> = (goo, feed) => {
  goo.after((output) => output.add(feed.path, atom(feed)))
}

const element = (name: string, text: string) => `<${name}>${escapeXml(text)}</${name}>`
const time = (name: string, date: Date) => element(name, date.toISOString().replace('.000Z', 'Z'))
const author = (name: string) => `<author>${element('name', name)}</author>`
const link = (rel: string, type: string, url: string) => `<link rel="${rel}" type="${type}" href="${escapeXml(url)}"/>`

function atom({ url, home, title, language, entries, ...feed }: Feed): string {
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
    ...entries.map((entry, index) => atomEntry(entry, index < ENTRIES_IN_FULL)),
    '</feed>\n',
  ].join('\n')
}

function atomEntry(entry: FeedEntry, inFull: boolean): string {
  const lines = [
    element('id', entry.url),
    element('title', entry.title),
    link('alternate', 'text/html', entry.url),
    entry.published && time('published', entry.published),
    time('updated', entry.updated ?? NO_DATE),
    ...entry.authors.map(author),
    ...entry.tags.map((tag) => `<category term="${escapeXml(tag)}"/>`),
    entry.summary && element('summary', entry.summary),
    inFull && `<content type="html">${escapeXml(entry.html())}</content>`,
  ]
  return `<entry>\n  ${lines.filter(Boolean).join('\n  ')}\n</entry>`
}
