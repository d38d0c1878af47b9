// What listings, feeds and a table of contents quote of a post.
import type { Heading, Nodes, Root } from 'mdast'
import { escapeHtml } from '../html/escape.ts'
import { FOLD_END, FOLD_START } from '../source/notebook-folds.ts'
import { withDeadline } from './deadline.ts'
import { startOf, type Document } from './document.ts'
import { idOf } from './extensions/heading-ids.ts'
import { oneLine, plainText, summaryOf, type Reading } from './plain-text.ts'
import type { Survey } from './survey.ts'
import type { RenderedMarkdown } from './types.ts'

type Quotable = Pick<RenderedMarkdown, 'headings' | 'summary'>

/** TeX that a reader could not take for text. */
const NEEDS_CONVERTING = /[\\^_{]/

/** Call it before math is written, and what it gives afterwards: a heading's `html` holds the finished math. */
export async function quotable(tree: Root, survey: Survey, doc: Document, macroFile?: string): Promise<() => Quotable> {
  const read = (reading?: Reading): Quotable => ({
    headings: survey.headings.map((node) => ({
      level: node.depth,
      id: idOf(node),
      text: oneLine(plainText(node, reading)),
    })),
    summary: summaryOf(withoutFolded(tree), survey.html, reading),
  })
  let hasTex = false
  let quoted = read((node) => {
    hasTex ||= node.type !== 'text' && NEEDS_CONVERTING.test(node.value)
    return node.value
  })
  if (hasTex) {
    const [{ mathAsText }, { Macros }] = await Promise.all([
      import('./math/math-as-text.ts'),
      import('./math/temml-macros.ts'),
    ])
    const convert = () => {
      const macros = new Macros(macroFile)
      for (const { node } of survey.math) macros.read(node.value)
      return read(({ type, value }) =>
        type !== 'text' && NEEDS_CONVERTING.test(value) ? mathAsText(value, macros) : value,
      )
    }
    const hint = 'Simplify it and the macros that it uses.'
    quoted = withDeadline(convert, () => ({ span: { offset: 0, length: 1 }, what: "Quoting this post's math", hint }))
  }
  const math = new Set<Nodes>(survey.math.map(({ node }) => node))
  return () => {
    const { headings } = quoted
    if (math.size > 0) headings.forEach((each, index) => Object.assign(each, withMath(survey.headings[index]!, math)))
    if (doc.rawHeadings.length === 0) return quoted
    const placed = headings.map((heading, index) => ({ offset: startOf(survey.headings[index]!), heading }))
    const all = [...placed, ...doc.rawHeadings].sort((a, b) => a.offset - b.offset)
    return { ...quoted, headings: all.map(({ heading }) => heading) }
  }
}

/** What a notebook folds may be an answer, which a summary would give away. */
function withoutFolded(tree: Root): Root {
  let depth = 0
  const children = tree.children.filter((node) => {
    const html = node.type === 'html' && node.isFinished ? node.value : ''
    if (html.startsWith(FOLD_START)) depth++
    else if (html === FOLD_END && depth > 0) depth--
    return depth === 0
  })
  return { ...tree, children }
}

function withMath(heading: Heading, math: Set<Nodes>): { html: string } | undefined {
  let hasMath = false
  const write = (node: Nodes): string => {
    if (math.has(node) && node.type === 'html') return ((hasMath = true), node.value.replace(/<\/?a\b[^>]*>/g, ''))
    return 'children' in node ? node.children.map(write).join('') : escapeHtml(plainText(node))
  }
  const html = oneLine(write(heading))
  return hasMath ? { html } : undefined
}
