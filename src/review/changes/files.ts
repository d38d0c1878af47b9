import { posix } from 'node:path'
import { escapeHtml } from '../../html/escape.ts'
import { startOfHead } from '../../html/head.ts'
import { rewriteHtmlUrls } from '../../html/rewrite.ts'
import { encodePath, isExternal, splitUrl } from '../../html/url.ts'
import type { OutputFile } from '../../output/output-file.ts'
import type { PageDiff } from '../diff/page-diff.ts'
import { elementsIn } from '../page/tree.ts'
import type { ComparedSite } from '../sites/compared-site.ts'
import type { Pair } from '../sites/pairs.ts'
import type { Comparison } from '../types.ts'
import { indexPage } from './index-page.ts'
import { markPage } from './mark-page.ts'
import { MARKS_STYLE } from './styles.ts'
import { toolbar } from './toolbar.ts'

export interface Marking {
  base: ComparedSite
  head: ComparedSite
  folder: string
  /** By the path of the marked copy, in the order of reading. */
  toMark: Map<string, Pair>
  diffOf: (pair: Pair) => PageDiff | undefined
}

/** `name`, unless the site has something of that name. */
export function changesFolder({ files }: ComparedSite, name: string): string {
  const taken = new Set([...files.keys()].map((path) => path.split('/', 1)[0]!.toLowerCase()))
  let folder = name
  for (let number = 2; taken.has(folder); number++) folder = `${name}-${number}`
  return folder
}

const urlFrom = (from: string, to: string) => encodePath(posix.relative(posix.dirname(`/${from}`), `/${to}`)) || '.'

export function changesFiles(comparison: Comparison, { base, head, folder, toMark, diffOf }: Marking): OutputFile[] {
  const files = new Map<string, OutputFile>()
  const add = (path: string, content: string) => files.set(path, { path, content })
  /** Where a file of the base can be had. */
  const oldFile = (path: string) => {
    if (head.files.has(path) && base.holdsSame(path, head)) return path
    const copy = { ...base.files.get(path)!, path: `${folder}/old/${path}` }
    files.set(copy.path, copy)
    return copy.path
  }

  const paths = [...toMark.keys()]
  paths.forEach((path, index) => {
    const pair = toMark.get(path)!
    const diff = diffOf(pair)
    const oldUrl = (url: string, tag: string) => {
      const file = url.startsWith('#') ? undefined : base.fileAt(url, pair.old.path)
      if (file === undefined) return undefined
      return urlFrom(pair.new.path, /^(img|source|image)$/.test(tag) ? oldFile(file) : file) + splitUrl(url).suffix
    }
    const links = { page: pair.new.path, index: comparison.index, previous: paths[index - 1], next: paths[index + 1] }
    const data = Object.entries(links).map(([name, to]) =>
      to ? ` data-${name}="${escapeHtml(urlFrom(path, to))}"` : '',
    )
    const tags = `<meta name="robots" content="noindex"><link rel="stylesheet" href="${urlFrom(path, `${folder}/marks.css`)}"><script defer src="${urlFrom(path, `${folder}/marks.js`)}"${data.join('')}></script>`
    const html = diff ? markPage(diff, oldUrl) : head.text(pair.new.path)
    const hasBase = diff ? elementsIn(diff.new.root).some(({ name }) => name === 'base') : false
    add(path, withFirstInHead(movedTo(html, `${urlFrom(path, posix.dirname(pair.new.path))}/`, hasBase), tags))
  })
  add(`${folder}/marks.css`, MARKS_STYLE)
  add(`${folder}/marks.js`, `(${toolbar.toString()})()\n`)
  const link = (path: string) => urlFrom(comparison.index, path)
  add(
    comparison.index,
    indexPage(comparison, link, (path) => link(oldFile(path))),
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
