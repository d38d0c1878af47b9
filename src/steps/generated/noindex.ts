import { startOfHead } from '../../html/head.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Site } from '../../site/types.ts'

export const NOINDEX = '<meta name="robots" content="noindex">'

/** Marks the pages that search engines are to leave out, and gives the rest. */
export function markNoindex(pages: RenderedPage[], { conventions }: Site, outputs: Outputs): RenderedPage[] {
  return pages.filter(({ path, post }) => {
    if (!post || !conventions.isNoindex?.(post)) return true
    if (outputs.files.has(path)) outputs.edit(path, (page) => page.insert(startOfHead(page.text), NOINDEX))
    return false
  })
}
