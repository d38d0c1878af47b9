import { posix } from 'node:path'
import { MARKDOWN } from '../../../source/paths.ts'
import { BY_NAMES, treeAt, type Folder, type Project } from '../project.ts'

const DOCS_FOLDER = /^(docs?|documentation|book|manual|handbook|guide)\//i
// What any repository has at its root, and so no sign of a book: README.md, CONTRIBUTING.md and the like.
const isHousekeeping = (path: string) =>
  /^[A-Z_-]+\.\w+$/.test(path) || /^(readme|licen[cs]e|changelog)\.[^/]+$/i.test(path)

/** Markdown that no tool's settings point to. */
export function plainMarkdown(within: Folder): Project | undefined {
  const files = within.markdown.filter((path) => MARKDOWN.test(path))
  const folder = likeliestFolder(files, within.wantsBook)
  return folder === undefined ? undefined : bookIn(folder, within)
}

export function bookIn(folder: string, { markdown }: Folder): Project {
  const summary = posix.join(folder, 'SUMMARY.md')
  const menu = markdown.includes(summary) ? `${summary} gives the menu.` : BY_NAMES
  return { folder, settings: { collections: [treeAt(folder)] }, menu, notes: [] }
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
