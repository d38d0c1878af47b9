import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  type Dirent,
  type Stats,
} from 'node:fs'
import { dirname } from 'node:path'
import { orUndefined } from './or-undefined.ts'

/** `undefined` where the folder cannot be read. */
export const listFolder = (folder: string): Dirent[] | undefined =>
  orUndefined(() => readdirSync(folder, { withFileTypes: true }))

/** `undefined` for a folder, and for a file that is missing or cannot be read. */
export const bytesIfAny = (path: string): Buffer | undefined => orUndefined(() => readFileSync(path))

export const isFolder = (path: string): boolean => orUndefined(() => statSync(path).isDirectory()) ?? false

export function nearestExisting(path: string): string {
  return existsSync(path) || path === dirname(path) ? path : nearestExisting(dirname(path))
}

/** File times are coarse, so a file changed this recently could change again and keep its stamp. */
export const UNSETTLED_MS = 2000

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
