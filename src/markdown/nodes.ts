// What our trees hold beyond plain mdast. The math nodes are those of remark-math, which plugins know.
import type { Literal, Nodes } from 'mdast'

export interface BlockMath extends Literal {
  type: 'math'
  meta?: string | null
}

export interface InlineMath extends Literal {
  type: 'inlineMath'
}

export interface Formula {
  node: BlockMath | InlineMath
  display: boolean
}

declare module 'mdast' {
  interface RootContentMap {
    math: BlockMath
    inlineMath: InlineMath
  }
  interface BlockContentMap {
    math: BlockMath
  }
  interface PhrasingContentMap {
    inlineMath: InlineMath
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
