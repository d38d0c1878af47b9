import { groupBy, groupsOf } from '../../source/groups.ts'
import type { Edit } from '../diff/edits.ts'
import { changeOf, countOf, inContext, textOf, type PageEdits, type Sighting } from './sightings.ts'

const MOST_ORIGINALS = 200

/** Menus and the title of the window say again what pages say. */
export const isRepeater = ({ landmark }: Edit) => landmark === 'nav' || landmark === 'title'

/** Whether one of two equal changes repeats the other: it stands by a link to that one's page, or among the same words. */
function isEcho({ page, edit }: Sighting, original: Sighting): boolean {
  const links = [...(edit.entry?.came ?? []), ...(edit.entry?.went ?? [])]
  const isAbout = original.page.paths.some((path) => links.includes(path))
  if (isRepeater(edit) && (isAbout || page === original.page)) return true
  if (isAbout) return edit.before === original.edit.before || edit.after === original.edit.after
  // A book with no index has its first chapter as its front page too.
  const isCopy = !page.isPost && page.title !== '' && page.title === original.page.title
  const [words, others] = [edit, original.edit].map(({ excerpt }) => excerpt.parts.map(({ text }) => text).join(' '))
  return words === others && (isRepeater(edit) || isCopy || words!.split(/\s+/).length > 5)
}

/** Takes from `left` what only repeats one of `originals`, and counts it there. */
export function dropEchoes(
  originals: Sighting[],
  left: Set<Sighting>,
  summarised?: (edit: Edit) => string | undefined,
): void {
  const byPath = groupBy(originals, ({ page }) => page.paths[0])
  const ofSummary = ({ page, edit }: Sighting) => {
    const own = page.isEdited ? undefined : byPath.get(summarised?.(edit))
    return own?.find((each) => textOf(each.edit).includes(textOf(edit).slice(0, 10))) ?? own?.[0]
  }
  const byChange = groupBy(originals, ({ edit }) => changeOf(edit))
  const echoes = new Map<Sighting, Set<PageEdits>>()
  const added = new Map<PageEdits, string>()
  for (const { page, edit } of originals)
    if ((added.get(page)?.length ?? 0) < 20_000) added.set(page, `${added.get(page) ?? ''}\n${textOf(edit)}`)
  for (const group of groupsOf(left, inContext)) {
    for (const each of group) {
      const { page, edit } = each
      const original =
        byChange
          .get(changeOf(edit))
          ?.slice(0, MOST_ORIGINALS)
          .find((other) => isEcho(each, other)) ?? ofSummary(each)
      if (original) echoes.set(original, (echoes.get(original) ?? new Set()).add(page))
      // A page's table of contents repeats its new headings.
      const isOfContents =
        edit.landmark === 'nav' &&
        group.length === 1 &&
        page.paths.length === 1 &&
        added.get(page)?.includes(textOf(edit))
      if (original || isOfContents) left.delete(each)
    }
  }
  for (const [{ page, edit }, others] of echoes) {
    others.delete(page)
    if (others.size > 0) edit.excerpt.alsoOn = countOf([...others])
  }
}
