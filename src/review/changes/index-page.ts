import { escapeHtml } from '../../html/escape.ts'
import { shorten } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import type {
  ChangedFile,
  ChangedPage,
  Comparison,
  Excerpt,
  MarkupChange,
  ComparedPage,
  RemovedPage,
} from '../types.ts'
import {
  amountOf,
  changeOfFile,
  isNamed,
  listedFiles,
  listedOnOf,
  markupGroups,
  reachOf,
  redirectOf,
  tallyOf,
  whichOf,
} from '../wording.ts'
import { INDEX_STYLE } from './styles.ts'

/** Entries in a section, and excerpts or pages in an entry. The rest are counted. */
const MOST = { entries: 1000, excerpts: 8, pages: 50, tags: 200, images: 100 }

type Link = (path: string) => string

const code = (text: string) => `<code>${escapeHtml(text)}</code>`
const note = (...parts: (string | false | undefined)[]) => `<small>${parts.filter(Boolean).join(' · ')}</small>`
const tagOf = { removed: 'del', added: 'ins' }
const marked = (kind: keyof typeof tagOf, html: string) => `<${tagOf[kind]} data-goo>${html}</${tagOf[kind]}>`

function some<T>(items: T[], most: number, write: (item: T, index: number, all: T[]) => string, tag: string): string {
  const rest = items.length > most ? `<${tag}>${note(`and ${items.length - most} more`)}</${tag}>` : ''
  return (
    items
      .slice(0, most)
      .map((item, index) => `<${tag}>${write(item, index, items)}</${tag}>\n`)
      .join('') + rest
  )
}

function section<T>(heading: string, items: T[], write: (item: T) => string, most = MOST.entries): string {
  return items.length > 0 ? `<section><h2>${heading}</h2><ul>\n${some(items, most, write, 'li')}</ul></section>\n` : ''
}

function excerptHtml({ parts, heading, alsoOn }: Excerpt, index: number, all: Excerpt[]): string {
  const words = parts.map(({ kind, text }) => (kind === 'kept' ? escapeHtml(text) : marked(kind, escapeHtml(text))))
  const echo = alsoOn ? ` ${note(`(also on ${count(alsoOn, 'other page')})`)}` : ''
  return `${heading && heading !== all[index - 1]?.heading ? note(escapeHtml(heading)) : ''}<span dir="auto">${words.join('')}</span>${echo}`
}

