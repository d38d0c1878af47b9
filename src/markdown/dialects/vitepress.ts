import { attributeLists } from '../syntax/attribute-lists.ts'
import { closingIds } from '../syntax/closing-ids.ts'
import { tableOfContents } from '../syntax/table-of-contents.ts'
import { codeNotations, fenceOptions, twoslash } from '../syntax/vitepress/code.ts'
import { containers, moreAlerts, paragraphAttributes } from '../syntax/vitepress/containers.ts'
import { homePage } from '../syntax/vitepress/home.ts'
import { markdownIncludes, snippets } from '../syntax/vitepress/includes.ts'
import { linkFragments, vitepressSlugs } from '../syntax/vitepress/slugs.ts'
import { vue } from '../syntax/vitepress/vue.ts'
import type { Dialect } from './types.ts'

export const vitepress: Dialect = {
  extensions: [
    markdownIncludes,
    snippets,
    vue,
    containers,
    tableOfContents((line) => /^\[\[toc\]\]$/i.test(line), [2, 3]),
    moreAlerts,
    twoslash,
    fenceOptions,
    codeNotations,
    // Sites that set other marks for attributes, to keep them apart from Vue's, take these.
    closingIds(/%\{#/, /%\{#([^\s{}]+)\}%$/),
    attributeLists,
    paragraphAttributes,
    linkFragments,
  ],
  emoji: true,
  slugs: vitepressSlugs,
  shownOf: homePage,
}
