import type { Root } from 'mdast'
import { materializeMdastTree, MdastReader } from 'satteri'

/** What we use of satteri's compiled module. */
export interface Binding {
  parseMdastWire(source: string, features: number, mdx: false, positions: true): Uint8Array
}

// satteri's feature bits: tables, footnotes, strikethrough, task lists and autolinks.
const GFM = (1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 11)

/** Nothing for a source with a character that satteri replaces or drops. */
export function parseWithSatteri(binding: Binding, source: string): Root | undefined {
  if (source.includes('\0') || source.includes('\r') || source.includes('\ufeff')) return undefined
  if (!(source as string & { isWellFormed(): boolean }).isWellFormed()) return undefined
  try {
    return materializeMdastTree(new MdastReader(binding.parseMdastWire(source, GFM, false, true)))
  } catch {
    // It panicked or ran out of memory.
    return undefined
  }
}