/** `link` gives the URL of a path of the head, and `oldLink` of one of the base. */
export function indexPage(comparison: Comparison, link: Link, oldLink: (path: string) => string | undefined): string {
  const { changed, added, moved, removed, shared, redirects, isPartial } = comparison
  const [markup, files] = [markupGroups(comparison), listedFiles(comparison)]
  const anchor = (path: string, html: string) => `<a href="${escapeHtml(link(path))}">${html}</a>`
  const heading = ({ title, path }: ComparedPage, to = path) =>
    `<h3>${anchor(to, escapeHtml(shorten(title || path, 200)))}</h3>`
  const quotes = (excerpts: Excerpt[]) => some(excerpts, MOST.excerpts, excerptHtml, 'blockquote')
  const pageList = (paths: string[]) =>
    `<details><summary>Which pages</summary><ul>${some(paths, MOST.pages, (path) => anchor(path, code(path)), 'li')}</ul></details>`
  const entry = (page: ChangedPage, where = code(page.path), more?: string) =>
    heading(page, page.marked) +
    note(where, amountOf(page), more, page.marked && anchor(page.path, 'without marks')) +
    quotes(page.excerpts)
  const lost = '<strong>nothing redirects from it</strong>'
  const gone = ({ title, path, isHidden, redirectsTo, listedOn }: RemovedPage) =>
    (title && `<h3>${escapeHtml(shorten(title, 200))}</h3>`) +
    note(
      code(path),
      isHidden && 'now hidden',
      redirectsTo ? `redirects to ${code(redirectsTo)}` : lost,
      listedOnOf({ listedOn }),
    )
  const tag = ({ removed, added, near }: MarkupChange) => {
    const lines = [
      ...removed.map((each) => marked('removed', code(each))),
      ...added.map((each) => marked('added', code(each))),
    ]
    return `${near ? note(escapeHtml(near)) : ''}${lines.join('<br>') || 'Spacing or order'}`
  }
  const tags = (changes: MarkupChange[]) => {
    const { pages, adds, marked } = changes[0]!
    const title = escapeHtml(`${adds ? `New ${adds} on` : 'On'} ${whichOf(pages)}`)
    return `<h3>${anchor(marked!, title)}</h3>${some(changes, MOST.tags, tag, 'blockquote')}${pages.length > 1 ? pageList(pages) : ''}`
  }
  const file = ({ path, change, entries, pages, marked }: ChangedFile) =>
    `${change === 'removed' ? code(path) : anchor(path, code(path))} ${note(escapeHtml(changeOfFile({ change, entries })), pages && anchor(marked!, escapeHtml(`on ${whichOf(pages)}`)))}`
  const figure = (url: string | undefined, caption: string) =>
    url === undefined
      ? `<figure>${note('The old image could not be fetched from Git LFS.')}</figure>`
      : `<figure><img src="${escapeHtml(url)}" alt="The ${caption} image" loading="lazy"><figcaption>${note(caption)}</figcaption></figure>`
  const image = (each: ChangedFile) =>
    `${file(each)}<br>${each.change === 'added' ? '' : figure(oldLink(each.from ?? each.path), 'old')}${each.change === 'removed' ? '' : figure(link(each.path), 'new')}`
  const filesOf = (...kinds: ChangedFile['kind'][]) => files.filter(({ kind }) => kinds.includes(kind))
  const generated = comparison.files.length - files.length

  const sections = [
    section('New scripts, frames and forms', markup.active, tags),
    section('Changed pages', changed.filter(isNamed), (page) => entry(page, code(page.path), listedOnOf(page))),
    section(
      'New pages',
      added,
      (page) =>
        heading(page, page.marked) +
        note(code(page.path), listedOnOf(page)) +
        (page.opening && `<blockquote dir="auto">${escapeHtml(page.opening)}</blockquote>`),
    ),
    section('Moved pages', moved, (page) =>
      entry(
        page,
        `${code(page.from)} → ${code(page.path)}`,
        page.isRedirected ? 'the old address redirects' : '<strong>the old address is lost</strong>',
      ),
    ),
    section('Removed pages', removed, gone),
    section(
      'Shared changes',
      shared,
      (change) =>
        `<h3>${anchor(change.marked, reachOf(change))}</h3>${quotes(change.excerpts)}${pageList(change.pages)}`,
    ),
    section('Links and other markup', markup.other, tags),
    section('Redirects', redirects, (each) => `${code(each.path)} ${escapeHtml(redirectOf(each))}`),
    section('Images', filesOf('image'), image, MOST.images),
    section('Styles and scripts', filesOf('style', 'script'), file),
    section('Other files', filesOf('other', 'generated'), file),
  ]
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><meta name="robots" content="noindex">
<title>Changes</title><link rel="icon" href="data:,"><style>${INDEX_STYLE}</style></head>
<body><main>
<h1>Changes</h1>
<p>${tallyOf(comparison)}.${isPartial ? ' <strong>Some of it was too large or too different to compare.</strong>' : ''}<br>
${note(`${marked('added', 'Added')} and ${marked('removed', 'removed')} words are marked in each page, where <kbd>n</kbd> and <kbd>p</kbd> jump between them`, '<a href="../">Open the site</a>')}</p>
${sections.join('')}${generated ? `<p>${note(`Not listed: ${count(generated, 'generated file')}, such as feeds and the search index.`)}</p>` : ''}
</main></body>
</html>
`
}
