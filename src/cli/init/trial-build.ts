import { posix, resolve } from 'node:path'
import { globbySync } from 'globby'
import { build } from '../../pipeline/build.ts'
import { listNames } from '../../source/nearest.ts'
import { isNotebook } from '../../source/paths.ts'
import { count } from '../../source/quantities.ts'
import type { Checkout } from './git.ts'
import type { Project } from './project.ts'
import { dig } from './read-settings.ts'
import { listOf } from './script.ts'

/** Builds the new site in memory, to say what it will publish. */
export async function describe(root: string, project: Project, checkout: Checkout | undefined): Promise<string[]> {
  const result = await build({ config: root, write: false })
  // A build that fails has no pages, but knows which files are hidden.
  const files = result.ok
    ? result.posts.map(({ file }) => file)
    : filesOf(root, project, '**/*.{md,markdown}').filter((file) => !result.hidden.includes(file))
  const folders = listOf(project.settings.collections).length
  const first = project.folder === '.' ? 'this folder' : `${project.folder}/`
  const where = folders > 1 ? `${first} and ${count(folders - 1, 'other folder')}` : first
  const pages = result.ok
    ? `${count(files.length, files.some(isNotebook) ? 'page' : 'Markdown file')} to publish`
    : 'Markdown'
  const found = project.kind ? `${project.kind}, with ${pages}` : pages
  const ignored = checkout?.ignoredAmong(files) ?? []
  const hasNotebooks = listOf(project.settings.collections).some((each) => dig(each, 'notebooks'))
  const notebooks = hasNotebooks ? [] : filesOf(root, project, '**/*.ipynb')
  const errors = result.diagnostics.filter(({ severity }) => severity === 'error').length
  const problems = `${count(errors, 'error')} and ${count(result.diagnostics.length - errors, 'warning')}`
  const lines = [
    `Found ${found} in ${where}. ${project.menu}`,
    ignored.length > 0 &&
      `Git ignores ${listNames(ignored, 20)}, but a build here would publish ${ignored.length > 1 ? 'them' : 'it'}. ` +
        'Move out what is private, or give it `draft: true`.',
    notebooks.length > 0 &&
      `Found ${count(notebooks.length, 'notebook')} too. To make pages of them, set \`notebooks: true\` on the collection.`,
    result.diagnostics.length > 0 && `A first build has ${problems}, which \`goo check\` lists.`,
  ]
  return lines.filter((line) => line !== false)
}

function filesOf(root: string, { folder }: Project, glob: string): string[] {
  const options = { followSymbolicLinks: false, suppressErrors: true, ignore: ['**/node_modules', '**/site-packages'] }
  return globbySync(glob, { ...options, cwd: resolve(root, folder) })
    .map((name) => posix.join(folder, name))
    .sort()
}
