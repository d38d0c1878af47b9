import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { sizeOf, type OutputFile } from '../output/output-file.ts'
import { printable } from '../source/diagnostic.ts'
import { formatBytes } from '../source/quantities.ts'
import { FORMAT, SIGNATURE, type PackIndex } from './format.ts'
import { explained, PackError } from './pack-error.ts'
import { storeFiles } from './store.ts'

export { PackError }

/** Node reads a module as one string of at most 512 MiB, and base64 adds a third. docs/packs.md states this. */
const MOST_BYTES = 250_000_000

/** Bytes in one string. V8 reads a longer literal in quadratic time: minutes for 200 MB. */
const PIECE = 384 * 1024

const HEAD = `${SIGNATURE}${FORMAT}: a site and its server in one file. Run it with --help to see how to use it.\n`

export interface PackOptions {
  /** The URL path that the site was built to live under: `BuildResult.basePath`. Default `/`. */
  basePath?: string
  /** The time that every file is given. Default the start of 1970. */
  modified?: Date
}

/** Where TypeScript looks for the types of a pack. */
export function typesFileOf(outFile: string): string {
  return `${outFile.replace(/\.mjs$/, '')}.d.mts`
}

/** Writes `files` as one module that serves them, and its types. Resolves to those two paths. */
export async function writePack(files: OutputFile[], outFile: string, options: PackOptions = {}): Promise<string[]> {
  const size = files.reduce((sum, file) => sum + sizeOf(file), 0)
  if (size > MOST_BYTES) throw tooLarge(files, `These files come to ${formatBytes(size)}`)
  await writeWhole(outFile, (write) => writeModule(files, options, write))
  await writeWhole(typesFileOf(outFile), (write) => write(GOO_PACK_TYPES))
  return [outFile, typesFileOf(outFile)]
}

async function writeModule(files: OutputFile[], options: PackOptions, write: (text: string) => void): Promise<void> {
  let storedBytes = 0
  const writeBase64 = (bytes: Buffer) => {
    storedBytes += bytes.length
    if (storedBytes > MOST_BYTES) throw tooLarge(files, 'With their gzip and brotli forms these files come to more')
    write('[')
    for (let at = 0; at < bytes.length; at += PIECE) write(`"${bytes.toString('base64', at, at + PIECE)}",\n`)
    write('],')
  }
  write(`${HEAD}const GOO_PACK = { blobs: [\n`)
  const { basePath = '/', modified = new Date(0) } = options
  const stored = await storeFiles(files, writeBase64)
  const index: PackIndex = { format: FORMAT, basePath, modified: modified.getTime(), ...stored }
  write('],\nindex: ')
  writeBase64(Buffer.from(JSON.stringify(index)))
  write(`};\n${GOO_PACK_RUNTIME}`)
}

/** Leaves the old file or the new one, never a part. */
async function writeWhole(file: string, fill: (write: (text: string) => void) => void | Promise<void>): Promise<void> {
  const draft = `${file}.${process.pid}.tmp`
  let descriptor: number | undefined
  try {
    mkdirSync(dirname(file), { recursive: true })
    const opened = (descriptor = openSync(draft, 'w'))
    try {
      await fill((text) => writeFileSync(opened, text))
    } finally {
      closeSync(opened)
    }
    renameSync(draft, file)
  } catch (error) {
    if (descriptor !== undefined) rmSync(draft, { force: true })
    throw explained(error, `\`${printable(file)}\` could not be written`)
  }
}

function tooLarge(files: OutputFile[], amount: string): PackError {
  const largest = files.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a))
  return new PackError(
    `A pack holds at most ${MOST_BYTES / 1e6} MB. ${amount}. Leave some out: ` +
      `the largest is \`${printable(largest.path)}\` (${formatBytes(sizeOf(largest))}).`,
  )
}
