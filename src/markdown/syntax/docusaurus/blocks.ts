import type { RootContent } from 'mdast'
import { parseAttributes } from '../../attributes.ts'
import { callout } from '../../blocks/callout.ts'
import { isContainer } from '../../blocks/container.ts'
import { tab } from '../../blocks/tabs.ts'
import type { Block, Extension } from '../../dialects/types.ts'
import type { Container } from '../../nodes.ts'
import { colonBlocks } from '../colon-blocks.ts'
import { isTag, scan, type Tag } from '../components/scan.ts'
import { asText, attributeOf, stringIn } from '../components/tags.ts'
import { tableOfContents } from '../table-of-contents.ts'

/** The theme's components that Goo has a block for. */
export const BLOCK_COMPONENT = /^(?:Tabs|TabItem|Admonition|TOCInline)$/

const KINDS = /^(?:note|tip|info|warning|danger|caution|important|success|secondary)$/

export const admonitions = colonBlocks((name, attributes) => {
  if (!KINDS.test(name)) return undefined
  const { id, className } = parseAttributes(attributes.replace(/(?<=\w)[.#](?!.*")/g, ' $&')) ?? {}
  const options = { id, classes: className }
  return (parts) => callout(parts, { kind: name === 'secondary' ? 'note' : name, ...options })
})

export const inlineToc = tableOfContents((line) => /^<TOCInline\b.*\/>$/.test(line), [2, 3])

/** The `value` of each tab, by which its group names it. */
const values = new WeakMap<RootContent, string>()

/** `<Tabs>`, `<TabItem>` and `<Admonition>`, each tag on a line of its own by now. */
export const blockComponents: Extension = {
  trigger: /<(?:Tab|Admonition)/,
  block(line) {
    const [tag] = /^<(?:Tabs|TabItem|Admonition)\b/.test(line) ? scan(line, 'mdx').filter(isTag) : []
    if (tag?.type !== 'open' || !BLOCK_COMPONENT.test(tag.name)) return undefined
    const title = tag.name === 'Admonition' ? asText(attributeOf(tag, 'title') ?? '') : ''
    return { title, closes: (later) => later.replace(' >', '>') === `</${tag.name}>`, node: nodeFor(tag) }
  },
}

function nodeFor(tag: Tag): Block['node'] {
  const [type = '', value = '', label] = ['type', 'value', 'label'].map((name) => attributeOf(tag, name))
  if (tag.name === 'Admonition') return (parts) => callout(parts, { kind: KINDS.test(type) ? type : 'info' })
  if (tag.name === 'Tabs') return ({ children }) => (nameTabs(children, tag), children)
  return (parts) => {
    const group = tab({ ...parts, title: label ?? value }, { isDefault: attributeOf(tag, 'default') !== undefined })
    values.set(group.children.at(-1)!, value)
    return group
  }
}

/** A group may give its tabs' labels, as `values={[{label: 'A', value: 'a'}]}`, and say which opens first. */
function nameTabs(children: RootContent[], tag: Tag): void {
  const listed = tag.attributes.find(({ name }) => name === 'values')?.written ?? ''
  const labels = new Map(
    (listed.match(/\{[^{}]*\}/g) ?? []).map((entry) => [propertyOf(entry, 'value'), propertyOf(entry, 'label')]),
  )
  const first = attributeOf(tag, 'defaultValue')
  for (const each of children.flatMap((node) => (isContainer(node, 'goo-tabs') ? node.children : []))) {
    const { data, children: parts } = each as Container
    const [value = '', [name]] = [values.get(each), parts]
    if (value === first) data.hProperties['data-default'] = ''
    if (labels.get(value) && name?.type === 'label') name.children = [{ type: 'text', value: labels.get(value)! }]
  }
}

function propertyOf(object: string, key: string): string | undefined {
  return stringIn(new RegExp(`\\b${key}["']?\\s*:\\s*("[^"]*"|'[^']*')`).exec(object)?.[1] ?? '')
}
