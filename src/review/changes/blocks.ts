// What became of a page's blocks, as far as their passages tell.
import type { Step } from '../diff/align.ts'
import { FRAME } from '../page/elements.ts'
import type { Passage, ReadPage } from '../page/passages.ts'
import { elementsIn, isElement, lineage, type Element } from '../page/tree.ts'

/** For each block that holds only passages of `list`, the outermost such block around it. */
export function wholly({ root, passages }: ReadPage, list: Passage[]): Map<Element, Element> {
  const chosen = new Set(list)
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

/** The new element that each old one became. */
export function twinsOf(steps: Step[]): Map<Element, Element> {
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
