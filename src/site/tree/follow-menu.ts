import { posix } from 'node:path'
import { decodePath, encodePath, splitUrl, isExternal } from '../../html/url.ts'
import { withoutGuess } from '../../source/locator.ts'
import { quote } from '../../source/problems.ts'
import type { SiteFiles, Named } from '../../source/site-files.ts'
import { type Place, describePlace } from '../../source/source-file.ts'
import type { WalkedFile } from '../../source/walk.ts'
import { isPageFile } from '../post.ts'
import type { FolderOptions } from '../posts.ts'
import type { Post, OutlineItem, MenuEntry } from '../types.ts'
import type { WrittenMenu } from './written-menu.ts'

interface Tree {
  sources: WalkedFile[]
  load: (source: WalkedFile) => Post
  files: SiteFiles
  options: FolderOptions
}

/** The entries of a written menu, and the files that it lists. A hidden post's entry gives way to its children. */
export function followMenu(menu: WrittenMenu, tree: Tree) {
  const { sources, load, files, options } = tree
  const { problems } = files
  const byName = new Map(sources.map((source) => [source.name.normalize(), source]))
  const listed = new Map<WalkedFile, Place>()

  const entriesOf = ({ kind, label, link, isInList, children: items }: OutlineItem): MenuEntry[] => {
    const inner = () => items.flatMap(entriesOf)
    const entry = (own: Pick<MenuEntry, 'kind' | 'post' | 'url' | 'label'>) => {
      const children = inner()
      // A heading over nothing but hidden posts would give them away.
      return own.post || own.url || children.length > 0 || items.length === 0
        ? [{ label, ...own, link, isNumbered: isInList && own.kind !== 'link', children }]
        : []
    }
    if (kind !== 'entry') return entry({ kind })
    if (!link?.text) return entry({ kind: 'group' })
    if (/^(https?:|mailto:|\/\/)/i.test(link.text))
      return entry({ kind: 'link', url: link.text, label: label || link.text })

    const { path, suffix } = splitUrl(link.text)
    if (path === '') {
      const hint = 'Name a page before the `#`, or write `[Title]()` for a chapter that is still to come.'
      if (link.text !== '#') problems.warn('bad-summary', link.place, `${quote(link.text)} names no page`, hint)
      return entry({ kind: 'group' })
    }
    const name = posix.join(path.startsWith('/') ? '.' : menu.base, decodePath(path).replaceAll('\\', '/')).normalize()
    const source = [name, posix.join(name, 'index.md'), posix.join(name, 'README.md'), `${name}.md`]
      .map((each) => byName.get(each))
      .find(Boolean)
    if (!source && !menu.path && !isExternal(path) && !isPageFile(name, options.conventions)) {
      const address = path.startsWith('/') ? decodePath(path) : posix.join('/', options.collectionPath, name)
      return entry({ kind: 'link', url: encodePath(address) + suffix, label: label || link.text })
    }
    if (!source) return reportMissing(name, link, menu, tree) ?? inner()

    const post = load(source)
    const earlier = listed.get(source)
    if (!earlier) listed.set(source, link.place)
    if (post.hidden) return inner()
    if (!earlier) return entry({ kind: 'page', post, label: label || options.conventions.label?.(post) })
    // GitBook lists a page's sections after it.
    if (suffix || menu.isLenient) return entry({ kind: 'link', post, url: suffix })
    const cause = `${quote(source.name)} is listed already, at ${describePlace(earlier)}`
    problems.warn('bad-summary', link.place, cause, 'Remove one of them. A page has one place in the menu.')
    return inner()
  }

  const entries = menu.items.flatMap(entriesOf)
  if (listed.size === 0 && problems.errorCount === 0 && !menu.isLenient) {
    const [name, example] = menu.path ? [menu.place.file.path, '[Title](file.md)'] : ['`menu`', 'Title: file.md']
    const hint = `List each page as \`- ${example}\`, or remove this menu to publish them all.`
    problems.error('bad-summary', menu.place, `${name} lists no page`, hint)
  }
  return { tree: entries, sources: listed }
}

function reportMissing(name: string, { text, place }: Named, menu: WrittenMenu, { files, options }: Tree): undefined {
  const found = isExternal(text) ? text : files.look(name, 'file', [options.folder])
  const isThere = typeof found === 'string' || found.code === 'not-a-file'
  if (menu.isLenient) {
    if (isThere && !name.startsWith('../') && (options.rules?.isExcluded(name) || options.excludes?.(name)))
      return undefined
    const hint = !isThere && found.hint.startsWith('Did you') ? found.hint : 'Create it, or remove the entry.'
    return files.problems.warn(
      'missing-file',
      place,
      `There is no page ${quote(text)}, so the menu leaves it out`,
      hint,
    )
  }
  if (!isThere) {
    const later = menu.path ? ', or write `[Title]()` for a chapter that is still to come' : ', or remove the entry'
    const hint = found.hint.startsWith('Create') ? `Create it${later}.` : found.hint
    return files.report({ ...withoutGuess(found), hint }, place)
  }
  const hint = name.startsWith('../')
    ? `List a page in this folder that holds ${quote(`{{#include ${name}}}`)}.`
    : 'Name a Markdown file, or a folder that has a README.md.'
  files.problems.error('bad-summary', place, `${quote(text)} is not a page of this folder`, hint)
}
