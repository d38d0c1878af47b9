import { basename, relative, sep } from 'node:path'
import { realPath } from '../source/boundary.ts'
import { Problems } from '../source/problems.ts'
import { remembered } from '../source/remembered.ts'
import { hiddenSource, type SiteFiles } from '../source/site-files.ts'
import { hiddenOwnerFinder, warnOfEarlyFile } from './hidden-folders.ts'
import { isPageFile } from './post.ts'
import type { PostsFolder } from './posts-folder.ts'
import { warnOfUnreadFrontMatter } from './unread/unread-markers.ts'
import { type VisibilityOptions, readVisibility } from './visibility.ts'

/** Judges a file that is named for its contents: Markdown as a page is judged, and a hidden post's own file as a link to it is. */
export function namedFileTest(
  folders: PostsFolder[],
  files: SiteFiles,
  options: VisibilityOptions,
): SiteFiles['admits'] {
  if (options.showDrafts) return () => true
  const owners = remembered(() => new Map(folders.flatMap(ownedFiles)))
  return (path, name) => {
    const owner = owners().get(realPath(path))
    if (owner) warnOfEarlyFile(files.nameOf(path), owner, name.place, files.problems)
    const file = isPageFile(path, options.conventions) ? files.peek(path) : undefined
    // A template may write front matter, so what cannot be read is no fault here.
    const read = file && readVisibility(file, basename(path), options, new Problems())
    if (!read || read.bodyStart === 0 || read.hidden === 'broken') return true
    if (read.hidden) files.report(hiddenSource(name.text), name.place)
    else warnOfUnreadFrontMatter({ file, ...read }, options, files.problems)
    return !read.hidden
  }
}

/** The real path of each file that a hidden post owns, with that post. */
function ownedFiles({ folder, posts, unlisted, hidden, copies, onDemand }: PostsFolder) {
  if (folder === undefined || hidden.length === 0) return []
  const ownerOf = hiddenOwnerFinder([...posts, ...unlisted], hidden)
  return [...copies, ...onDemand].flatMap(({ source }) => {
    const owner = ownerOf(relative(folder, source).replaceAll(sep, '/'))
    return owner ? [[realPath(source), owner] as const] : []
  })
}
