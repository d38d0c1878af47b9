import { blocks } from '../syntax/gitbook/blocks.ts'
import { description } from '../syntax/gitbook/description.ts'
import { gitbookSlugs, headingAnchors } from '../syntax/gitbook/headings.ts'
import { mentions, pageTitles, pictures } from '../syntax/gitbook/links.ts'
import { includes, tags } from '../syntax/gitbook/tags.ts'
import type { Dialect } from './types.ts'

export const gitbook: Dialect = {
  extensions: [includes, tags, blocks, headingAnchors, mentions, pictures],
  math: true,
  needsTwoDollars: true,
  emoji: true,
  slugs: gitbookSlugs,
  shownOf: description,
  pageTitles,
}
