import { encodePath } from '../html/url.ts'
import { entersGit } from '../source/boundary.ts'
import { quote, type Problems } from '../source/problems.ts'
import type { Named } from '../source/site-files.ts'
import type { Address } from './conventions/types.ts'
import type { Collection, Site } from './types.ts'

// Not `.js` or `.md`: a page about `/node.js` is HTML.
const WRITTEN_AS_NAMED = /\.(html?|xml|json|txt|css|svg|rss|atom|ics|csv|webmanifest)$/i

export const joinPath = (...parts: string[]): string => parts.filter(Boolean).join('/')

/** A place in the output, with `/` between its parts and none at the ends. */
export function outputPath({ text, place }: Named, problems: Problems): string | undefined {
  const parts = text.split(/[/\\]/).filter((part) => part !== '' && part !== '.')
  const refuse = (why: string, hint: string) =>
    problems.error('bad-path', place, `The path ${quote(text)} ${why}`, hint)
  if (parts.includes('..')) return refuse('climbs out with `..`', 'Write the path from the root of the built site.')
  if (entersGit(text)) return refuse('leads into .git', 'Choose another path.')
  if (/\p{Cc}/u.test(text)) return refuse('holds a control character', 'Remove it.')

  return parts.join('/')
}

/** The `path` of a page or collection. */
export function routePath(path: Named, problems: Problems): string | undefined {
  if (/^[/\\]/.test(path.text)) return outputPath(path, problems)
  return problems.error(
    'bad-path',
    path.place,
    `The path ${quote(path.text)} must start with \`/\``,
    `Write ${quote(`/${path.text}`)}.`,
  )
}

export function pageFile(path: string): string {
  if (path === '') return 'index.html'
  return WRITTEN_AS_NAMED.test(path) ? path : `${path}.html`
}

/** The output file that serves an address. One with no leading `/` is under the folder `base`. */
export function addressFile(address: Address, base: string, problems: Problems): Named | undefined {
  const { text, place } = address
  if (!address.isLiteral && /^[a-z]+:\/\/|[?#]/i.test(text)) {
    const hint = 'Write only the path, such as `/old/name.html`.'
    return problems.error('bad-path', place, `The address ${quote(text)} is not a path of this site`, hint)
  }
  const typed = outputPath(address, problems)
  if (typed === undefined) return undefined
  const path = /^[/\\]/.test(text) ? typed : joinPath(base, typed)
  // GitHub Pages serves `/old/` only from a folder.
  return { text: text.endsWith('/') ? joinPath(path, 'index.html') : pageFile(path), place }
}

/** The output file of page `number` of a paginated page. */
export function pagerFile(path: string, number: number): string {
  if (number === 1) return pageFile(path)
  const extension = WRITTEN_AS_NAMED.exec(path)?.[0] ?? '.html'
  const folder = path.replace(WRITTEN_AS_NAMED, '').replace(/(^|\/)index$/, '')
  return joinPath(folder, 'page', `${number}${extension}`)
}

/** A page's file under `urls: folders`. Hosts look for 404.html by that name. */
export function inOwnFolder(file: string): string {
  return file === '404.html' || isIndex(file) ? file : file.replace(/\.html$/, '/index.html')
}

export const isIndex = (file: string): boolean => /(^|\/)index\.html$/.test(file)

/** `a/index.html` is at `/a/` under `urls: folders`, in a tree and by `permalink`. Elsewhere it has always been at its whole name. */
export function urlMaker(hasFolders: boolean, collections: Collection[]): Site['urlOf'] {
  const asFolders = new Set(
    collections.flatMap(({ tree, path = '', posts }) =>
      tree
        ? [joinPath(path, 'index.html'), ...posts.map((post) => post.path)]
        : posts.flatMap((post) => (post.isMoved ? post.path : [])),
    ),
  )
  return (path) => {
    const isFolder = isIndex(path) && (hasFolders || path === 'index.html' || asFolders.has(path))
    return `/${encodePath(isFolder ? path.slice(0, -'index.html'.length) : path)}`
  }
}
