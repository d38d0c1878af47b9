import { child, itemsOf, scalarText, type Value } from '../../source/value.ts'
import { readOpenFrontMatter } from './open-front-matter.ts'
import type { Conventions } from './types.ts'
import { withoutSlug } from './without-slug.ts'

/** An entry of `head`, which is a tag's name and then its attributes. */
function saysNoindex(tag: Value): boolean {
  const [name, content] = ['name', 'content'].map((key) => scalarText(child(itemsOf(tag)[1], key)))
  return name === 'robots' && !!content?.includes('noindex')
}

export const vitepress: Conventions = {
  publicFolder: 'public',
  readFrontMatter: readOpenFrontMatter,
  isNoindex: ({ frontMatter }) => itemsOf(child(frontMatter, 'head')).some(saysNoindex),
  translate: withoutSlug,
  // Only index.md is a folder's index there, so a README keeps its name.
  address: ({ stem, file }) => (/(^|\/)readme$/i.test(stem) ? { text: stem, place: file.at(0) } : undefined),
}
