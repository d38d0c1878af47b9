import { definitionLists } from '../syntax/definition-lists.ts'
import { githubAnchors } from '../syntax/github-anchors.ts'
import { hiddenLines, mdbookIncludes, titleCommand } from '../syntax/mdbook.ts'
import type { Dialect } from './types.ts'

/** A tree with no dialect, whose text is written for GitHub or mdBook. */
export const mdbook: Dialect = {
  extensions: [mdbookIncludes, titleCommand, hiddenLines, definitionLists, githubAnchors],
  math: true,
  mathBrackets: '\\\\',
  emoji: true,
  wikiLinks: true,
  prefersReferences: true,
}
