import type { Site } from '../site/types.ts'

/** Characters of Markdown. */
const LARGE_SITE = 10_000_000
const GROWTH_PERCENT = 20

/** V8 lets garbage grow to several times what is live before it collects. For a large site that is gigabytes. */
export async function withSmallHeap<T>(site: Site, work: () => Promise<T>): Promise<T> {
  if (site.posts.reduce((sum, { file }) => sum + file.text.length, 0) < LARGE_SITE) return work()
  const { setFlagsFromString } = await import('node:v8')
  setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`)
  try {
    return await work()
  } finally {
    setFlagsFromString('--heap-growing-percent=0')
  }
}
