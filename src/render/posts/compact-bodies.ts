import { memoryOf, type Budget } from '../../source/budget.ts'
import type { Catalog } from './catalog.ts'

/** One curly quote doubles the memory that a post's HTML takes. Once the pages are made, such a one is held as UTF-8. */
export function compactBodies(catalog: Catalog, budget: Budget): void {
  for (const post of catalog.site.posts) {
    const body = catalog.body(post)
    const saved = body ? memoryOf(body.html) - Buffer.byteLength(body.html) : 0
    if (!body || saved <= 0) continue
    const bytes = new TextEncoder().encode(body.html)
    Object.defineProperty(body, 'html', { get: () => Buffer.from(bytes.buffer).toString() })
    budget.bytes(-saved, post.file.at(0))
  }
}
