import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { mediaTypeOf } from '../../serve/http/media-type.ts'
import type { Resource, Site } from '../../serve/http/types.ts'
import { foldersOf } from '../../source/paths.ts'
import type { PackData, PackIndex, Pieces, StoredContent } from '../format.ts'
import type { Tree } from './files.ts'

/** The files in a pack. Each is decoded when it is first used. */
export class Archive implements Site, Tree {
  readonly basePath: string
  private readonly modified: number
  private readonly files = new Map<string, { content: StoredContent; immutable: boolean; resource?: Resource }>()
  private readonly folders = new Set([''])

  constructor(private readonly data: PackData) {
    const index = JSON.parse(decode(data.index).toString()) as PackIndex
    this.basePath = index.basePath
    this.modified = index.modified
    for (const { path, content, immutable = false } of index.files) {
      this.files.set(path, { content: index.contents[content]!, immutable })
      for (const folder of foldersOf(path)) this.folders.add(folder)
    }
  }

  has(path: string): boolean {
    return this.files.has(path)
  }

  get(path: string): Resource | undefined {
    const file = this.files.get(path)
    return file && (file.resource ??= this.resourceOf(path, file.content, file.immutable))
  }

  stat(path: string) {
    const file = this.files.get(path)
    if (!file && !this.folders.has(path)) return undefined
    return { isFile: file !== undefined, size: file?.content.size ?? 0, modified: this.modified }
  }

  read(path: string): Buffer {
    const { identity, gzip, br } = this.files.get(path)!.content.forms
    const decoded = () => (gzip === undefined ? brotliDecompressSync(this.blob(br!)) : gunzipSync(this.blob(gzip)))
    const bytes = identity === undefined ? decoded() : this.blob(identity)
    // A small Buffer is a window on shared memory, which a caller who takes `.buffer` would not expect.
    return bytes.length === bytes.buffer.byteLength ? bytes : Buffer.from(new Uint8Array(bytes).buffer)
  }

  below(folder: string): string[] {
    return [...this.files.keys()].filter((path) => folder === '' || path.startsWith(`${folder}/`))
  }

  private blob(place: number): Buffer {
    return decode(this.data.blobs[place]!)
  }

  private resourceOf(path: string, { size, tag, forms }: StoredContent, immutable: boolean): Resource {
    const held: Partial<Record<keyof typeof forms, Buffer>> = {}
    return {
      type: mediaTypeOf(path),
      size,
      tag,
      immutable,
      encoded: (encoding) => {
        const place = forms[encoding]
        return place === undefined ? undefined : (held[encoding] ??= this.blob(place))
      },
      slice: (start, end) => (held.identity ??= this.read(path)).subarray(start, end),
    }
  }
}

function decode(pieces: Pieces): Buffer {
  const bytes = Buffer.alloc(pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece, 'base64'), 0))
  let at = 0
  for (const piece of pieces) at += bytes.write(piece, at, 'base64')
  return bytes
}
