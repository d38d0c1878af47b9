import { closeSync, existsSync, openSync, readdirSync, readSync, type Dirent, type Stats } from 'node:fs'
import { dirname } from 'node:path'

/** Nothing where the folder cannot be read. */
export function listFolder(folder: string): Dirent[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return undefined
  }
}

export function nearestExisting(path: string): string {
  return existsSync(path) || path === dirname(path) ? path : nearestExisting(dirname(path))
}

/** Differs once a file has been written or replaced. */
export function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino}-${size}-${mtimeMs}-${ctimeMs}`
}

/** The first bytes of a file, or none where it cannot be read. */
export function readStart(path: string, length: number): Buffer {
  const bytes = Buffer.alloc(length)
  try {
    const descriptor = openSync(path, 'r')
    try {
      return bytes.subarray(0, readSync(descriptor, bytes))
    } finally {
      closeSync(descriptor)
    }
  } catch {
    return bytes.subarray(0, 0)
  }
}
