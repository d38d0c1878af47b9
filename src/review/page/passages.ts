import { decodeHTML } from 'entities/decode'
import type { Work } from '../work.ts'
import { BLOCKS, LANDMARKS, UNSEEN, wholeOf, type Whole } from './elements.ts'
import { isElement, parseTree, type Element, type Node } from './tree.ts'

/** Stands in a passage's text for an image, a formula or another `Whole`. */
export const WHOLE = '\ufffc'

/** A page on one side of a comparison. */
export interface Version {
  html: string
  /** The same for two URLs that show the same picture. */
  imageKey: (url: string) => string
  /** The file of the site that a URL leads to, by a name that is the same on both sides. */
  targetOf?: (url: string) => string | undefined
  titleOf?: (path: string) => string | undefined
  /** A post's file, as a URL would name it. */
  source?: string
}

/** A text node, a line break or a `Whole`. */
export interface Piece {
  node: Node
  /** Where it starts in its passage's text. */
  at: number
  text: string
  whole?: Whole
  /** Where the link around it leads, as written. */
  link?: string
}

/** What the blocks around a passage say of it. */
interface Setting {
  block: Element
  isCode: boolean
  /** The nearest of `LANDMARKS` around it, or any `nav`. */
  landmark?: string
  /** A hash of the names of the blocks. */
  place: number
}

/** The words between two edges of blocks: a paragraph, a heading, a cell, a block of code. */
export interface Passage extends Setting {
  /** The list item or table row that it stays together with. */
  row?: Element
  pieces: Piece[]
  /** With entities decoded, and its white space as written. */
  text: string
  /** The same for two passages that read the same. */
  key: string
}

/** A place between two blocks. */
export interface Slot {
  offset: number
  parent: Element
}

export interface ReadPage {
  version: Version
  html: string
  root: Element
  title: Passage
  passages: Passage[]
  slots: Slot[]
}

export function readPage(version: Version, work: Work): ReadPage {
  const { html, imageKey } = version
  const root = parseTree(html, work)
  const top: Setting = { block: root, isCode: false, place: 0 }
  const page: ReadPage = { version, html, root, title: emptyPassage(top), passages: [], slots: [] }
  let current: Passage | undefined
  let link: string | undefined

  const add = (passage: Passage, node: Node, text: string, whole?: Whole) => {
    passage.pieces.push({ node, at: passage.text.length, text, whole, link })
    passage.text += text
    passage.key += whole ? `${WHOLE}${whole.key}${WHOLE}` : text
  }
  const textOf = ({ start, end }: Node) => {
    const written = html.slice(start, end)
    return (written.includes('&') ? decodeHTML(written) : written).replaceAll(WHOLE, '\ufffd')
  }
  const endPassage = () => {
    work.charge(current ? 15 : 0)
    if (current && (current.key = keyOf(current))) page.passages.push(current)
    current = undefined
  }

  function visit(parent: Element, setting: Setting): void {
    const passage = () => (current ??= emptyPassage(setting))
    for (const node of parent.children) {
      if (!isElement(node)) add(passage(), node, textOf(node))
      else if (node.name === 'br') add(passage(), node, '\n')
      else if (node.name === 'title' && page.title.block === root) readTitle(node)
      else if (!UNSEEN.has(node.name)) {
        const whole = wholeOf(node, html, imageKey)
        work.charge(whole ? 40 + (node.end - node.start) / 2 : 0)
        if (whole) add(passage(), node, WHOLE, whole)
        else if (BLOCKS.has(node.name)) visitBlock(within(setting, node))
        else {
          const outer = link
          if (node.name === 'a') link = node.attributes.href
          visit(node, setting)
          link = outer
        }
      }
    }
  }

  function readTitle(element: Element): void {
    page.title = emptyPassage(within(top, element))
    for (const node of element.children) add(page.title, node, textOf(node))
    page.title.key = keyOf(page.title)
  }

  function visitBlock(setting: Setting): void {
    const { block } = setting
    work.charge(15)
    const addSlot = (offset: number) => {
      if (!/^(html|head|body)$/.test(block.name)) page.slots.push({ offset, parent: block.parent! })
    }
    endPassage()
    addSlot(block.start)
    block.first = page.passages.length
    visit(block, setting)
    endPassage()
    // An empty cell still takes its place in a row.
    if (block.first === page.passages.length && /^t[dh]$/.test(block.name)) page.passages.push(emptyPassage(setting))
    block.past = page.passages.length
    addSlot(block.end)
    if (block.name !== 'li' && block.name !== 'tr') return
    const inside = page.passages.slice(block.first)
    work.charge(inside.length / 10)
    if (inside.every(({ row }) => !row)) for (const passage of inside) passage.row = block
  }

  visit(root, top)
  endPassage()
  root.past = page.passages.length
  page.slots.push({ offset: html.length, parent: root })
  return page
}

function within(outer: Setting, block: Element): Setting {
  const { name } = block
  return {
    block,
    isCode: outer.isCode || name === 'pre',
    landmark: outer.landmark !== 'nav' && LANDMARKS.has(name) ? name : outer.landmark,
    place: [...name].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), outer.place) | 0,
  }
}

function emptyPassage({ block, isCode, landmark, place }: Setting): Passage {
  return { block, isCode, landmark, place, row: undefined, pieces: [], text: '', key: '' }
}

function keyOf({ key, isCode }: Passage): string {
  return isCode ? key.replace(/^\n+/, '').trimEnd() : key.replace(/\s{2,}|[^\S ]/g, ' ').trim()
}
