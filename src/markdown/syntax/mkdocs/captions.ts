import { container } from '../../blocks/container.ts'
import type { Document } from '../../document.ts'
import type { SlashBlock } from './slash-blocks.ts'

/**
 * Makes a figure of the block before it. With `<` in its argument, the caption comes first. With a `noun` it is numbered,
 * on from the last of its kind or from a number in its argument.
 */
export function captionBlock(noun?: string): SlashBlock {
  const lastNumbers = new WeakMap<Document, number>()
  return ({ children, before, position, doc }, _options, argument) => {
    if (noun) {
      const number = Number(/^[<> ]*(\d{1,9})(?!\S)/.exec(argument)?.[1] ?? (lastNumbers.get(doc) ?? 0) + 1)
      lastNumbers.set(doc, number)
      const [first] = children
      const at = position && { start: position.start, end: position.start }
      const prefix = {
        type: 'html',
        value: `<span class="caption-prefix">${noun} ${number}.</span> `,
        position: at,
      } as const
      ;(first?.type === 'paragraph' ? first.children : children).unshift(prefix)
    }
    const [shown, caption] = [before.splice(-1), container('figcaption', {}, children, position)]
    const inOrder = argument.startsWith('<') ? [caption, ...shown] : [...shown, caption]
    const id = /#([\w-]+)/.exec(argument)?.[1]
    const figure = container('figure', id ? { id } : {}, inOrder, shown[0]?.position ?? position)
    if (figure.position && position) figure.position = { start: figure.position.start, end: position.end }
    return figure
  }
}
