import { escapeHtml } from '../../html/escape.ts'
import { valueOf, visitTags, type StartTag } from '../../html/tags.ts'
import { textOfHtml } from '../../html/text.ts'
import type { RenderedMarkdown } from '../../markdown/types.ts'
import type { Rendered } from '../../template/page.ts'

/** The heading that a page opens with: its first, if no text precedes it or it is the only `<h1>`. */
export interface Opening {
  text: string
  /** Offsets in the page's HTML. */
  start: number
  end: number
  level: number
  id: string
  /** The page has no other `<h1>`. */
  isOnlyTop: boolean
  /** Words other than those of links precede it. */
  followsProse: boolean
}

const HEADING = /^h[1-6]$/
// A heading in one of these is that block's, and not the page's.
const ASIDES = new Set(['blockquote', 'details', 'li', 'td'])

/** A partial or a plugin may write the first heading, so it is looked for in the HTML. Its text is the tree's, if it has it. */
export function openingOf({ html, headings }: RenderedMarkdown): Opening | undefined {
  let [outsideLinks, linkEnd, asides] = ['', 0, 0]
  let heading: StartTag | undefined
  let [alt, end] = ['', 0]
  const head = html.slice(0, 20_000)
  visitTags(head, {
    get isDone() {
      return end > 0
    },
    tag(tag) {
      if (heading) alt ||= tag.name === 'img' ? valueOf(head, tag, 'alt') : ''
      else if (HEADING.test(tag.name)) heading = tag
      else if (ASIDES.has(tag.name)) asides++
      else if (tag.name === 'a') [outsideLinks, linkEnd] = [outsideLinks + head.slice(linkEnd, tag.start), tag.start]
    },
    close(name, _, at) {
      if (heading) end = name === heading.name ? at : 0
      else if (ASIDES.has(name)) asides--
      else if (name === 'a') linkEnd = at
    },
  })
  if (!heading || end === 0) return undefined
  const { start, name } = heading
  const isOnlyTop = name === 'h1' && !/<h1[\s>]/i.test(html.slice(end))
  if (start > 0 && textOfHtml(html.slice(0, start)) !== '' && (!isOnlyTop || asides > 0)) return undefined
  const id = valueOf(head, heading, 'id')
  const text = (headings.find((each) => each.id === id)?.text ?? textOfHtml(html.slice(start, end))) || alt.trim()
  const followsProse = /[\p{L}\p{N}]/u.test(textOfHtml(outsideLinks + html.slice(linkEnd, start)))
  return text === '' ? undefined : { text, start, end, level: Number(name[1]), id, isOnlyTop, followsProse }
}

export function headingAfter(body: RenderedMarkdown, { end }: Opening): string | undefined {
  const next = openingOf({ ...body, html: body.html.slice(end) })
  return next && textOfHtml(body.html.slice(end, end + next.start)) === '' ? next.text : undefined
}

/** Makes the opening heading an `<h1>`, and raises the others with it. No offset changes. */
export function withOpeningRaised(body: RenderedMarkdown, opening: Opening): RenderedMarkdown {
  const [inHtml, inList] = [raiserBelow(opening), raiserBelow(opening)]
  let html = ''
  const raise = (name: string, digitAt: number) => {
    if (HEADING.test(name))
      html += body.html.slice(html.length, digitAt) + (digitAt < opening.end ? 1 : inHtml(Number(name[1])))
  }
  if (opening.level > 1)
    visitTags(body.html, {
      skipsPlainTags: true,
      tag: ({ name, start }) => raise(name, start + '<h'.length),
      close: (name, start) => raise(name, start + '</h'.length),
    })
  const others = body.headings.filter(({ id }) => id !== opening.id)
  return {
    ...body,
    html: html + body.html.slice(html.length),
    headings: others.map((each) => ({ ...each, level: inList(each.level) })),
  }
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
  const heading = html.slice(start, end)
  let [anchors, images] = ['', '']
  visitTags(heading, {
    tag(tag) {
      const id = valueOf(heading, tag, 'id') || (tag.name === 'a' ? valueOf(heading, tag, 'name') : '')
      if (tag.name === 'img') images += heading.slice(tag.start, tag.end)
      else if (id) anchors += `<span id="${escapeHtml(id)}"></span>`
    },
  })
  return html.slice(0, start) + anchors + images + html.slice(end)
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
