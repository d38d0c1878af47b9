// The record of what builds wrote in an output folder. A build deletes only what it lists.
import { createHash } from 'node:crypto'
import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entersGit } from '../../source/boundary.ts'
import { RECORD_NAME } from '../../source/bookkeeping.ts'
import { orUndefined } from '../../source/or-undefined.ts'

/** The files of each site that builds into the folder, by the site's key. */
export type OutputRecord = Map<string, string[]>

/** The key of the site that the folder lies in. */
export const OWN_SITE = '.'
const MOST_BYTES = 2 ** 28

export class BadRecord extends Error {}

/** The key of a site elsewhere, from the way to it. It is hashed because the folder may be served as it is. */
export const siteKey = (way: string) => createHash('sha256').update(way).digest('hex').slice(0, 16)

export function readRecord(folder: string): OutputRecord | undefined {
  const path = join(folder, RECORD_NAME)
  const stats = lstatSync(path, { throwIfNoEntry: false })
  if (!stats) return undefined
  if (!stats.isFile() || stats.size > MOST_BYTES) throw new BadRecord('is not a file that a build wrote')
  const { format, sites } = parse(readFileSync(path, 'utf8')) ?? {}
  if (format !== 1 || typeof sites !== 'object' || !sites) throw new BadRecord('is damaged, or is from a later Goo')
  const entries = Object.entries(sites)
  if (!entries.every(([, paths]) => Array.isArray(paths) && paths.every(isInside)))
    throw new BadRecord('lists something other than files of its folder')
  return new Map(entries as [string, string[]][])
}

/** One path a line and sorted, so that a committed record merges well. */
export function formatRecord(record: OutputRecord): string {
  const sites = Object.fromEntries([...record.keys()].sort().map((key) => [key, [...new Set(record.get(key))].sort()]))
  return `${JSON.stringify({ format: 1, sites }, null, 2)}\n`
}

const parse = (text: string) =>
  orUndefined(() => JSON.parse(text.replace(/^\uFEFF/, '')) as { format?: unknown; sites?: unknown } | null)

const isInside = (path: unknown) => typeof path === 'string' && !/(^|\/)\.{0,2}(\/|$)/.test(path) && !entersGit(path)
