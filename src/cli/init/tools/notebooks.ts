import { globbySync } from 'globby'
import { BY_NAMES, treeAt, type Folder, type Project } from '../project.ts'

/** Notebooks in a folder that has no Markdown to make a book of. */
export function plainNotebooks({ root }: Folder): Project | undefined {
  const ignore = ['**/node_modules', '**/site-packages']
  const options = { cwd: root, followSymbolicLinks: false, suppressErrors: true, gitignore: true, ignore, deep: 8 }
  if (globbySync('**/*.ipynb', options).length === 0) return undefined
  return {
    kind: 'notebooks',
    folder: '.',
    menu: BY_NAMES,
    settings: { collections: [treeAt('.', { notebooks: true })] },
    notes: ['Goo runs no notebook: a page shows the outputs that were saved in it.'],
  }
}
