import { element, MARK } from './elements.ts'
import { highlight } from './highlight.ts'
import type { Marked } from './passage.ts'
import type { Result } from './search.ts'

export function optionFor({ url, title, heading, passage, matches }: Result): HTMLElement {
  const option = element('a', 'result', { role: 'option', tabindex: '-1' })
  option.href = new URL(`..${url}`, import.meta.url).href
  option.search = new URLSearchParams(matches.map((match) => [MARK, match])).toString()
  const name = spanOf('title', heading.join('') ? heading : title)
  if (heading.join('')) name.prepend(spanOf('page', title), ' › ')
  option.append(withDirection(name), ' ', withDirection(spanOf('passage', passage)))
  return option
}

/** On a right-to-left page, text runs that way if it has any such letter: a sentence may well begin with a Latin name. */
function withDirection(span: HTMLElement): HTMLElement {
  span.dir = document.dir === 'rtl' && /[\u0590-\u08ff]/.test(span.textContent) ? 'rtl' : 'auto'
  return span
}

/** A page's text stays text: nothing here is parsed as HTML. */
function spanOf(part: string, pieces: Marked): HTMLElement {
  const span = element('span', part)
  span.append(
    ...pieces.map((piece, at) =>
      at % 2 ? Object.assign(document.createElement('mark'), { textContent: piece }) : piece,
    ),
  )
  return span
}

/** Follows a result within this page. The words to mark would make it another address, and the page would load again. */
export function openHere(link: HTMLAnchorElement): void {
  location.hash = link.hash
  highlight(new URLSearchParams(link.search).getAll(MARK))
}
