import { calls } from '../syntax/calls.ts'
import { definitionLists } from '../syntax/definition-lists.ts'
import { fenceAttributes } from '../syntax/fence-attributes.ts'
import { htmlComments } from '../syntax/html-comments.ts'
import { blockAttributes } from '../syntax/kramdown/block-attributes.ts'
import { smartPunctuation } from '../syntax/smart-punctuation.ts'
import type { Dialect } from './types.ts'

/** Goldmark, as Hugo sets it up. Its shortcodes are filled in before, in render/posts/calls. */
export const hugo: Dialect = {
  extensions: [
    calls,
    htmlComments,
    blockAttributes(/^\{ ?((?:[.#]|class=)[^{}]*)\}$/),
    definitionLists,
    fenceAttributes,
    smartPunctuation({}),
  ],
  mathBrackets: '\\',
}
