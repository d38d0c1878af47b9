import type { Conventions } from './types.ts'
import { withoutSlug } from './without-slug.ts'

export const vitepress: Conventions = {
  publicFolder: 'public',
  translate: withoutSlug,
  // Only index.md is a folder's index there, so a README keeps its name.
  address: ({ stem, file }) => (/(^|\/)readme$/i.test(stem) ? { text: stem, place: file.at(0) } : undefined),
}
