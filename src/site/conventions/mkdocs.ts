import { readMkDocsFrontMatter } from './mkdocs-front-matter.ts'
import type { Conventions } from './types.ts'
import { withoutSlug } from './without-slug.ts'

/** What depends on mkdocs.yml, such as `exclude_docs`, comes as `DocsRules` instead. */
export const mkdocs: Conventions = {
  pageExtensions: /\.(mdown|mkdn?)$/,
  readFrontMatter: readMkDocsFrontMatter,
  translate: withoutSlug,
  titleIsH1: true,
  hasOwnTemplates: true,
}
