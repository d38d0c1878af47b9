import type { Definition, Root } from 'mdast'
import { Refusal } from './document.ts'
import { applyExtensions, commonExtensions } from './extend.ts'
import { parserFor } from './parse/parser.ts'
import { readDocument } from './read.ts'
import type { MarkdownProblem, Settings, Span } from './types.ts'

const PLAIN: Settings = { edition: 2, math: 'off', emoji: true, actions: true, highlight: 'classes', parser: 'fast' }

export interface MarkdownTree {
  tree: Root
  definitions: Map<string, Definition>
  problems: MarkdownProblem[]
  /** Where a range of the tree's positions lies in the text that was given. */
  inOriginal(span: Span): Span
}

/** The tree of a text that is read and never rendered, such as a menu. It has emoji, and no `{{ comment … }}`. */
export async function readTree(text: string, path: string): Promise<MarkdownTree | { problems: MarkdownProblem[] }> {
  const parse = await parserFor(PLAIN.parser)
  try {
    const { source, doc, tree } = await readDocument(text, PLAIN, [], (each) => parse(each, path), false)
    const { definitions } = await applyExtensions(tree, doc, PLAIN, [], commonExtensions(PLAIN))
    return {
      tree,
      definitions,
      problems: source.problems,
      inOriginal: (span) => source.inOriginal(span),
    }
  } catch (error) {
    if (error instanceof Refusal) return { problems: [error.problem] }
    throw error
  }
}
