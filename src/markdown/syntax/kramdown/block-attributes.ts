import type { Heading, Nodes, Parents, RootContent } from 'mdast'
import { addAttributes, parseAttributes } from '../../attributes.ts'
import { container } from '../../blocks/container.ts'
import type { Extension } from '../../dialects/types.ts'
import { endOf, startOf } from '../../document.ts'
import type { Properties } from '../../nodes.ts'
import { tableOfContents } from '../table-of-contents.ts'

const lines = new WeakMap<Nodes, Properties>()

/**
 * A line of attributes belongs to the block above it, or else to the one below. `pattern` gives what is between its
 * braces. On a list, `toc` makes a table of contents of it.
 */
export function blockAttributes(pattern: RegExp): Extension {
  const contents = tableOfContents(() => false)
  return {
    block(line) {
      const written = line.length < 2000 ? pattern.exec(line.trim())?.[1] : undefined
      const properties =
        written === undefined
          ? undefined
          : parseAttributes(written.replace(/\}\s*\{:/g, ' ').replace(/(?<=^[\w.#\s-]*\w)(?=[.#])/g, ' '), {
              bareKeys: true,
            })
      if (!properties) return undefined
      return {
        node({ position }) {
          const node: RootContent = { type: 'html', value: '', position }
          lines.set(node, properties)
          return node
        },
      }
    },
    tree({ tree }, doc) {
      if (attach(tree, doc.source)) doc.isEdited = true
    },
    finish(survey, doc) {
      const isListed = ({ data }: Heading) => !String(data?.hProperties?.className).split(/[ ,]/).includes('no_toc')
      contents.finish!(
        Object.create(survey, { headings: { value: survey.headings.filter(isListed) } }) as typeof survey,
        doc,
      )
    },
  }
}

function attach(parent: Parents, source: string): boolean {
  let isEdited = false
  const kept: RootContent[] = []
  let waiting: Properties[] = []
  let lastEnd = -1
  for (const node of parent.children) {
    const properties = lines.get(node)
    if (!properties) {
      if ('children' in node && attach(node, source)) isEdited = true
      kept.push(waiting.reduce(withAttributes, node))
      waiting = []
    } else if (
      kept.length > 0 &&
      waiting.length === 0 &&
      !/\n[ \t>]*\n[ \t>]*$/.test(source.slice(Math.max(lastEnd, startOf(node) - 200), startOf(node)))
    )
      kept.push(withAttributes(kept.pop()!, properties))
    else waiting.push(properties)
    isEdited ||= !!properties
    lastEnd = node.position ? Math.max(0, endOf(node) - 2) : lastEnd
  }
  if (isEdited) parent.children = kept
  return isEdited
}

function withAttributes(node: RootContent, { toc, ...properties }: Properties): RootContent {
  if (toc && node.type === 'list') return container('nav', { className: ['goo-toc'] }, [], node.position)
  if (Object.keys(properties).length === 0) return node
  // These are written as HTML, and so have no element of their own to take them.
  if (['code', 'html', 'math'].includes(node.type)) return container('div', properties, [node], node.position)
  addAttributes(node, properties)
  return node
}
