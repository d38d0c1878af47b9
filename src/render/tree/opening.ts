import { escapeHtml } from '../../html/escape.ts'
import { scanHtml } from '../../html/scan-html.ts'
import { textOfHtml } from '../../html/text.ts'
import type { RenderedMarkdown } from '../../markdown/types.ts'
import type { Rendered } from '../../template/page.ts'

/** The heading that a page opens with. */
export interface Opening {
  text: string
  /** Offsets in the page's HTML. */
  start: number
  end: number
  level: number
  id?: string
}

export function openingOf({ html, headings }: RenderedMarkdown): Opening | undefined {
  const match = [...html.slice(0, 20_000).matchAll(/<!--[^]*?(?:-->|$)|<h([1-6])\b[^>]*>/gi)].find((each) => each[1])
  if (!match || textOfHtml(html.slice(0, match.index)) !== '') return undefined
  const close = html.indexOf(`</${match[0].slice(1, 3)}>`, match.index)
  if (close < 0) return undefined
  const id = scanHtml(match[0]).ids[0]
  const [first] = headings
  const inner = html.slice(match.index, close)
  const text =
    (first && first.id === id ? first.text : textOfHtml(inner)) ||
    textOfHtml(/<img\b[^>]* alt="([^"<]*)"/.exec(inner)?.[1] ?? '')
  return text === ''
    ? undefined
    : { text, start: match.index, end: close + '</h1>'.length, level: Number(match[1]), id }
}

export function headingAfter(body: RenderedMarkdown, { end }: Opening): string | undefined {
  return openingOf({ ...body, html: body.html.slice(end) })?.text
}

/** Makes the opening heading an `<h1>`, and raises the others with it. No offset changes. */
export function withOpeningRaised(body: RenderedMarkdown, opening: Opening): RenderedMarkdown {
  const [inHtml, inList] = [raiserBelow(opening), raiserBelow(opening)]
  const html =
    opening.level === 1
      ? body.html
      : body.html.replace(
          /<!--[^]*?(?:-->|$)|<(script|textarea)\b[^]*?(?:<\/\1|$)|(<\/?h)([1-6])\b/gi,
          (all, _, tag: string | undefined, level: string, at: number) =>
            tag ? tag + (at >= opening.start && at < opening.end ? 1 : inHtml(Number(level))) : all,
        )
  const others = body.headings.filter(({ id }) => id !== opening.id)
  return { ...body, html, headings: others.map((each) => ({ ...each, level: inList(each.level) })) }
}

/** Gives each later heading's level, in order. One as high as the opening becomes an `<h2>`, and takes its own with it. */
function raiserBelow(opening: Opening): (level: number) => number {
  let steps = opening.level - 1
  return (level) => {
    if (level <= opening.level) steps = Math.max(0, level - 2)
    return level - steps
  }
}

/** A page's HTML for a template that writes the title itself. Links to the heading still lead here, and its images stay. */
export function withoutOpening(html: string, { start, end }: Opening): string {
  const IMAGE = /<img\b[^<>]*>/gi
  const heading = html.slice(start, end)
  const anchors = scanHtml(heading.replace(IMAGE, '')).ids.map((id) => `<span id="${escapeHtml(id)}"></span>`)
  return html.slice(0, start) + [...anchors, ...(heading.match(IMAGE) ?? [])].join('') + html.slice(end)
}

/** Whether a template wrote the title inside a heading. */
export function writesTitle({ text, starts, origins }: Rendered, title: string): boolean {
  return origins.some(
    (origin, index) =>
      origin.kind === 'value' &&
      origin.value.text === title &&
      /<h[1-6]\b(?:(?!<\/h)[^])*$/i.test(text.slice(Math.max(0, starts[index]! - 300), starts[index])),
  )
}
