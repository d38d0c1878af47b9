import { Parser } from 'htmlparser2'
import { REVIEW_LIMITS, TooDifferent, type Work } from '../work.ts'

export interface Element {
  name: string
  /** As written, with their entities. */
  attributes: Record<string, string>
  /** Offsets of its `<`, and past its name, its start tag and its whole. */
  start: number
  nameEnd: number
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

/** A page as a tree that knows where each node is written. The root has no name. */
export function parseTree(html: string, work: Work): Element {
  if (html.length > REVIEW_LIMITS.pageLength) throw new TooDifferent()
  work.spend(html.length / 6)
  const root = newElement('', 0, 0, undefined)
  let open = root
  let depth = 0
  let nameEnd = 0
  const parser: Parser = new Parser(
    {
      onopentagname: () => void (nameEnd = parser.endIndex),
      onattribute: () => work.spend(3),
      onopentag(name, attributes) {
        work.spend(10 + depth / 10)
        if (++depth > REVIEW_LIMITS.depth) throw new TooDifferent()
        const element = newElement(name, html.lastIndexOf('<', nameEnd - 1), nameEnd, open)
        element.attributes = attributes
        element.contentStart = html.indexOf('>', parser.endIndex) + 1 || html.length
        open.children.push(element)
        open = element
      },
      onclosetag(name, isImplied) {
        // A start tag that the page ends in is closed, but was never opened.
        if (name !== open.name) return
        const written = isImplied ? 0 : html.indexOf('>', parser.endIndex) + 1
        open.end = written || (open.children.at(-1)?.end ?? open.contentStart)
        open = open.parent!
        depth--
      },
      ontext(text) {
        work.spend(6)
        open.children.push({ start: parser.endIndex + 1 - text.length, end: parser.endIndex + 1 })
      },
    },
    { decodeEntities: false },
  )
  parser.end(html)
  root.end = html.length
  return root
}

function newElement(name: string, start: number, nameEnd: number, parent: Element | undefined): Element {
  return { name, attributes: {}, start, nameEnd, contentStart: 0, end: 0, parent, children: [], first: 0, past: 0 }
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
