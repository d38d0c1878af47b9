import type { Nodes } from 'mdast'
import type { Properties } from './nodes.ts'

const ATTRIBUTE = /([#.])([^\s{}"'=]+)|([a-z][\w:.-]*)(?:=(?:"([^"]*)"|'([^']*)'|([^\s{}"']+)))?/gi

/**
 * Reads `#id .class key=value`, and gives `undefined` for anything else. A key with no value, such as `download`,
 * counts only with `bareKeys`.
 */
export function parseAttributes(written: string, { bareKeys = false } = {}): Properties | undefined {
  const attributes = written.length > 2000 ? [] : [...written.matchAll(ATTRIBUTE)]
  if (attributes.length === 0 || written.replace(ATTRIBUTE, '').trim()) return undefined
  const properties: Properties = {}
  const classes: string[] = []
  for (const [whole, mark, marked, key, ...values] of attributes) {
    if (whole === key && !bareKeys) return undefined
    const name = mark ? { '#': 'id', '.': 'class' }[mark]! : key!.toLowerCase()
    const value = marked ?? (whole === key ? key : values.join(''))
    if (name === 'class') properties.className = (classes.push(value), classes)
    else if (name !== 'constructor') properties[name] = value
  }
  return properties
}

/** Classes add to those that the node has. */
export function addAttributes(node: Nodes, properties: Properties): void {
  const old = node.data?.hProperties
  const className = [old?.className ?? [], properties.className ?? []].flat().map(String)
  node.data = { ...node.data, hProperties: { ...old, ...properties, ...(className.length > 0 && { className }) } }
}
