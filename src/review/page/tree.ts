import { visitElements } from '../../html/elements.ts'
import { valueOf } from '../../html/tags.ts'
import { OverBudget } from '../../source/meter.ts'
import { REVIEW_LIMITS, type Work } from '../work.ts'

type Attributes = Record<string, string>

export interface Element {
  name: string
  /** With their entities decoded. */
  attributes: Attributes
  /** Offsets of its `<`, and past its start tag and its whole. */
  start: number
  contentStart: number
  end: number
  parent?: Element
  children: Node[]
  /** The passages inside it are those from `first` up to `past`. */
  first: number
  past: number
}

export interface Text {
  start: number
  end: number
}

export type Node = Element | Text

export const isElement = (node: Node): node is Element => 'name' in node

/** It ends with its start tag until it is closed. */
function newElement(name: string, attributes: Attributes, start: number, end: number, parent?: Element): Element {
  return { name, attributes, start, contentStart: end, end, parent, children: [], first: 0, past: 0 }
}

/** A page as a tree that knows where each node is written. The root has no name, and a comment is named `!`. */
export function parseTree(html: string, work: Work): Element {
  if (html.length > REVIEW_LIMITS.pageLength) throw new OverBudget()
  work.charge(html.length / 6)
  const root = newElement('', {}, 0, 0)
  root.end = html.length
  let parent = root
  let depth = 0
  visitElements(html, {
    open(tag) {
      work.charge(10 + depth / 10 + 3 * tag.attributes.size)
      if (++depth > REVIEW_LIMITS.depth) throw new OverBudget()
      const { name, start, end } = tag
      const attributes = Object.fromEntries([...tag.attributes.keys()].map((key) => [key, valueOf(html, tag, key)]))
      const element = newElement(name, attributes, start, end, parent)
      parent.children.push(element)
      parent = element
    },
    close(_tag, _start, end) {
      parent.end = end
      parent = parent.parent!
      depth--
    },
    comment(start, end) {
      work.charge(10)
      parent.children.push(newElement('!', {}, start, end, parent))
    },
    text(start, end) {
      work.charge(6)
      parent.children.push({ start, end })
    },
  })
  return root
}

/** An element and those inside it, in order. */
export function elementsIn(element: Element, found: Element[] = []): Element[] {
  found.push(element)
  for (const child of element.children) if (isElement(child)) elementsIn(child, found)
  return found
}

/** An element and those around it, from the inside out. */
export function lineage(element: Element | undefined): Element[] {
  const found: Element[] = []
  for (; element; element = element.parent) found.push(element)
  return found
}
