// What our trees hold beyond plain mdast. The math nodes are those of remark-math, which plugins know.
import type { Data, Literal, Node, Nodes, PhrasingContent, RootContent } from 'mdast'

export interface BlockMath extends Literal {
  type: 'math'
  meta?: string | null
}

export interface InlineMath extends Literal {
  type: 'inlineMath'
  /** It is set on a line of its own. */
  isDisplay?: boolean
}

export interface Formula {
  node: BlockMath | InlineMath
  display: boolean
  isInHtml?: boolean
}

export type Properties = NonNullable<Data['hProperties']>

interface Element extends Node {
  data: Data & { hName: string; hProperties: Properties }
}

/** An element that holds blocks: a callout, a tab, a definition list. */
export interface Container extends Element {
  type: 'container'
  children: RootContent[]
}

/** An element that holds text: a title, a term, or a marked phrase. */
export interface Label extends Element {
  type: 'label'
  children: PhrasingContent[]
}

export type LineMark = 'marked' | 'added' | 'removed'

export interface CodeOptions {
  caption?: string
  /** The number of the first line, where lines are numbered. */
  firstLine?: number
  /** By line, from 0. */
  marks?: (LineMark | undefined)[]
}

declare module 'mdast' {
  interface Code {
    options?: CodeOptions
  }
  interface RootContentMap {
    container: Container
    label: Label
    math: BlockMath
    inlineMath: InlineMath
  }
  interface BlockContentMap {
    container: Container
    math: BlockMath
  }
  interface PhrasingContentMap {
    label: Label
    inlineMath: InlineMath
  }
  interface Html {
    /** A program wrote it, so it holds no math and no author's mistakes. */
    isFinished?: boolean
  }
  interface Text {
    /** The name that an emoji was written with. */
    shortcode?: string
  }
}

/** Turns a node into finished HTML where it stands. */
export function replaceWithHtml(node: Nodes, html: string): void {
  Object.assign(node, { type: 'html', value: html, data: undefined })
}
