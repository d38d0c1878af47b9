import { createHash, randomUUID } from 'node:crypto'
import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { listFolder, stampOf, UNSETTLED_MS } from '../../source/disk.ts'
import { orUndefined } from '../../source/or-undefined.ts'

/** Raise it with any change to what is made of an image, a new wasm-vips included. */
const VERSION = 2
const STAMPS = `stamps-${VERSION}.json`
/** An entry's name begins with the hash of its image. */
const OURS = /^([0-9a-f]{32})[\w.-]*$/
const KEPT_UNUSED_MS = 30 * 24 * 3600 * 1000

/** Bytes on disk or in memory, as an output file has them. */
export type Stored = { source: string; size: number } | { content: Uint8Array }

export const sizeOfStored = (file: Stored): number => ('source' in file ? file.size : file.content.length)
export const bytesOfStored = (file: Stored): Buffer =>
  'source' in file ? readFileSync(file.source) : Buffer.from(file.content)

const digest = (bytes: Uint8Array) => createHash('sha256').update(`${VERSION}`).update(bytes).digest('hex').slice(0, 32)
const checkOf = (...parts: unknown[]) => digest(Buffer.from(JSON.stringify(parts)))

export interface Entry {
  facts: Record<string, number | boolean>
  files: Record<string, Stored>
}

/**
 * What was made of images, by their content. A pull request can put anything in the folder, so no link in it is followed
 * and no name is read from it. Where it cannot be written, what is made stays in memory.
 */
export class DiskCache {
  private readonly folder?: string
  private readonly stamps: Map<string, unknown>
  private readonly usedStamps = new Map<string, string>()
  private readonly usedHashes = new Set<string>()

  constructor(folder: string | undefined) {
    const found = folder === undefined ? undefined : lstatSync(folder, { throwIfNoEntry: false })
    if (!found || found.isDirectory()) this.folder = folder
    this.stamps = new Map(Object.entries(this.json(STAMPS)))
  }

  /** A file that has not been touched since an earlier build is not read again. */
  hashOf(file: Stored): string {
    const stats = 'source' in file ? statSync(file.source) : undefined
    const stamp = stats && Date.now() - stats.ctimeMs > UNSETTLED_MS ? stampOf(stats) : undefined
    const known = stamp && this.stamps.get(stamp)
    const hash = typeof known === 'string' && /^[0-9a-f]{32}$/.test(known) ? known : digest(bytesOfStored(file))
    if (stamp) this.usedStamps.set(stamp, hash)
    this.usedHashes.add(hash)
    return hash
  }

  /** `undefined` also for an entry that is damaged, which is then made again. */
  get(name: string): Entry | undefined {
    const { facts, hashes, check } = this.json(`${name}.json`)
    if (!facts || !hashes || check !== checkOf(name, facts, hashes)) return undefined
    if (!Object.values(facts).every((each) => /number|boolean/.test(typeof each))) return undefined
    const files: Entry['files'] = {}
    for (const [label, hash] of Object.entries(hashes)) {
      const file = /^[a-z\d]{1,10}$/.test(label) ? this.file(`${name}.${label}`) : undefined
      if (!file || !this.holds(file, hash)) return undefined
      files[label] = file
    }
    return { facts: facts as Entry['facts'], files }
  }

  set(name: string, facts: Entry['facts'], contents: Record<string, Uint8Array>): Entry {
    const files: Entry['files'] = {}
    const hashes: Record<string, string> = {}
    for (const [label, content] of Object.entries(contents)) {
      const file = (files[label] = this.write(`${name}.${label}`, content) ?? { content })
      hashes[label] = digest(content)
      if ('source' in file) this.usedStamps.set(stampOf(statSync(file.source)), hashes[label])
    }
    this.write(`${name}.json`, Buffer.from(JSON.stringify({ facts, hashes, check: checkOf(name, facts, hashes) })))
    return { facts, files }
  }

  /** Records which files have which content, and deletes what is a month old and was not used. */
  tidy(): void {
    const { folder, stamps, usedStamps } = this
    if (folder === undefined || this.usedHashes.size === 0) return
    if ([...usedStamps].some(([stamp, hash]) => stamps.get(stamp) !== hash))
      this.write(STAMPS, Buffer.from(JSON.stringify(Object.fromEntries(usedStamps))))
    for (const entry of listFolder(folder) ?? []) {
      const hash = entry.isFile() && OURS.exec(entry.name)?.[1]
      if (!hash || this.usedHashes.has(hash)) continue
      const path = join(folder, entry.name)
      try {
        if (Date.now() - lstatSync(path).mtimeMs > KEPT_UNUSED_MS) rmSync(path)
      } catch {
        // The folder is read-only, or another build was quicker.
      }
    }
  }

  private holds(file: Stored, hash: unknown): boolean {
    try {
      return this.hashOf(file) === hash
    } catch {
      return false
    }
  }

  private file(name: string): { source: string; size: number } | undefined {
    if (this.folder === undefined) return undefined
    const source = join(this.folder, name)
    const stats = lstatSync(source, { throwIfNoEntry: false })
    return stats?.isFile() ? { source, size: stats.size } : undefined
  }

  private json(name: string): Record<string, unknown> {
    const read = (file?: { source: string }): unknown => file && JSON.parse(readFileSync(file.source, 'utf8'))
    return Object(orUndefined(() => read(this.file(name)))) as Record<string, unknown>
  }

  /** By way of another name, so that a build that is killed or runs beside this one never leaves half a file. */
  private write(name: string, content: Uint8Array): Stored | undefined {
    if (this.folder === undefined) return undefined
    const unfinished = join(this.folder, `${randomUUID().replaceAll('-', '')}.new`)
    try {
      mkdirSync(this.folder, { recursive: true })
      if (name !== '.gitignore' && !this.file('.gitignore')) this.write('.gitignore', Buffer.from('*\n'))
      writeFileSync(unfinished, content, { flag: 'wx' })
      renameSync(unfinished, join(this.folder, name))
      return this.file(name)
    } catch {
      if (lstatSync(unfinished, { throwIfNoEntry: false })) rmSync(unfinished)
      return undefined
    }
  }
}
