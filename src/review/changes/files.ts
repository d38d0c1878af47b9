import { posix } from 'node:path'
import { escapeHtml } from '../../html/escape.ts'
import { startOfHead } from '../../html/head.ts'
import { rewriteHtmlUrls } from '../../html/rewrite.ts'
import { scanHtml } from '../../html/scan-html.ts'
import { encodePath, isExternal, splitUrl } from '../../html/url.ts'
import { bytesOf } from '../../output/file-bytes.ts'
import type { OutputFile } from '../../output/output-file.ts'
import { decodeText } from '../../source/decode.ts'
import type { PageDiff } from '../diff/page-diff.ts'
import { diffTags } from '../diff/tag-diff.ts'
import type { ComparedSite } from '../sites/compared-site.ts'
import type { Pair } from '../sites/pairs.ts'
import type { Comparison } from '../types.ts'
import type { Work } from '../work.ts'
import { indexPage } from './index-page.ts'
import { markPage } from './mark-page.ts'
import type { MarkedPages } from './marked-pages.ts'
import { MARKS_STYLE } from './styles.ts'
import { toolbar } from './toolbar.ts'

/** `name`, unless the site has something of that name. */
export function changesFolder({ files }: ComparedSite, name: string): string {
  const taken = new Set([...files.keys()].map((path) => path.split('/', 1)[0]!.toLowerCase()))
  let folder = name
  for (let number = 2; taken.has(folder); number++) folder = `${name}-${number}`
  return folder
}

const urlFrom = (from: string, to: string) => encodePath(posix.relative(posix.dirname(`/${from}`), `/${to}`)) || '.'

export function changesFiles(
  comparison: Comparison,
  { base, head, folder, byPath }: MarkedPages,
  diffOf: (pair: Pair) => PageDiff,
  work: Work,
): OutputFile[] {
  const files = new Map<string, OutputFile>()
  const add = (path: string, content: string) => files.set(path, { path, content })
  /** Where a file of the base can be had. */
  const oldFile = (path: string) => {
    if (head.files.has(path) && base.holdsSame(path, head)) return path
    const copy = { ...base.files.get(path)!, path: `${folder}/old/${path}` }
    if (!base.lfsPointer(path)) files.set(copy.path, copy)
    return copy.path
  }

  const paths = [...byPath.keys()]
  paths.forEach((path, index) => {
    const { old, new: page } = byPath.get(path)!
    const oldUrl = (url: string, tag: string) => {
      const file = url.startsWith('#') ? undefined : base.fileAt(url, old!.path)
      if (file === undefined) return undefined
      return urlFrom(page.path, /^(img|source|image)$/.test(tag) ? oldFile(file) : file) + splitUrl(url).suffix
    }
    const links = { page: page.path, index: comparison.index, previous: paths[index - 1], next: paths[index + 1] }
    const data = Object.entries(links).map(([name, to]) =>
      to ? ` data-${name}="${escapeHtml(urlFrom(path, to))}"` : '',
    )
    const note = !old ? 'New page' : old.path === page.path ? '' : `Moved from ${old.path}`
    if (note) data.push(` data-note="${escapeHtml(note)}"`)
    const tags = `<meta name="robots" content="noindex"><link rel="stylesheet" href="${urlFrom(path, `${folder}/marks.css`)}"><script defer src="${urlFrom(path, `${folder}/marks.js`)}"${data.join('')}></script>`
    const withMarks = (diff: PageDiff) => markPage(diff, oldUrl, diffTags(diff, work).changes)
    const html =
      (old && work.attempt(() => withMarks(diffOf({ old, new: page })))) ??
      decodeText(bytesOf(head.files.get(page.path)!)).text
    const hasBase = scanHtml(html).references.some(({ tag }) => tag === 'base')
    add(path, withFirstInHead(movedTo(html, `${urlFrom(path, posix.dirname(page.path))}/`, hasBase), tags))
  })
  add(`${folder}/marks.css`, MARKS_STYLE)
  add(`${folder}/marks.js`, `(${toolbar.toString()})()\n`)
  const link = (path: string) => urlFrom(comparison.index, path)
  add(
    comparison.index,
    indexPage(comparison, link, (path) => (base.lfsPointer(path) ? undefined : link(oldFile(path)))),
  )
  return [...files.keys()].sort().map((path) => files.get(path)!)
}

/** Keeps relative URLs working from another folder. `way` leads back to the page's own. */
function movedTo(html: string, way: string, hasBase: boolean): string {
  return rewriteHtmlUrls(html, ({ url, tag }) =>
    isExternal(url) || /^([/#?]|$)/.test(url) || (hasBase && tag !== 'base') ? undefined : way + url,
  )
}

/** Before any `<base>`, and after the doctype. The page's own `<meta charset>` may no longer be early enough, or true. */
function withFirstInHead(html: string, tags: string): string {
  const at = startOfHead(html)
  return `${html.slice(0, at)}<meta charset="utf-8">${tags}${html.slice(at)}`
}
