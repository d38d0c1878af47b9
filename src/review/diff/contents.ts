// A page's table of contents repeats its headings, whose changes are told where they stand.
import { decodePath } from '../../html/url.ts'
import type { Piece } from '../page/passages.ts'
import type { ChangedPieces } from './entries.ts'
import { isChange, type PageDiff } from './page-diff.ts'

/** The ids of the headings that came, went or changed, each with its `#`. */
export function changedHeadings({ steps }: PageDiff): Set<string> {
  const blocks = steps.filter(isChange).flatMap((step) => [step.old?.block ?? [], step.new?.block ?? []].flat())
  return new Set(blocks.flatMap(({ name, attributes: { id } }) => (id && /^h\d$/.test(name) ? `#${id}` : [])))
}

export function repeatsHeadings({ removed, added }: ChangedPieces, headings: Set<string>): boolean {
  const isOfHeading = ({ link = '' }: Piece) => headings.has(decodePath(link))
  return removed.length + added.length > 0 && removed.every(isOfHeading) && added.every(isOfHeading)
}
