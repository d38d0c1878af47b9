import { attributeLists } from '../syntax/attribute-lists.ts'
import { calls } from '../syntax/calls.ts'
import { definitionLists } from '../syntax/definition-lists.ts'
import { fenceAttributes } from '../syntax/fence-attributes.ts'
import { blockAttributes } from '../syntax/kramdown/block-attributes.ts'
import { kramdownExtensions } from '../syntax/kramdown/extensions.ts'
import { headlessTables } from '../syntax/kramdown/tables.ts'
import { abbreviations } from '../syntax/mkdocs/abbreviations.ts'
import { barsInCode, spacedAddresses, spacedReferences, tightDefinitions } from '../syntax/mkdocs/lenient.ts'
import { rawHtml } from '../syntax/mkdocs/raw-html.ts'
import { smartPunctuation } from '../syntax/smart-punctuation.ts'
import type { Dialect } from './types.ts'

/** kramdown, which is as lenient as Python-Markdown in much. Its Liquid is filled in before, in render/posts/calls. */
export const jekyll: Dialect = {
  extensions: [
    kramdownExtensions,
    calls,
    rawHtml(true),
    headlessTables,
    barsInCode,
    spacedAddresses,
    spacedReferences,
    tightDefinitions,
    blockAttributes(/^\{:(?![:/])(.*)\}$/),
    definitionLists,
    fenceAttributes,
    attributeLists,
    ...abbreviations,
    smartPunctuation({}),
  ],
  math: true,
  mathBrackets: '\\\\',
}
