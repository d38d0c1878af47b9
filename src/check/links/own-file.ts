import { dirname, resolve } from 'node:path'
import { slug } from 'github-slugger'
import { decodePath, splitUrl } from '../../html/url.ts'
import type { Link } from '../../render/links.ts'
import type { Site } from '../../site/types.ts'
import { MARKDOWN } from '../../source/paths.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { fragmentOf } from './spelling.ts'

/** Whether a broken link works where its Markdown file is read as it is, as on GitHub. A fix would break it there. */
export function worksInOwnFile({ url, place: { file }, page }: Link, site: Site, files: SiteFiles): boolean {
  if (!MARKDOWN.test(file.path) || url.startsWith('/')) return false
  const path = decodePath(splitUrl(url).path)
  if (path !== '') {
    const found = files.locator.locate(dirname(resolve(files.root, file.path)), path, 'file')
    return typeof found === 'string' || found.code === 'not-a-file'
  }
  // An include may take a link to a heading and leave the heading out.
  const id = decodePath(fragmentOf(url))
  const headings = file.text.match(/(?<=^#{1,6} ).*/gm) ?? []
  const isIncluded = () => !site.posts.some((post) => post.path === page && post.file.path === file.path)
  return headings.some((heading) => slug(heading.trim()) === id) && isIncluded()
}
