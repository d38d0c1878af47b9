import type { Step } from '../diff/align.ts'
import { isChange, type PageDiff } from '../diff/page-diff.ts'
import { mayHold } from '../page/elements.ts'
import type { Passage } from '../page/passages.ts'
import { offsetIn, piecesIn, spanOf } from '../page/ranges.ts'
import type { Element } from '../page/tree.ts'
import type { TagChange } from '../diff/tag-diff.ts'
import { twinsOf, wholly } from './blocks.ts'
import { openMark, RemovedHtml } from './removed-html.ts'
import { tagNotes } from './tag-notes.ts'

/** At one offset, a mark closes before what was removed is put back, and opens after it. */
const ORDER = { closes: 0, notes: 1, restores: 2, opens: 3 }
const SLOTS_TRIED = 200

/**
 * The new page with `<ins>` around what came, and what went put back in `<del>`. Nothing else of it changes, and no
 * mark holds a tag's start without its end. `oldUrl` gives the URL that an old one needs in this page.
 */
export function markPage(
  diff: PageDiff,
  oldUrl: (url: string, tag: string) => string | undefined,
  tags: TagChange[] = [],
): string {
  const { html } = diff.new
  const removed = new RemovedHtml(diff, oldUrl)
  const insertions: { offset: number; order: number; text: string }[] = []
  const insert = (offset: number, order: number, text: string) => void insertions.push({ offset, order, text })
  const come = diff.steps.flatMap((step) => (step.old ? [] : step.new))
  const gone = diff.steps.flatMap((step) => (step.new || diff.withheld.has(step.old) ? [] : step.old))
  const [addedBlocks, goneBlocks] = [wholly(diff.new, come), wholly(diff.old, gone)]
  const slots = diff.new.slots.filter(({ parent }) => !addedBlocks.has(parent))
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
    const twin = twins.get(oldParent)
    let chosen = -1
    for (let at = nextSlot; at < nextSlot + SLOTS_TRIED && (slots[at]?.offset ?? Infinity) <= until; at++) {
      const { parent } = slots[at]!
      if ((chosen < 0 || parent === twin) && mayHold(parent, name)) chosen = at
      if (chosen === at && parent === twin) break
    }
    if (chosen >= 0) insert(slots[(nextSlot = chosen)]!.offset, ORDER.restores, text)
    return chosen >= 0
  }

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
        if (block && !done.has(block))
          insert(block.start + `<${block.name}`.length, ORDER.opens, ` data-goo-added="${change}" `)
        if (block) done.add(block)
        continue
      }
      const block = goneBlocks.get(old.block)
      if (block && !isFull && !tried.has(block)) {
        tried.add(block)
        if (restore(block.name, block.parent!, removed.block(block, change), until)) done.add(block)
      }
      if (block && done.has(block)) continue
      const words = removed.words(old, 0, old.text.length, change)
      const inside = (name: string) =>
        restore(name, old.block, `<${name} data-goo-removed="${change}">${words}</${name}>`, until)
      isFull ||= !(old.row?.name === 'li' ? ['li', 'div'] : ['div', 'li']).some(inside)
      // No place between blocks will take it, so it goes before the next words.
      if (isFull) insert(until, ORDER.restores, removed.words(old, 0, old.text.length, change, ' '))
    }
  }

  let gap: Step[] = []
  let since = 0
  let changedRow: Element | undefined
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
    if (isChange(step) && (!step.new.row || step.new.row !== changedRow)) change++
    if (isChange(step)) changedRow = step.new.row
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
  for (const { offset, text } of tagNotes(tags, diff)) insert(offset, ORDER.notes, text)

  let [marked, copied] = ['', 0]
  for (const { offset, text } of insertions.sort((a, b) => a.offset - b.offset || a.order - b.order)) {
    marked += html.slice(copied, offset) + text
    copied = offset
  }
  return marked + html.slice(copied)
}
