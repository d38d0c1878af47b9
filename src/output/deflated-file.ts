import type { OutputFile } from './output-file.ts'

/** What it counts for is at least this part of its text, so that the budget still bounds the size of the output. */
const LEAST_SHARE = 1 / 3
/** A text longer than any usual page counts in full. */
const USUAL_BYTES = 256 * 1024

/** A text file that is held compressed, and read afresh each time. `bytes` is what it counts for in the budget. */
export function deflatedFile(path: string, text: string, immutable?: boolean): { file: OutputFile; bytes: number } {
  const { deflateRawSync, inflateRawSync } = process.getBuiltinModule('node:zlib')
  const size = Buffer.byteLength(text)
  // A small Buffer keeps the whole of Node's shared pool in memory, so neither this nor what it inflates to is in one.
  const deflated = new Uint8Array(deflateRawSync(text, { level: 1 }))
  const file = {
    path,
    immutable,
    get content() {
      return inflateRawSync(deflated, { chunkSize: Math.max(size + 1, Buffer.poolSize / 2) }).toString()
    },
  }
  return { file, bytes: size > USUAL_BYTES ? size : Math.max(deflated.length, LEAST_SHARE * size) }
}
