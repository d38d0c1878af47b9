import { scanHtml } from '../../html/scan-html.ts'
import { textOfHtml } from '../../html/text.ts'
import type { Post } from '../../site/types.ts'
import { Budget, memoryOf } from '../../source/budget.ts'
import type { Engine } from '../../template/engine.ts'
import type { Names } from '../pages/names.ts'
import type { Catalog } from './catalog.ts'
import type { PlacedBody } from './settle-body.ts'

const MARKER = /goo[0-9a-f]{24}n\d+x/g

/** What each action of a post writes, by its marker. Nothing where a limit was passed. */
export async function evaluateActions(
  post: Post,
  { rendered, placeOf }: PlacedBody,
  catalog: Catalog,
  names: Names,
  engine: Engine,
  budget: Budget,
): Promise<Map<string, string> | undefined> {
  const entry = catalog.entryOf(post)
  const title = catalog.pageTitleOf(post)
  const page = {
    path: post.path,
    group: entry,
    names: names.scope(entry, title, { page: names.page(post.path, title, post) }, post),
  }
  const counts = new Map<string, number>()
  for (const [marker] of rendered.html.matchAll(MARKER)) counts.set(marker, (counts.get(marker) ?? 0) + 1)
  const written = new Map<string, string>()
  for (const action of rendered.actions) {
    const place = placeOf(action)
    const result = await engine.render(engine.loadStretch(place), page)
    // A marker in a link's definition is repeated with each use of it.
    const uses = counts.get(action.marker) ?? 1
    if (!result || !budget.work(result.steps, place) || !budget.bytes(uses * memoryOf(result.text), place))
      return undefined
    written.set(action.marker, result.text)
  }
  return written
}

/** A post's HTML with what its actions wrote, or without them. A link that one wrote stands at the action. */
export function withActions({ rendered, placeOf }: PlacedBody, written = new Map<string, string>()): PlacedBody {
  const { actions, html, links, headings, summary } = rendered
  if (actions.length === 0) return { rendered, placeOf }
  const asText = (text: string) => text.replace(MARKER, (marker) => textOfHtml(written.get(marker) ?? ''))
  const asHtml = (text: string) => text.replace(MARKER, (marker) => written.get(marker) ?? '')
  const inActions = actions.flatMap(({ marker, offset, length }) =>
    scanHtml(written.get(marker) ?? '').references.map(({ url, tag, attribute }) => ({
      url,
      tag,
      attribute,
      offset,
      length,
    })),
  )
  return {
    placeOf,
    rendered: {
      ...rendered,
      html: asHtml(html),
      links: [...links.map((link) => ({ ...link, url: asText(link.url) })), ...inActions],
      headings: headings.map((heading) => ({
        ...heading,
        text: asText(heading.text).trim(),
        html: heading.html && asHtml(heading.html),
      })),
      summary: asText(summary).trim(),
    },
  }
}
