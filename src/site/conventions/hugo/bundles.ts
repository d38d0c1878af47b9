// Page bundles: a folder with an index.md is one page, and its other files are that page's resources.
import { existsSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { foldersOf } from '../../../source/paths.ts'
import { remembered } from '../../../source/remembered.ts'
import type { SiteFiles } from '../../../source/site-files.ts'
import { yesOrNo } from '../../../source/value.ts'
import type { WalkedFile } from '../../../source/walk.ts'
import type { LoadedPage, PlacedFile } from '../types.ts'
import { buildOption } from './front-matter.ts'

const OTHER_FORMATS = /\.(adoc|asciidoc|ad|org|rst|pandoc|pdc|gotmpl)$/i

/** Gives a function for the index of the bundle that a file is a resource of, looking up `depth - 1` folders. */
export function bundleFinder(language: string) {
  const names = ['', `.${language.toLowerCase()}`, `.${language.split('-')[0]}`].flatMap((tag) =>
    ['md', 'markdown', 'html'].map((extension) => `index${tag}.${extension}`),
  )
  const indexIn = remembered((folder: string) => names.map((name) => join(folder, name)).find(existsSync))
  return (path: string, depth: number): string | undefined => {
    for (let folder = dirname(path); depth > 1; depth--, folder = dirname(folder)) {
      const index = indexIn(folder)
      if (index && index !== path) return index
    }
    return undefined
  }
}

/** A bundle's files go where its page goes, and stay back with it. */
export function placeResources(others: WalkedFile[], posts: LoadedPage[], files: SiteFiles): PlacedFile[] {
  const indexes = posts.filter(({ stem }) => /(^|\/)_index(\.[\w-]+)?$|\/index(\.[\w-]+)?$/.test(stem))
  const byFolder = new Map(indexes.map((post) => [posix.dirname(post.name), post]))
  return others.flatMap((file): PlacedFile | [] => {
    if (OTHER_FORMATS.test(file.name)) {
      const cause = 'Hugo makes pages of this file, and Goo cannot read it, so it is not published'
      const hint = "Rewrite it in Markdown, or list it under the collection's `exclude`."
      return files.problems.warn('ignored-input', files.startOf(file.path), cause, hint) ?? []
    }
    const folder = ['.', ...foldersOf(file.name)].findLast((each) => byFolder.has(each))
    if (folder === undefined) return { file }
    const page = byFolder.get(folder)!
    const waits = !!page.hidden || yesOrNo(buildOption(page.frontMatter, 'publishresources') ?? '') === false
    // The address of a hidden page is not to be given away.
    if (page.hidden) return { file, waits }
    // Those of `a.html` go in `a/`, as those of `a/index.html` do.
    const home = page.path.replace(/(^|\/)index\.html$|\.html?$/, '')
    return { file, waits, path: posix.join(home, posix.relative(folder, file.name)) }
  })
}
