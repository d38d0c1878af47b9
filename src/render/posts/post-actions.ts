import { scanHtml } from '../../html/scan-html.ts'
import { textOfHtml } from '../../html/text.ts'
import type { Post } from '../../site/types.ts'
import type { Engine } from '../../template/engine.ts'
import type { Names } from '../pages/names.ts'
import type { Catalog } from './catalog.ts'
import type { PlacedBody } from './settle-body.ts'

/** What each action of a post writes, by its marker. */
export async function evaluateActions(
  post: Post,
  { rendered, placeOf }: PlacedBody,
  catalog: Catalog,
  names: Names,
  engine: Engine,
): Promise<Map<string, string> | undefined> {
  const entry = catalog.entryOf(post)
  const title = catalog.pageTitleOf(post)
  const page = {
    path: post.path,
    group: entry,
    names: names.scope(entry, title, { page: names.page(post.path, title, post) }, post),
  }
  const written = new Map<string, string>()
  for (const action of rendered.actions) {
    const result = await engine.render(engine.loadStretch(placeOf(action)), page)
    if (!result) return undefined
    written.set(action.marker, result.text)
  }
  return written
}

/** A post's HTML with what its actions wrote, or without them. A link that one wrote stands at the action. */
export function withActions({ rendered, placeOf }: PlacedBody, written = new Map<string, string>()): PlacedBody {
  const { actions, html, links, headings, summary } = rendered
  if (actions.length === 0) return { rendered, placeOf }
  const markers = new RegExp(
    actions
      .map(({ marker }) => marker)
      .sort((a, b) => b.length - a.length)
      .join('|'),
    'g',
  )
  const asText = (text: string) => text.replace(markers, (marker) => textOfHtml(written.get(marker) ?? ''))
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
      html: html.replace(markers, (marker) => written.get(marker) ?? ''),
      links: [...links.map((link) => ({ ...link, url: asText(link.url) })), ...inActions],
      headings: headings.map((heading) => ({ ...heading, text: asText(heading.text).trim() })),
      summary: asText(summary).trim(),
    },
  }
}
