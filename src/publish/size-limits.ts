import { Failure } from './failure.ts'
import type { Log, SiteFile } from './types.ts'

const MiB = 1024 * 1024
const LARGEST_GIT_FILE = 100 * MiB
const LARGEST_PAGES_SITE = 1000 ** 3

export function totalSize(files: SiteFile[]): number {
  return files.reduce((sum, { size }) => sum + size, 0)
}

export function refuseOversizedFiles(files: SiteFile[]): void {
  const oversized = files.filter(({ size }) => size > LARGEST_GIT_FILE)
  if (oversized.length === 0) return
  const named = oversized.map(({ path, size }) => `\`${path}\` (${Math.ceil(size / MiB)} MB)`)
  throw new Failure(
    `GitHub refuses a file over 100 MB in a branch: ${named.join(', ')}. ` +
      'Make it smaller, host it elsewhere (as a release asset, say), or use `publish: pages`.',
  )
}

export function warnPastPagesLimit(bytes: number, log: Log): void {
  if (bytes <= LARGEST_PAGES_SITE) return
  log.warning(
    `What is published comes to ${(bytes / LARGEST_PAGES_SITE).toFixed(2)} GB, past the 1 GB limit of GitHub Pages, ` +
      'which may refuse to serve it. Host the largest files elsewhere.',
  )
}
