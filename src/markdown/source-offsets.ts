import { decodeHTMLStrict } from 'entities/decode'
import type { Html, Text } from 'mdast'
import { endOf, startOf } from './document.ts'

const PUNCTUATION = /[!-/:-@[-`{-~]/
const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[\da-z]{1,31});/iy

/**
 * Where each character of a node's value is written, and then where the node ends. The two differ by escapes and
 * entities (in text only), and by the indentation and `>` that start a line.
 */
export function sourceOffsets(node: Text | Html, source: string): Uint32Array {
  const { value } = node
  const end = endOf(node)
  const offsets = new Uint32Array(value.length + 1).fill(end)
  for (let at = startOf(node), index = 0; at < end && index < value.length;) {
    const written = node.type === 'text' ? encodedAt(source, at) : undefined
    if (written) {
      offsets.fill(at, index, (index += written.stands))
      at += written.length
    } else if (source[at] === value[index] || source[at] === '\0') offsets[index++] = at++
    // A tab that is only partly indentation leaves spaces.
    else if (source[at] === '\t' && value[index] === ' ' && node.type === 'html') offsets[index++] = at
    else at++
  }
  return offsets
}

/** The length of the escape or entity at `at`, and how many characters it stands for. */
function encodedAt(source: string, at: number): { length: number; stands: number } | undefined {
  if (source[at] === '\\') return PUNCTUATION.test(source.charAt(at + 1)) ? { length: 2, stands: 1 } : undefined
  if (source[at] !== '&') return undefined
  ENTITY.lastIndex = at
  const entity = ENTITY.exec(source)?.[0] ?? ''
  const decoded = decodeHTMLStrict(entity)
  return decoded === entity ? undefined : { length: entity.length, stands: decoded.length }
}

export function isEscaped(source: string, at: number): boolean {
  let start = at
  while (source[start - 1] === '\\') start--
  return (at - start) % 2 === 1
}
