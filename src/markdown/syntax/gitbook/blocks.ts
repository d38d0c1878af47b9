import { callout } from '../../blocks/callout.ts'
import { container } from '../../blocks/container.ts'
import { tab } from '../../blocks/tabs.ts'
import type { Block, Extension } from '../../dialects/types.ts'
import { BLOCKS, valueIn } from './tags.ts'

export const blocks: Extension = {
  trigger: /\{%/,
  block(line) {
    const [, name = '', attributes = ''] = /^\{% ([a-z]+)( .*)%\}$/.exec(line) ?? []
    if (!BLOCKS.test(name)) return undefined
    return { closes: (later) => later === `{% end${name} %}`, node: nodeFor(name, attributes) }
  },
}

function nodeFor(name: string, attributes: string): Block['node'] {
  const [title, style = '', numbers] = ['title', 'style', 'lineNumbers'].map((key) => valueIn(attributes, key))
  return (parts) => {
    const { children, position } = parts
    if (name === 'hint') return callout(parts, { kind: /^[a-z]+$/.test(style) ? style : 'info', isUntitled: true })
    if (name === 'tab') return tab({ ...parts, title: title ?? '' })
    if (name === 'stepper') return container('ol', {}, children, position)
    if (name === 'step') return container('li', {}, children, position)
    for (const node of name === 'code' ? children : [])
      if (node.type === 'code') node.options = { caption: title, firstLine: numbers === 'true' ? 1 : undefined }
    return children
  }
}
