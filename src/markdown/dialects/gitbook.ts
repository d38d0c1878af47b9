import { blocks } from '../syntax/gitbook/blocks.ts'
import { gitbookSlugs, headingAnchors, mentions } from '../syntax/gitbook/headings.ts'
import { includes, tags } from '../syntax/gitbook/tags.ts'
import type { Dialect } from './types.ts'

export const gitbook: Dialect = {
  extensions: [includes, tags, blocks, headingAnchors, mentions],
  math: true,
  needsTwoDollars: true,
  emoji: true,
  slugs: gitbookSlugs,
}
