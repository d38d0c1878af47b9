import type { Nodes, Parents, Root, RootContent } from 'mdast'
import { countUpTo } from '../../source/source-file.ts'
import { endOf, startOf, type Document } from '../document.ts'
import { replaceSpans, type Prose } from '../prose.ts'
import type { Settings } from '../types.ts'
import { findMath, type FoundMath } from './find-math.ts'
import { OPENER } from './rules.ts'

const SYNTAX = /[*_~`[\]<>\\&!|@:.\n]/g
const MOST_TRIES = 3
/** In characters. */
const MOST_READ_AGAIN = 2_000_000

/**
 * The post's tree with math in it. Where the parser took some TeX for Markdown, it reads the post again with the TeX
 * masked, which moves no offset.
 */
export async function readWithMath(
  doc: Document,
  settings: Settings,
  parse: (doc: Document) => Root | Promise<Root>,
): Promise<Root> {
  const tree = await parse(doc)
  if (settings.math === 'off' || doc.source.search(OPENER) < 0) return tree
  let { found, isCutShort } = findMath(tree, doc, settings)
  for (let read = 0; isCutShort && read < MOST_READ_AGAIN; read += doc.source.length + 20_000) {
    const more = findMath(await parse(doc.withSource(mask(doc.source, found))), doc, settings, found.at(-1)!.end)
    ;[found, isCutShort] = [found.concat(more.found), more.isCutShort]
  }
  if (found.every(({ isUntouched }) => isUntouched) && place(tree, found, doc, doc).length === found.length) return tree
  // Masking can turn what held a formula into code or HTML, where no mask may stay.
  for (let tries = 1; ; tries++) {
    const masked = doc.withSource(mask(doc.source, found))
    const corrected = await parse(masked)
    const placed = place(corrected, found, masked, doc)
    if (placed.length === found.length) return corrected
    found = tries < MOST_TRIES ? placed : []
  }
}

/** A block becomes a heading, which also interrupts a paragraph and holds nothing that follows. */
function mask(source: string, found: FoundMath[]): string {
  let masked = ''
  for (const { start, end, isBlock } of found) {
    masked += source.slice(masked.length, start)
    masked += isBlock ? '# '.padEnd(end - start, 'x') : source.slice(start, end).replace(SYNTAX, '$$')
  }
  return masked + source.slice(masked.length)
}

/** Puts the formulas into the tree of `parsed`, and gives those for which there was a place. */
function place(tree: Root, found: FoundMath[], parsed: Document, doc: Document): FoundMath[] {
  const placed = new Set<FoundMath>()
  const starts = found.map(({ start }) => start)
  const within = (node: Nodes) => found.slice(countUpTo(starts, startOf(node) - 1), countUpTo(starts, endOf(node) - 1))
  const nodeOf = (math: FoundMath) => {
    placed.add(math)
    return { value: math.tex, position: doc.position(math.start, math.end) }
  }
  const visit = (parent: Parents) => {
    const inText: FoundMath[] = []
    parent.children.forEach((node, index) => {
      const inside = within(node)
      const [first] = inside
      if (!first) return
      if (first.isBlock && first.start === startOf(node) && (node.type === 'paragraph' || node.type === 'heading')) {
        ;(parent.children as RootContent[])[index] = { type: 'math', meta: null, ...nodeOf(first) }
      } else if (node.type === 'text') for (const math of inside) inText.push(math)
      else if ('children' in node) visit(node)
      else if ('alt' in node) {
        for (const math of inside)
          node.alt = node.alt?.replace(parsed.source.slice(math.start, math.end), () => nodeOf(math).value)
      }
    })
    const inline = inText.filter(({ isBlock }) => !isBlock)
    if (inline.length > 0)
      replaceSpans(parent as Prose, parsed, inline, (math) => ({
        type: 'inlineMath',
        ...nodeOf(math),
        ...(math.isDisplay && { isDisplay: true }),
      }))
  }
  if (found.length > 0) visit(tree)
  return found.filter((math) => placed.has(math))
}
