// `/// name | argument`, then options as indented YAML, the body, and a line of as many slashes.
import type { RootContent } from 'mdast'
import { parse } from 'yaml'
import { orUndefined } from '../../../source/or-undefined.ts'
import { isMap } from '../../../source/plain.ts'
import { addAttributes, parseAttributes } from '../../attributes.ts'
import { callout } from '../../blocks/callout.ts'
import { append, container, label } from '../../blocks/container.ts'
import { tab } from '../../blocks/tabs.ts'
import type { BlockParts, Extension } from '../../dialects/types.ts'
import { linesOf } from '../../prose-lines.ts'

type Options = Record<string, unknown>
/** Makes the node of one kind of block. */
export type SlashBlock = (parts: BlockParts, options: Options, argument: string) => RootContent | undefined

const OPENING = /^(\/{3,}) *([\w-]+) *(?:\| *|$)/
const MOST_OPTION_LINES = 50

export function slashBlocks(kinds: Map<string, SlashBlock>): Extension {
  return {
    trigger: /\/\/\/ *\w/,
    block(line, below) {
      const [opening = '', slashes, name = ''] = OPENING.exec(line) ?? []
      const make = kinds.get(name.toLowerCase())
      if (!make) return undefined
      const lines: string[] = []
      while (lines.length < MOST_OPTION_LINES && /^ {4,}\S/.test(below(lines.length + 1) ?? ''))
        lines.push(below(lines.length + 1)!)
      const options = lines.length > 0 ? optionsIn(lines.join('\n')) : undefined
      const title = { start: opening.length, end: Math.max(opening.length, line.trimEnd().length) }
      return {
        title,
        optionLines: options ? lines.length : 0,
        closes: (later) => later === slashes,
        node(parts) {
          const node = make(parts, options ?? {}, line.slice(title.start, title.end))
          // A tab's node is its whole group.
          if (node && name !== 'tab' && isMap(options?.attrs)) addAttributes(node, propertiesOf(options.attrs))
          return node
        },
      }
    },
  }
}

/** Indented lines that are no YAML map are the start of the body. */
function optionsIn(text: string): Options | undefined {
  if (text.length > 5000) return undefined
  const options = orUndefined((): unknown => parse(text, { logLevel: 'error', maxAliasCount: 0 }))
  return isMap(options) ? options : undefined
}

function propertiesOf(attributes: Options) {
  const written = Object.entries(attributes).map(([key, value]) => `${key}="${String(value).replaceAll('"', '')}"`)
  return parseAttributes(written.join(' ')) ?? {}
}

const kindIn = ({ type }: Options, otherwise: string) => (typeof type === 'string' && type) || otherwise

export function admonitionBlock(kind?: string, title?: string): SlashBlock {
  return (parts, options) =>
    callout(titled(parts, title), { kind: kind ?? kindIn(options, 'note'), isUntitled: !kind && !options.type })
}

export function detailsBlock(kind?: string, title?: string): SlashBlock {
  return (parts, options) =>
    callout(titled(parts, title), { kind: kind ?? kindIn(options, 'details'), fold: options.open ? 'open' : 'closed' })
}

const titled = (parts: BlockParts, value?: string): BlockParts =>
  value && parts.title.length === 0 ? { ...parts, title: [{ type: 'text', value }] } : parts

export const tabBlock: SlashBlock = (parts, options) =>
  tab(parts, { isFirst: options.new === true, isDefault: options.select === true })

/** `/// html | div.class#id[key=value]` */
export const htmlBlock: SlashBlock = ({ children, position }, _options, argument) => {
  const tag = /^[a-z][a-z\d-]*/i.exec(argument)?.[0]
  if (!tag) return undefined
  const written = argument
    .slice(tag.length)
    .replace(/\[((?:"[^"]*"|'[^']*'|[^\]"'])*)\]|[.#]/g, (all, inner?: string) => ` ${inner ?? all}`)
  return container(tag, parseAttributes(written, { bareKeys: true }) ?? {}, children, position)
}

/** Paragraphs are terms, and the items of a list are their definitions. */
export const definitionBlock: SlashBlock = ({ children, position, doc }) => {
  const list = container('dl', {}, [], position)
  for (const node of children) {
    if (node.type === 'list')
      for (const item of node.children) append(list, container('dd', {}, item.children, item.position))
    else if (node.type === 'paragraph') for (const line of linesOf(node, doc)) append(list, label('dt', {}, line))
    else append(list, container('dd', {}, [node], node.position))
  }
  return list
}
