import { encodePath } from '../../html/url.ts'
import type {
  ChangedFile,
  ChangedPage,
  Comparison,
  ComparedPage,
  Excerpt,
  MarkupChange,
  SharedChange,
} from '../../review/types.ts'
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
} from '../../review/wording.ts'
import { count } from '../../source/quantities.ts'
import { link, listWithin, plain } from './markdown.ts'

/** One entry of a comparison: a line, and the words that changed. */
interface Entry {
  line: string
  excerpts: Excerpt[]
}

const MOST_IN_COMMENT = 8
const MOST_FILES_NAMED = 50
const FILE_KINDS = {
  style: 'Styles',
  script: 'Scripts',
  image: 'Images',
  other: 'Other files',
  generated: 'Generated files',
}

/** The first few changes, each on a line. `url` is the preview's. */
export function changesInBrief(comparison: Comparison, url: string | undefined): string[] {
  const entries = entriesOf(comparison, url)
  // One change to the footer must not be crowded out by pages.
  const shared = comparison.shared.slice(0, 3).map((change) => sharedEntry(change, url))
  const lines = [...entries.slice(0, MOST_IN_COMMENT), ...shared].map(({ line }) => `- ${line}`)
  const more = entries.length + comparison.shared.length - lines.length
  const files = listedFiles(comparison).length
  const { other } = markupGroups(comparison)
  if (more > 0) lines.push(`- … and ${more} more`)
  if (other.length > 0) lines.push(`- ${markupLine(other.flat())}`)
  if (files > 0) lines.push(`- Besides pages, ${count(files, 'file')} ${files === 1 ? 'differs' : 'differ'}.`)
  return [headline(comparison, url), lines.join('\n')]
}

/** Every change with its words, in about `bytes`. `url` is the preview's, where there is one. */
export function changesInFull(comparison: Comparison, url: string | undefined, bytes: number): string[] {
  const pages = entriesOf(comparison, url)
  const shared = comparison.shared.map((change) => sharedEntry(change, url))
  const markup = markupGroups(comparison).other.map((changes) => markupEntry(changes, url))
  const list = (entries: Entry[], room: number) => {
    // Each gets a share, so that one rewritten page does not push out the rest.
    const share = Math.max(2000, room / entries.length / 1.2)
    return listWithin(room, entries, ({ line, excerpts }) => {
      const words = listWithin(share, excerpts, (excerpt) => `- ${excerptText(excerpt)}`)
      return `- ${line}${words && `\n${words.replace(/^/gm, '  ')}`}`
    })
  }
  return [
    '### What this pull request changes',
    headline(comparison, url),
    list(pages, 0.6 * bytes),
    list(shared, 0.1 * bytes),
    list(markup, 0.15 * bytes),
    ...Object.entries(FILE_KINDS).map(([kind, label]) =>
      filesLine(
        label,
        listedFiles(comparison).filter((file) => file.kind === kind),
      ),
    ),
    comparison.isPartial ? 'The change is large, so not all of it was compared word by word.' : '',
  ]
}

const linkTo = (label: string, url: string | undefined, path: string | undefined) =>
  link(label, url && path && url + encodePath(path))

function headline(comparison: Comparison, url: string | undefined): string {
  const { added, removed, moved, changed, files, index } = comparison
  const differs = [added, removed, moved, changed, files].some(({ length }) => length > 0)
  return `${tallyOf(comparison)}.${url && differs ? ` ${linkTo('**See the changes in place**', url, index)}.` : ''}`
}

function entriesOf(comparison: Comparison, url: string | undefined): Entry[] {
  const { changed, moved, added, removed, redirects } = comparison
  const listed = (page: { listedOn?: number }) => (page.listedOn ? `, ${listedOnOf(page)}` : '')
  const name = ({ title, path }: ComparedPage, target?: string) =>
    title.trim()
      ? `${linkTo(plain(title, 200), url, target)} (${plain(path, 300)})`
      : linkTo(plain(path, 300), url, target)
  const amount = (page: ChangedPage) => (page.excerpts.length > 0 ? `: ${amountOf(page)}` : '')
  const own = changed.filter(isNamed)
  return [
    ...markupGroups(comparison).active.map((changes) => markupEntry(changes, url)),
    ...own.map((page) => ({
      ...page,
      line: `Changed: ${name(page, page.marked ?? page.path)}: ${amountOf(page)}${listed(page)}`,
    })),
    ...moved.map((page) => {
      const from = `from ${plain(page.from, 300)}${page.isRedirected ? '' : ', which no longer leads anywhere'}`
      return { ...page, line: `Moved: ${name(page, page.marked ?? page.path)}, ${from}${amount(page)}` }
    }),
    ...added.map((page) => ({ line: `Added: ${name(page, page.marked ?? page.path)}${listed(page)}`, excerpts: [] })),
    ...removed.map((page) => {
      const redirect = page.redirectsTo ? `, which now leads to ${plain(page.redirectsTo, 300)}` : ''
      return { line: `${page.isHidden ? 'Hidden' : 'Removed'}: ${name(page)}${redirect}${listed(page)}`, excerpts: [] }
    }),
    ...redirects.map((each) => ({
      line: `Redirect: ${plain(each.path, 300)} ${plain(redirectOf(each), 700)}`,
      excerpts: [],
    })),
  ]
}

function sharedEntry(change: SharedChange, url: string | undefined): Entry {
  return { line: `Shared: ${linkTo(reachOf(change), url, change.marked)}`, excerpts: change.excerpts }
}

function markupEntry(changes: MarkupChange[], url: string | undefined): Entry {
  const { adds, pages, marked } = changes[0]!
  const excerpts = changes.map(({ removed, added, near }): Excerpt => {
    const parts: Excerpt['parts'] = [
      ...removed.map((text) => ({ kind: 'removed' as const, text })),
      ...added.map((text) => ({ kind: 'added' as const, text })),
    ]
    return { heading: near, parts: parts.length > 0 ? parts : [{ kind: 'kept', text: 'Spacing or order' }] }
  })
  return {
    line: `${adds ? `**New ${adds}**` : 'Markup'} on ${linkTo(plain(whichOf(pages), 300), url, marked)}`,
    excerpts,
  }
}

function markupLine(markup: MarkupChange[]): string {
  return `Links or other markup differ on ${count(new Set([...new Set(markup.map(({ pages }) => pages))].flat()).size, 'page')}.`
}

function filesLine(label: string, files: ChangedFile[]): string {
  const named = files
    .slice(0, MOST_FILES_NAMED)
    .map(
      ({ path, pages, ...file }) =>
        `${plain(path, 80)} (${plain(changeOfFile(file), 160)}${pages ? `, on ${plain(whichOf(pages), 80)}` : ''})`,
    )
  const more = files.length > named.length ? ` and ${files.length - named.length} more` : ''
  return files.length > 0 ? `**${label}:** ${named.join(', ')}${more}.` : ''
}

/** It starts with a tag, so that the page's words cannot start a list or a heading. */
function excerptText({ parts, heading, alsoOn }: Excerpt): string {
  const tags = { removed: 'del', added: 'ins' }
  const words = parts.map(({ kind, text }) =>
    kind === 'kept' ? plain(text) : `<${tags[kind]}>${plain(text)}</${tags[kind]}>`,
  )
  const start = heading ? `<i>${plain(heading, 100)}:</i> ` : '<span></span>'
  return `${start}${words.join('')}${alsoOn ? ` (also on ${count(alsoOn, 'other page')})` : ''}`
}
