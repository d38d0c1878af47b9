import { decodeHTML } from 'entities/decode'
import type { Work } from '../work.ts'
import { BLOCKS, UNSEEN, wholeOf, type Whole } from './elements.ts'
import { isElement, parseTree, type Element, type Node } from './tree.ts'

/** Stands in a passage's text for an image, a formula or another `Whole`. */
export const WHOLE = '\ufffc'

/** A text node, a line break or a `Whole`. */
export interface Piece {
  node: Node
  /** Where it starts in its passage's text. */
  at: number
  text: string
  whole?: Whole
}

/** The words between two edges of blocks: a paragraph, a heading, a cell, a block of code. */
export interface Passage {
  block: Element
  /** The list item or table row that it stays together with. */
  row?: Element
  pieces: Piece[]
  /** With entities decoded, and its white space as written. */
  text: string
  /** The same for two passages that read the same. */
  key: string
  isCode: boolean
  /** Where its links lead, as written. */
  links: string[]
}

/** A place between two blocks. */
export interface Slot {
  offset: number
  parent: Element
}

export interface ReadPage {
  html: string
  root: Element
  title: Passage
  passages: Passage[]
  slots: Slot[]
}

export function readPage(html: string, imageKey: (url: string) => string, work: Work): ReadPage {
  const root = parseTree(html, work)
  const page: ReadPage = { html, root, title: emptyPassage(root), passages: [], slots: [] }
  let current: Passage | undefined

  const add = (passage: Passage, node: Node, text: string, whole?: Whole) => {
    passage.pieces.push({ node, at: passage.text.length, text, whole })
    passage.text += text
    passage.key += whole ? `${WHOLE}${whole.key}${WHOLE}` : text
  }
  const textOf = ({ start, end }: Node) => {
    const written = html.slice(start, end)
    return (written.includes('&') ? decodeHTML(written) : written).replaceAll(WHOLE, '\ufffd')
  }
  const endPassage = () => {
    if (current && (current.key = keyOf(current))) page.passages.push(current)
    current = undefined
  }

  function visit(parent: Element, block: Element, isCode: boolean): void {
    const passage = () => (current ??= emptyPassage(block, isCode))
    for (const node of parent.children) {
      if (!isElement(node)) add(passage(), node, textOf(node))
      else if (node.name === 'br') add(passage(), node, '\n')
      else if (node.name === 'title' && page.title.block === root) readTitle(node)
      else if (!UNSEEN.has(node.name)) {
        const whole = wholeOf(node, html, imageKey)
        if (whole) add(passage(), node, WHOLE, whole)
        else if (BLOCKS.has(node.name)) visitBlock(node, isCode || node.name === 'pre')
        else {
          if (node.name === 'a' && node.attributes.href) passage().links.push(node.attributes.href)
          visit(node, block, isCode)
        }
      }
    }
  }

  function readTitle(element: Element): void {
    page.title = emptyPassage(element)
    for (const node of element.children) add(page.title, node, textOf(node))
    page.title.key = keyOf(page.title)
  }

  function visitBlock(block: Element, isCode: boolean): void {
    const addSlot = (offset: number) => {
      if (!/^(html|head|body)$/.test(block.name)) page.slots.push({ offset, parent: block.parent! })
    }
    endPassage()
    addSlot(block.start)
    block.first = page.passages.length
    visit(block, block, isCode)
    endPassage()
    // An empty cell still takes its place in a row.
    if (block.first === page.passages.length && /^t[dh]$/.test(block.name)) page.passages.push(emptyPassage(block))
    block.past = page.passages.length
    addSlot(block.end)
    if (block.name !== 'li' && block.name !== 'tr') return
    const inside = page.passages.slice(block.first)
    work.spend(inside.length / 10)
    if (inside.every(({ row }) => !row)) for (const passage of inside) passage.row = block
  }

  visit(root, root, false)
  endPassage()
  root.past = page.passages.length
  page.slots.push({ offset: html.length, parent: root })
  work.spend(page.passages.length * 4)
  return page
}

function emptyPassage(block: Element, isCode = false): Passage {
  return { block, row: undefined, pieces: [], text: '', key: '', isCode, links: [] }
}

function keyOf({ key, isCode }: Passage): string {
  return isCode ? key.replace(/^\n+/, '').trimEnd() : key.replace(/\s{2,}|[^\S ]/g, ' ').trim()
}

/** Offsets in the page of a passage's start and end. */
export function spanOf({ pieces, block }: Passage): [number, number] {
  return [pieces[0]?.node.start ?? block.contentStart, pieces.at(-1)?.node.end ?? block.contentStart]
}

/** The pieces that lie in a stretch of a passage's text, even partly. */
export function piecesIn({ pieces }: Passage, from: number, to: number): Piece[] {
  let first = 0
  for (let past = pieces.length; first < past;) {
    const middle = (first + past) >>> 1
    if (pieces[middle]!.at + pieces[middle]!.text.length <= from) first = middle + 1
    else past = middle
  }
  let past = first
  while (from < to && past < pieces.length && pieces[past]!.at < to) past++
  return pieces.slice(first, past)
}

export const partOf = ({ at, text }: Piece, from: number, to: number): string =>
  text.slice(Math.max(0, from - at), to - at)

/** A stretch of a passage as plain words on one line. */
export function plainText(passage: Passage, from = 0, to = passage.text.length): string {
  const texts = piecesIn(passage, from, to).map((piece) => piece.whole?.label ?? partOf(piece, from, to))
  return texts.join('').replace(/\s+/g, ' ')
}
