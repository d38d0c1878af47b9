import { escapeHtml } from '../../html/escape.ts'
import { shorten } from '../../source/problems.ts'
import { WITHHELD, type PageDiff } from '../diff/page-diff.ts'
import type { TagChange } from '../diff/tag-diff.ts'
import { shown } from '../diff/tag-edits.ts'
import type { Piece } from '../page/passages.ts'

const MOST_NOTES = 200

/** A note for each changed tag of the page's body, and the offset of the text in the new page at which it goes. */
export function tagNotes(changes: TagChange[], diff: PageDiff): { offset: number; text: string }[] {
  const pieces = diff.new.passages.flatMap((passage) => passage.pieces).filter(({ text }) => text.trim())
  const twins = twinPassages(diff)
  return changes.slice(0, MOST_NOTES).flatMap((change, index) => {
    const tag = (change.new ?? change.old)!
    const isOutOfSight = /^(html|body|meta|link|!)$/.test(tag.element.name)
    if (isOutOfSight || tag.outer.some(({ element }) => element.name === 'head' || element.name === 'nav')) return []
    const [from, to] = [change.old?.element.attributes.href, change.new?.element.attributes.href]
    const id = `data-goo="tag-${index}"`
    if (tag.element.name === 'a' && from !== to && change.new) {
      const last = pieces.findLast(({ node }) => node.end <= tag.element.end)
      const address = (name: string, url?: string) =>
        url === undefined ? '' : `<${name} ${id} data-goo-address>${escapeHtml(shorten(url, 200))}</${name}>`
      const text = address('del', from && diff.isHidden?.(from) ? WITHHELD : from) + address('ins', to)
      return last ? { offset: last.node.end, text } : []
    }
    const piece = change.new ? tag.piece : tag.piece && twins.get(tag.piece)
    const { removed, added } = shown(change, diff)
    // Drawn by CSS, so that it is no part of the page's text.
    const text = `<span ${id} data-goo-old="${escapeHtml(shorten(removed, 120))}" data-goo-new="${escapeHtml(shorten(added, 120))}"></span>`
    const offset = piece?.node.start ?? pieces.at(-1)?.node.end
    return offset === undefined ? [] : { offset, text }
  })
}

/** For each piece of an old passage that stays, a piece of the new one near the same place. */
function twinPassages({ steps }: PageDiff): Map<Piece, Piece> {
  const twins = new Map<Piece, Piece>()
  for (const step of steps) {
    if (!step.hunks) continue
    let at = 0
    const news = step.new.pieces
    for (const piece of step.old.pieces) {
      while (at + 1 < news.length && news[at + 1]!.at <= piece.at) at++
      if (news[at]) twins.set(piece, news[at]!)
    }
  }
  return twins
}
