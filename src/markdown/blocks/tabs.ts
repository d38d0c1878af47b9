import type { RootContent } from 'mdast'
import type { BlockParts } from '../dialects/types.ts'
import type { Container } from '../nodes.ts'
import { append, container, isContainer, label } from './container.ts'

type Parts = Pick<BlockParts, 'children' | 'before' | 'position'>

/** A tab, in the group of the one just before it unless it `isFirst`. */
export function tab(
  { title, children, before, position }: Parts & { title: BlockParts['title'] | string },
  { isDefault = false, isFirst = false } = {},
): Container {
  const last = before.at(-1)
  const joins = !isFirst && isContainer(last, 'goo-tabs')
  const group = joins ? (before.pop(), last) : container('div', { className: ['goo-tabs'] }, [], position)
  const name = label('p', { className: ['goo-tab-label'] }, title.length ? title : String(group.children.length + 1))
  const properties = { className: ['goo-tab'], ...(isDefault && { 'data-default': '' }) }
  return append(group, container('div', properties, [name, ...children], position))
}

/** A block that holds tabs. Fenced code in it is a tab too, named by its `[label]`, its title or its language. */
export function tabs({ children }: Parts): RootContent[] {
  const nodes: RootContent[] = []
  for (const node of children) {
    const last = nodes.at(-1)
    if (node.type === 'code') {
      const named = /(?:^|\s)(?:\[(.+)\]|title=(?:"([^"]*)"|'([^']*)'))/.exec(node.meta?.slice(0, 1000) ?? '')
      if (named) node.meta = node.meta!.replace(named[0], '')
      const title = named?.slice(1).join('') ?? /^[\w+#-]*/.exec(node.lang ?? '')![0]
      nodes.push(tab({ title, children: [node], before: nodes, position: node.position }))
    } else if (isContainer(node, 'goo-tabs') && isContainer(last, 'goo-tabs'))
      for (const each of node.children) append(last, each)
    else nodes.push(node)
  }
  return nodes
}
