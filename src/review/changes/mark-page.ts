import { decodeHTML } from 'entities/decode'
import type { Step } from '../diff/align.ts'
import { isChange, type PageDiff } from '../diff/page-diff.ts'
import { FRAME, mayHold } from '../page/elements.ts'
import { piecesIn, spanOf, type Passage, type Piece, type Slot } from '../page/passages.ts'
import { elementsIn, isElement, lineage, type Element } from '../page/tree.ts'
import { openMark, RemovedHtml } from './removed-html.ts'

/** At one offset, a mark closes before what was removed is put back, and opens after it. */
const ORDER = { closes: 0, restores: 1, opens: 2 }

/**
 * The new page with `<ins>` around what came, and what went put back in `<del>`. Nothing else of it changes, and no
 * mark holds a tag's start without its end. `oldUrl` gives the URL that an old one needs in this page.
 */
export function markPage(diff: PageDiff, oldUrl: (url: string, tag: string) => string | undefined): string {
  const { html, slots } = diff.new
  const removed = new RemovedHtml(diff, oldUrl)
  const insertions: { offset: number; order: number; text: string }[] = []
  const insert = (offset: number, order: number, text: string) => void insertions.push({ offset, order, text })
  const addedBlocks = wholly(
    diff.new.root,
    diff.new.passages,
    new Set(diff.steps.flatMap((step) => (step.old ? [] : step.new))),
  )
  const goneBlocks = wholly(
    diff.old.root,
    diff.old.passages,
    new Set(diff.steps.flatMap((step) => (step.new || diff.withheld.has(step.old) ? [] : step.old))),
  )
  const twins = twinsOf(diff.steps)
  let change = 0
  let nextSlot = 0

  function markAdded(passage: Passage, from: number, to: number): void {
    for (const piece of piecesIn(passage, from, to)) {
      insert(offsetIn(piece, from, html), ORDER.opens, openMark('ins', change, piece.whole))
      insert(offsetIn(piece, to, html), ORDER.closes, '</ins>')
    }
  }

  /** Puts a removed block between two offsets, where a browser will leave it, and at best where it was. */
  function restore(name: string, oldParent: Element, text: string, until: number): boolean {
    const fitting: number[] = []
    for (
      let at = nextSlot;
      fitting.length < 50 && at < Math.min(slots.length, nextSlot + 2000) && slots[at]!.offset <= until;
      at++
    )
      if (fits(slots[at]!, name)) fitting.push(at)
    const chosen = fitting.find((at) => slots[at]!.parent === twins.get(oldParent)) ?? fitting[0]
    if (chosen !== undefined) insert(slots[(nextSlot = chosen)]!.offset, ORDER.restores, text)
    return chosen !== undefined
  }
  const fits = ({ parent }: Slot, name: string) => mayHold(parent, name) && !addedBlocks.has(parent)

  /** The steps between two kept passages. */
  function markGap(gap: Step[], since: number, until: number): void {
    while (slots[nextSlot]!.offset < since) nextSlot++
    const done = new Set<Element>()
    const tried = new Set<Element>()
    let isFull = false
    for (const { old, new: current } of gap) {
      if (current) {
        markAdded(current, 0, current.text.length)
        const block = addedBlocks.get(current.block)
        if (block && !done.has(block)) insert(block.nameEnd, ORDER.opens, ` data-goo-added="${change}" `)
        if (block) done.add(block)
        continue
      }
      const block = goneBlocks.get(old.block)
      if (
        block &&
        !isFull &&
        !tried.has(block) &&
        restore(block.name, block.parent!, removed.block(block, change), until)
      )
        done.add(block)
      if (block) tried.add(block)
      if (block && done.has(block)) continue
      const words = removed.words(old, 0, old.text.length, change)
      const inside = (name: string) =>
        restore(name, old.block, `<${name} data-goo-removed="${change}">${words}</${name}>`, until)
      isFull ||= !(old.row?.name === 'li' ? ['li', 'div'] : ['div', 'li']).some(inside)
      if (isFull) insert(until, ORDER.restores, removed.words(old, 0, old.text.length, change, ' '))
    }
  }

  let gap: Step[] = []
  let since = 0
  const endGap = (until: number) => {
    if (gap.length > 0) {
      change++
      markGap(gap, since, until)
    }
    gap = []
  }
  for (const step of diff.steps) {
    if (!step.hunks) {
      gap.push(step)
      continue
    }
    const [start, end] = spanOf(step.new)
    endGap(start)
    since = end
    if (isChange(step)) change++
    step.hunks.forEach((hunk, index) => {
      if (index > 0 && hunk.new[0] - step.hunks[index - 1]!.new[1] > 100) change++
      // Beside what replaces it, or else after the space before it, which is seldom inside a link.
      const [from, to] = hunk.new
      const neighbour = from < to || !/\s/.test(step.new.text[from - 1] ?? '') ? from : from - 1
      const piece = piecesIn(step.new, neighbour, neighbour + 1)[0] ?? step.new.pieces.at(-1)
      insert(piece ? offsetIn(piece, from, html) : start, ORDER.restores, removed.words(step.old, ...hunk.old, change))
      markAdded(step.new, from, to)
    })
  }
  endGap(html.length)

  let [marked, copied] = ['', 0]
  for (const { offset, text } of insertions.sort((a, b) => a.offset - b.offset || a.order - b.order)) {
    marked += html.slice(copied, offset) + text
    copied = offset
  }
  return marked + html.slice(copied)
}

/** For each block that holds only passages of `chosen`, the outermost such block around it. */
function wholly(root: Element, passages: Passage[], chosen: Set<Passage>): Map<Element, Element> {
  const countBefore = [0]
  for (const passage of passages) countBefore.push(countBefore.at(-1)! + Number(chosen.has(passage)))
  const found = new Map<Element, Element>()
  const visit = (element: Element) => {
    const { first, past, name } = element
    const isWhole = first < past && countBefore[past]! - countBefore[first]! === past - first && !FRAME.has(name)
    if (isWhole) for (const inner of elementsIn(element)) found.set(inner, element)
    else for (const child of element.children) if (isElement(child)) visit(child)
  }
  visit(root)
  return found
}

/** The new element that each old one became, as far as their kept passages tell. */
function twinsOf(steps: Step[]): Map<Element, Element> {
  const twins = new Map<Element, Element>()
  for (const step of steps) {
    if (!step.hunks || twins.has(step.old.block)) continue
    const news = lineage(step.new.block)
    for (const [index, old] of lineage(step.old.block).entries()) {
      if (twins.has(old) || old.name !== news[index]?.name) break
      twins.set(old, news[index])
    }
  }
  return twins
}

const entityOffsets = new WeakMap<Piece, number[]>()

/** Where a character of a passage is written in the page, kept within one piece. */
function offsetIn(piece: Piece, index: number, html: string): number {
  const { node, at, text } = piece
  if (index <= at) return node.start
  if (index >= at + text.length) return node.end
  if (text.length === node.end - node.start) return node.start + index - at
  let offsets = entityOffsets.get(piece)
  if (!offsets) {
    entityOffsets.set(piece, (offsets = []))
    for (const { 0: written, index } of html.slice(node.start, node.end).matchAll(/&#?\w*;?|[^&]+/g)) {
      const { length } = decodeHTML(written)
      // Counted from the end, since an entity with no `;` may have letters after it.
      for (let n = 0; n < length; n++) offsets.push(node.start + index + (n && written.length - length + n))
    }
  }
  return offsets[index - at]!
}
