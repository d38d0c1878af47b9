// What a pack stores. Each pack carries the code that reads it, so an old one never depends on a newer goo.
import { closeSync, openSync, readSync } from 'node:fs'
import type { Encoding } from '../serve/http/types.ts'

export const FORMAT = 1

/** How every pack begins. Its format number follows. */
export const SIGNATURE = '#!/usr/bin/env node\n// goo pack, format '

/** The value of `GOO_PACK` in a pack. All of it is base64, so no file's name or content is ever read as code. */
export interface PackData {
  blobs: Pieces[]
  /** A `PackIndex`, as JSON. */
  index: Pieces
}

/** Bytes, as one or more strings of base64 to be decoded in turn. */
export type Pieces = string[]

export interface PackIndex {
  format: typeof FORMAT
  basePath: string
  /** The time of every file, in milliseconds since 1970. */
  modified: number
  /** Sorted by path. `content` is a place in `contents`. */
  files: { path: string; content: number; immutable?: true }[]
  contents: StoredContent[]
}

export interface StoredContent {
  size: number
  tag: string
  /** Places in `blobs`. There is at least one. */
  forms: Partial<Record<Encoding | 'identity', number>>
}

export function isPack(file: string): boolean {
  const start = Buffer.alloc(SIGNATURE.length + 1)
  const descriptor = openSync(file, 'r')
  try {
    readSync(descriptor, start)
  } finally {
    closeSync(descriptor)
  }
  // Git may have checked it out with Windows line ends.
  return start.toString().replace('\r', '').startsWith(SIGNATURE)
}
