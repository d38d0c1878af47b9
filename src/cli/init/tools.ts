import { existsSync } from 'node:fs'
import { globbySync } from 'globby'
import type { Project, Recogniser } from './project.ts'
import { docusaurus } from './tools/docusaurus.ts'
import { gitBook } from './tools/gitbook.ts'
import { hugo } from './tools/hugo.ts'
import { jekyll } from './tools/jekyll.ts'
import { jupyterBook } from './tools/jupyter-book.ts'
import { plainMarkdown } from './tools/markdown.ts'
import { mdBook } from './tools/mdbook.ts'
import { mkDocs } from './tools/mkdocs.ts'
import { plainNotebooks } from './tools/notebooks.ts'
import { vitePress } from './tools/vitepress.ts'

/** The first that knows a folder wins. */
const TOOLS: Recogniser[] = [
  mkDocs,
  docusaurus,
  vitePress,
  mdBook,
  gitBook,
  jupyterBook,
  hugo,
  jekyll,
  plainMarkdown,
  plainNotebooks,
]

export async function findProject(root: string, wantsBook: boolean): Promise<Project | undefined> {
  if (!existsSync(root)) return undefined
  const depthOf = (path: string) => path.split('/').length
  const markdown = globbySync('**/*.{md,markdown,mdx}', {
    cwd: root,
    caseSensitiveMatch: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    gitignore: true,
    ignore: ['**/node_modules'],
    deep: 8,
  }).sort((a, b) => depthOf(a) - depthOf(b) || (a < b ? -1 : 1))
  for (const recognise of TOOLS) {
    const project = await recognise({ root, markdown, wantsBook })
    if (project) return project
  }
  return undefined
}
