import { posix, resolve } from 'node:path'
import { decodePath, splitUrl, isExternal } from '../../html/url.ts'
import { withoutGuess } from '../../source/locator.ts'
import { quote } from '../../source/problems.ts'
import type { SiteFiles, Named } from '../../source/site-files.ts'
import { SourceFile, type Place, describePlace } from '../../source/source-file.ts'
import type { WalkedFile } from '../../source/walk.ts'
import type { Post, OutlineItem, MenuEntry } from '../types.ts'

interface Folder {
  sources: WalkedFile[]
  load: (source: WalkedFile) => Post
  files: SiteFiles
}

/** The menu that SUMMARY.md describes, and the files that it lists. A hidden post's entry gives way to its children. */
export function followSummary(summary: SourceFile, outline: OutlineItem[], { sources, load, files }: Folder) {
  const byName = new Map(sources.map((source) => [source.name.normalize(), source]))
  const listed = new Map<WalkedFile, Place>()

  const sourceFor = ({ text, place }: Named) => {
    const name = posix.join('.', decodePath(splitUrl(text).path).replaceAll('\\', '/')).normalize()
    const source = [name, posix.join(name, 'index.md'), posix.join(name, 'README.md')]
      .map((each) => byName.get(each))
      .find(Boolean)
    return source ?? reportMissing(name, { text, place }, summary, files)
  }

  const branchesOf = ({ kind, label, link, isInList, children: items }: OutlineItem): MenuEntry[] => {
    const branch = (own: Pick<MenuEntry, 'kind' | 'post' | 'url'>) => {
      const children = items.flatMap(branchesOf)
      // A heading over nothing but hidden posts would give them away.
      return own.post || own.url || children.length > 0 || items.length === 0
        ? [{ ...own, label, isNumbered: isInList && own.kind !== 'link', children }]
        : []
    }
    if (kind !== 'entry') return branch({ kind })
    if (link && /^(https?:|mailto:|\/\/)/i.test(link.text)) return branch({ kind: 'link', url: link.text })
    const source = link && splitUrl(link.text).path !== '' ? sourceFor(link) : undefined
    if (!link || !source) return branch({ kind: 'group' })
    const post = load(source)
    const earlier = listed.get(source)
    if (!earlier) listed.set(source, link.place)
    if (post.hidden) return items.flatMap(branchesOf)
    if (!earlier) return branch({ kind: 'page', post })
    // GitBook lists a page's sections after it.
    const { suffix } = splitUrl(link.text)
    if (suffix) return branch({ kind: 'link', post, url: suffix })
    const cause = `${quote(source.name)} is listed already, at ${describePlace(earlier)}`
    files.problems.warn('bad-summary', link.place, cause, 'Remove one of them. A page has one place in the menu.')
    return items.flatMap(branchesOf)
  }

  const errorsBefore = files.problems.errorCount
  const tree = outline.flatMap(branchesOf)
  if (listed.size === 0 && files.problems.errorCount === errorsBefore) {
    const hint = 'List each page as `- [Title](file.md)`, or remove this file to publish them all.'
    files.problems.error('bad-summary', summary.at(0), `${summary.path} lists no page`, hint)
  }
  return { tree, sources: listed }
}

function reportMissing(name: string, { text, place }: Named, summary: SourceFile, files: SiteFiles): undefined {
  const folder = resolve(files.root, posix.dirname(summary.path))
  const found = isExternal(text) ? text : files.look(name, 'file', [folder])
  if (typeof found !== 'string' && found.code !== 'not-a-file') {
    const hint = found.hint.startsWith('Create')
      ? 'Create it, or write `[Title]()` for a chapter that is still to come.'
      : found.hint
    return files.report({ ...withoutGuess(found), hint }, place)
  }
  const hint = name.startsWith('../')
    ? `List a page in this folder that holds ${quote(`{{#include ${name}}}`)}.`
    : 'Name a Markdown file, or a folder that has a README.md.'
  files.problems.error('bad-summary', place, `${quote(text)} is not a page of this folder`, hint)
}
