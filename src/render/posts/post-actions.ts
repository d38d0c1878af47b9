import { scanHtml } from '../../html/scan-html.ts'
import { textOfHtml } from '../../html/text.ts'
import { MARKER } from '../../markdown/markers.ts'
import type { Post } from '../../site/types.ts'
import { Budget, memoryOf } from '../../source/budget.ts'
import { type Place, SourceFile } from '../../source/source-file.ts'
import type { Engine } from '../../template/engine.ts'
import type { Rendered } from '../../template/page.ts'
import { authorsOf } from '../origins.ts'
import type { Names } from '../pages/names.ts'
import type { Call } from './calls/expansion.ts'
import { writeCall } from './calls/write-calls.ts'
import type { Catalog } from './catalog.ts'
import type { SiteMarkdown } from './render-posts.ts'
import type { PlacedBody } from './resolve-links.ts'

/** What an action wrote. A link stands at the data that it came from, else at the action. */
interface Written {
  html: string
  links: { url: string; tag: string; attribute: string; place: Place }[]
}

/** What each action of a post writes, by its marker. Nothing where a limit was passed. */
export async function evaluateActions(
  post: Post,
  { rendered, placeOf, calls }: PlacedBody & { calls?: Call[] },
  catalog: Catalog,
  names: Names,
  engine: Engine,
  budget: Budget,
  markdown?: SiteMarkdown,
): Promise<Map<string, Written> | undefined> {
  const entry = catalog.entryOf(post)
  const title = catalog.pageTitleOf(post)
  const page = {
    path: post.path,
    group: entry,
    names: names.scope(entry, title, { page: names.page(post.path, title, post) }, post),
  }
  const counts = new Map<string, number>()
  for (const [marker] of rendered.html.matchAll(MARKER)) counts.set(marker, (counts.get(marker) ?? 0) + 1)
  const written = new Map<string, Written>()
  for (const action of rendered.actions) {
    const place = placeOf(action)
    // A marker in a link's definition is repeated with each use of it.
    const uses = counts.get(action.marker) ?? 1
    const isCall = calls && markdown && action.template
    // One within a comment is gone.
    if (isCall && !counts.has(action.marker)) continue
    const result = isCall
      ? asRendered(
          await writeCall(action.template!, { calls, page, engine, markdown, budget, problems: catalog.problems }),
        )
      : await engine.render(engine.loadRange(action.template ? templateAt(place, action.template) : place), page)
    if (!result) return undefined
    budget.work(result.steps, place)
    budget.bytes(uses * memoryOf(result.text), place)
    const links = scanHtml(result.text).references.map(({ url, tag, attribute, start, end }) => ({
      url,
      tag,
      attribute,
      place: (!isCall && authorsOf(result, start, end).data) || place,
    }))
    budget.values(links.length, place)
    written.set(action.marker, { html: result.text, links })
  }
  return written
}

const asRendered = (text: string): Rendered => ({ text, pieces: [], starts: [], origins: [], steps: 0 })

/** A post's HTML with what its actions wrote, or without them. */
export function withActions({ rendered, placeOf }: PlacedBody, written = new Map<string, Written>()): PlacedBody {
  const { actions, html, links, headings, summary } = rendered
  if (actions.length === 0) return { rendered, placeOf }
  const asText = (text: string) => text.replace(MARKER, (marker) => textOfHtml(written.get(marker)?.html ?? ''))
  const asHtml = (text: string) => text.replace(MARKER, (marker) => written.get(marker)?.html ?? '')
  const inActions = actions.flatMap(
    ({ marker, offset, length }) => written.get(marker)?.links.map((link) => ({ offset, length, ...link })) ?? [],
  )
  return {
    placeOf: (span) => span.place ?? placeOf(span),
    rendered: {
      ...rendered,
      html: asHtml(html),
      links: [...links.map((link) => ({ ...link, url: asText(link.url) })), ...inActions],
      headings: headings.map((heading) => ({
        ...heading,
        id: asText(heading.id),
        text: asText(heading.text).trim(),
        html: heading.html && asHtml(heading.html),
      })),
      summary: asText(summary).trim(),
    },
  }
}

/** An action that a dialect made of another tool's call. It starts on that call's line and column, for diagnostics. */
function templateAt({ file, offset }: Place, template: string): Place {
  const { line, column } = file.position(offset)
  const before = '\n'.repeat(line - 1) + ' '.repeat(column - 1)
  return new SourceFile(file.path, before + template).at(before.length, template.length)
}
