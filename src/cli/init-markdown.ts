import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { globbySync } from 'globby'
import { isLanguage } from '../source/dates.ts'
import { readConfig } from './init-config.ts'

/** Markdown that a folder already holds, and what the tool that built it was told. */
export interface Found {
  /** From the site's folder: `docs`, or `.` */
  folder: string
  files: number
  hasSummary: boolean
  name?: string
  language?: string
  /** MkDocs gives each page a folder, and the site should keep those addresses. */
  hasFolderUrls: boolean
  /** What the user should know of that tool's settings. */
  note?: string
}

const FROM_JEKYLL =
  "This is a Jekyll site. Its layouts, Liquid and permalinks do not carry over: see Goo's docs/guides/from-jekyll.md."
const FROM_MKDOCS = '`nav` in mkdocs.yml is not read. To arrange the menu, write a SUMMARY.md beside the pages.'

const DOCS_FOLDER = /^(docs?|documentation|book|manual|handbook|guide)\//i
// What any repository has at its root, and so no sign of a book: README.md, CONTRIBUTING.md and the like.
const isHousekeeping = (path: string) =>
  /^[A-Z_-]+\.\w+$/.test(path) || /^(readme|licen[cs]e|changelog)\.[^/]+$/i.test(path)

/** `isWanted` says that the user asked for a book, so that even posts/ is made into one. */
export function findMarkdown(root: string, isWanted: boolean): Found | undefined {
  if (!existsSync(root)) return undefined
  const files = globbySync('**/*.{md,markdown}', {
    cwd: root,
    caseSensitiveMatch: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    gitignore: true,
    ignore: ['**/node_modules'],
    deep: 8,
  }).sort((a, b) => depthOf(a) - depthOf(b) || (a < b ? -1 : 1))
  const inside = (folder: string) => files.filter((path) => folder === '.' || path.startsWith(`${folder}/`))

  const mkdocs = readConfig(join(root, existsSync(join(root, 'mkdocs.yml')) ? 'mkdocs.yml' : 'mkdocs.yaml'))
  const declared = [
    readConfig(join(root, 'book.toml'))('book', 'src'),
    mkdocs('docs_dir'),
    readConfig(join(root, '.gitbook.yaml'))('root'),
  ].flatMap((path) => (path ? posix.join(path, '.').replace(/\/$/, '') : []))
  const folder = declared.find((each) => inside(each).length > 0) ?? likeliestFolder(files, isWanted)
  if (folder === undefined) return undefined

  const mdBook = readConfig(join(root, posix.dirname(folder), 'book.toml'))
  const jekyll = [folder, '.'].map((each) => join(root, each, '_config.yml')).find((path) => existsSync(path))
  const language = mdBook('book', 'language') ?? mkdocs('theme', 'language')
  return {
    folder,
    files: inside(folder).length,
    hasSummary: files.includes(posix.join(folder, 'SUMMARY.md')),
    name: mdBook('book', 'title') ?? mkdocs('site_name') ?? (jekyll && readConfig(jekyll)('title')),
    note: jekyll ? FROM_JEKYLL : mkdocs('site_name') && FROM_MKDOCS,
    language: language && isLanguage(language) ? language : undefined,
    hasFolderUrls: mkdocs('site_name') !== undefined && !/^(false|no|off)$/i.test(mkdocs('use_directory_urls') ?? ''),
  }
}

const depthOf = (path: string) => path.split('/').length - 1
const topOf = (path: string) => (depthOf(path) > 0 ? path.split('/')[0]! : '.')

/** `files` has the shallowest first. */
function likeliestFolder(files: string[], isWanted: boolean): string | undefined {
  // One that lies deep in the repository is more likely a test's than the book's.
  const summaries = files.filter(
    (path) => posix.basename(path) === 'SUMMARY.md' && depthOf(path) <= (DOCS_FOLDER.test(path) ? 2 : 1),
  )
  const summary =
    summaries.find((path) => ['.', 'src'].includes(topOf(path))) ??
    summaries.find((path) => DOCS_FOLDER.test(path)) ??
    summaries[0]
  if (summary) return posix.dirname(summary)
  const inDocs = files.find((path) => /^docs\//i.test(path)) ?? files.find((path) => DOCS_FOLDER.test(path))
  if (inDocs) return topOf(inDocs)
  const tops = new Set(files.filter((path) => !isHousekeeping(path)).map(topOf))
  const [only] = tops.size === 1 ? tops : []
  // posts/ is where the blog starter looks, so that is the site which such a folder gets.
  if (tops.size === 0 || only === 'posts') return isWanted ? only : undefined
  return only ?? '.'
}
