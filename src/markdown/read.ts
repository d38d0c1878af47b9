import type { Root } from 'mdast'
import { groupBlocks } from './blocks/group-blocks.ts'
import { markBlocks } from './blocks/mark-blocks.ts'
import type { Extension } from './dialects/types.ts'
import { Document, Refusal } from './document.ts'
import { checkMarks, checkShape } from './limits.ts'
import { readWithMath } from './math/read-math.ts'
import { Source } from './source.ts'
import type { Settings } from './types.ts'

/** After so many, whatever block is still in doubt is left as text with all the others. */
const MOST_ATTEMPTS = 4

export interface Reading {
  source: Source
  /** Its source is the rewritten text, which the tree's positions count in. */
  doc: Document
  tree: Root
}

/** Rewrites a post as its dialect asks, and parses it. */
export async function readDocument(
  text: string,
  settings: Settings,
  extensions: Extension[],
  parse: (doc: Document) => Root | Promise<Root>,
  fillsActions = true,
): Promise<Reading> {
  const read = (doc: Document) => (checkShape(doc), readWithMath(doc, settings, parse))
  if (extensions.length > 0) checkMarks(text)
  const rejected = new Set<number>()
  for (let attempt = 1; ; attempt++) {
    const source = new Source(text, fillsActions)
    const triggered = () => extensions.filter(({ trigger }) => trigger?.test(source.text) ?? true)
    try {
      for (const extension of triggered()) extension.rewrite?.(source)
      const openers = attempt > MOST_ATTEMPTS ? [] : triggered().filter((extension) => 'block' in extension)
      const blocks = markBlocks(source, openers, rejected)
      if (settings.actions) await (await import('./extensions/actions.ts')).markActions(source, read)
      const doc = new Document(source.text)
      const tree = await read(doc)
      const failed = blocks.length > 0 ? groupBlocks(tree, blocks, source.prefix, doc, settings) : []
      if (failed.length === 0) return { source, doc, tree }
      for (const { origin } of failed) rejected.add(origin)
    } catch (error) {
      throw error instanceof Refusal ? error.movedBy(source) : error
    }
  }
}
