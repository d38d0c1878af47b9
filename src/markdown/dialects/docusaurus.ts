import { codeOptions } from '../syntax/code-options.ts'
import { admonitions, blockComponents, inlineToc } from '../syntax/docusaurus/blocks.ts'
import { highlightComments } from '../syntax/docusaurus/code.ts'
import { markdownInElements, noIndentedCode } from '../syntax/docusaurus/layout.ts'
import { escapedIds, siteLinks } from '../syntax/docusaurus/links.ts'
import { expressions, mdx, mdxCodeBlocks } from '../syntax/docusaurus/mdx.ts'
import { partials } from '../syntax/docusaurus/partials.ts'
import type { Dialect } from './types.ts'

/** Docusaurus 3, which reads `.md` as MDX too. Its heading ids are GitHub's. */
export const docusaurus: Dialect = {
  extensions: [
    partials,
    mdxCodeBlocks,
    mdx,
    noIndentedCode,
    markdownInElements,
    admonitions,
    blockComponents,
    inlineToc,
    codeOptions,
    highlightComments,
    siteLinks,
    escapedIds,
    expressions,
  ],
  emoji: true,
}
