import { resolve } from 'node:path'
import { realPath } from '../../source/boundary.ts'
import { isNotebook } from '../../source/paths.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { Conventions } from '../conventions/types.ts'
import type { Copy, Post } from '../types.ts'

/** The conventions of a collection with `notebooks: true`. */
export function withNotebooks(conventions: Conventions): Conventions {
  const others = conventions.pageExtensions ? `|${conventions.pageExtensions.source}` : ''
  return { ...conventions, pageExtensions: new RegExp(String.raw`\.ipynb$${others}`, 'i') }
}

/** The posts may lie inside the static folder, and a notebook's own file has the cells that its page leaves out. */
export function withoutNotebooks(copies: Copy[], posts: Post[], files: SiteFiles): Copy[] {
  const notebooks = posts.filter(({ file }) => isNotebook(file.path))
  const paths = new Set(notebooks.map(({ file }) => realPath(resolve(files.root, file.path))))
  return paths.size === 0 ? copies : copies.filter(({ source }) => !paths.has(realPath(source)))
}
