import type { PhrasingContent, RootContent } from 'mdast'
import type { Position } from '../document.ts'
import type { Container, Label, Properties } from '../nodes.ts'

/** An element that holds blocks. */
export function container(
  tag: string,
  properties: Properties,
  children: RootContent[],
  position?: Position,
): Container {
  return { type: 'container', data: { hName: tag, hProperties: properties }, children, position }
}

/** An element that holds one line of text, and is no paragraph of the post: a title, a tab's label or a term. */
export function label(tag: string, properties: Properties, text: PhrasingContent[] | string): Label {
  const children: PhrasingContent[] = typeof text === 'string' ? [{ type: 'text', value: text }] : text
  const [start, end] = [children[0]?.position?.start, children.at(-1)?.position?.end]
  const position = start && end && { start, end }
  return { type: 'label', data: { hName: tag, hProperties: properties }, children, position }
}

export function isContainer(node: RootContent | undefined, tagOrClass: string): node is Container {
  if (node?.type !== 'container') return false
  return node.data.hName === tagOrClass || [node.data.hProperties.className].flat().includes(tagOrClass)
}

/** Adds a block to a container, which then reaches as far. */
export function append(parent: Container, child: RootContent): Container {
  parent.children.push(child)
  if (parent.position && child.position) parent.position = { start: parent.position.start, end: child.position.end }
  return parent
}
