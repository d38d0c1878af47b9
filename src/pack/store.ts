import { readFileSync } from 'node:fs'
import { bytesOf } from '../output/file-bytes.ts'
import type { OutputFile } from '../output/output-file.ts'
import { onDisk } from '../serve/file-names.ts'
import { contentTag, isNamedByContent } from '../serve/resources.ts'
import { printable } from '../source/diagnostic.ts'
import { formsOf, type Forms } from './compress.ts'
import type { PackIndex, StoredContent } from './format.ts'
import { explained } from './pack-error.ts'

/** How many files, or bytes of them, are compressed side by side. */
const BATCH = { files: 16, bytes: 16 * 1024 * 1024 }

type Stored = Pick<PackIndex, 'files' | 'contents'>

/** Compresses files and hands each distinct run of bytes to `writeBlob` once. Only a few are in memory at a time. */
export async function storeFiles(files: OutputFile[], writeBlob: (bytes: Buffer) => void): Promise<Stored> {
  const byPath = new Map(files.map((file) => [file.path, file]))
  const stored: Stored = { files: [], contents: [] }
  const contentPlaces = new Map<string, number>()
  const placeBlob = blobPlacer(writeBlob)
  const sibling = (path: string) => (byPath.has(path) ? read(byPath.get(path)!) : undefined)
  let batch: Promise<{ size: number; tag: string; forms: Forms }>[] = []
  let batchBytes = 0

  const flush = async () => {
    // In the order of the paths, whichever is compressed first, so that the same files give the same pack.
    for (const { size, tag, forms } of await Promise.all(batch)) {
      const places = Object.entries(forms).map(([form, bytes]) => [form, placeBlob(bytes)] as const)
      stored.contents.push({ size, tag, forms: Object.fromEntries(places) } satisfies StoredContent)
    }
    batch = []
    batchBytes = 0
  }

  for (const path of [...byPath.keys()].sort()) {
    const file = byPath.get(path)!
    const bytes = read(file)
    const tag = contentTag(bytes)
    if (!contentPlaces.has(tag)) {
      contentPlaces.set(tag, contentPlaces.size)
      const readyMade = { br: sibling(`${path}.br`), gzip: sibling(`${path}.gz`) }
      // Kept as it is, a sibling shares its blob with the file that it encodes.
      const pending = /\.(?:br|gz)$/.test(path) ? Promise.resolve({ identity: bytes }) : formsOf(bytes, readyMade)
      batch.push(pending.then((forms) => ({ size: bytes.length, tag, forms })))
      batchBytes += bytes.length
    }
    const immutable = file.immutable || isNamedByContent(path, tag) || undefined
    stored.files.push({ path, content: contentPlaces.get(tag)!, immutable })
    if (batch.length >= BATCH.files || batchBytes >= BATCH.bytes) await flush()
  }
  await flush()
  return stored
}

function blobPlacer(writeBlob: (bytes: Buffer) => void): (bytes: Buffer) => number {
  const places = new Map<string, number>()
  return (bytes) => {
    const tag = contentTag(bytes)
    if (!places.has(tag)) {
      places.set(tag, places.size)
      writeBlob(bytes)
    }
    return places.get(tag)!
  }
}

function read(file: OutputFile): Buffer {
  try {
    return 'source' in file ? readFileSync(onDisk(file.source)) : bytesOf(file)
  } catch (error) {
    throw explained(error, `\`${printable(file.path)}\` could not be read`)
  }
}
