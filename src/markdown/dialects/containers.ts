import { callout } from '../blocks/callout.ts'
import { tab, tabs } from '../blocks/tabs.ts'
import { attributeLists } from '../syntax/attribute-lists.ts'
import { codeOptions } from '../syntax/code-options.ts'
import { colonBlocks } from '../syntax/colon-blocks.ts'
import { definitionLists } from '../syntax/definition-lists.ts'

const blocks = colonBlocks((name) => {
  if (name === 'tabs') return tabs
  if (name === 'tab') return (parts) => tab(parts)
  return (parts) => callout(parts, { kind: name, fold: name === 'details' ? 'closed' : undefined })
})

/** What `markdown.containers` adds to any dialect. */
export const CONTAINERS = [blocks, definitionLists, attributeLists, codeOptions]
