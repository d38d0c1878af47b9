import { visitTags, type StartTag, type TextVisitor } from './tags.ts'

/** Names of elements, with a space between them. */
export const names = (list: string) => new Set(list.split(' '))

export const VOID = names('area base basefont br col embed frame hr img input keygen link meta param source track wbr')
const ENDS_PARAGRAPH = names(
  'address article aside blockquote dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section table ul',
)
/** Those that a browser lays out on lines or in cells of their own. */
export const BLOCKS = new Set([...ENDS_PARAGRAPH, ...names('br caption legend option summary td th title tr')])

const HEADINGS = names('h1 h2 h3 h4 h5 h6')
const ENDS_CELL = names('td th tr tbody tfoot')
/** For an element whose end tag may be left out, the start tags that end it. */
const ENDED_BY = new Map([
  ...[...HEADINGS].map((name) => [name, HEADINGS] as const),
  ['p', ENDS_PARAGRAPH],
  ['a', names('a')],
  ['head', names('body')],
  ['li', names('li')],
  ['dt', names('dt dd')],
  ['dd', names('dt dd')],
  ['rt', names('rt rp')],
  ['rp', names('rt rp')],
  ['option', names('option optgroup')],
  ['optgroup', names('optgroup')],
  ['td', ENDS_CELL],
  ['th', ENDS_CELL],
  ['tr', names('tr tbody tfoot')],
  ['thead', names('tbody tfoot')],
  ['tbody', names('tbody tfoot')],
])

interface ElementVisitor extends TextVisitor {
  open(tag: StartTag): void
  /** Its end tag runs from `start` to `end`. Where it has none, both are where the element ends. */
  close(tag: StartTag, start: number, end: number): void
}

/** Visits elements in their nesting: each that opens is closed, by its end tag or by what implies one. */
export function visitElements(html: string, visitor: ElementVisitor): void {
  const open: StartTag[] = []
  const depths = new Map<string, number>()
  const closeLast = (start: number, end = start) => {
    const tag = open.pop()!
    depths.set(tag.name, depths.get(tag.name)! - 1)
    visitor.close(tag, start, end)
  }
  visitTags(html, {
    tag(tag) {
      const { name } = tag
      while (ENDED_BY.get(open.at(-1)?.name ?? '')?.has(name)) closeLast(tag.start)
      open.push(tag)
      depths.set(name, (depths.get(name) ?? 0) + 1)
      visitor.open(tag)
      if (VOID.has(name) || (tag.isSelfClosed && (depths.get('svg') || depths.get('math')))) closeLast(tag.end)
    },
    close(name, start, end) {
      if (!depths.get(name)) return
      while (open.at(-1)!.name !== name) closeLast(start)
      closeLast(start, end)
    },
    text: (start, end) => visitor.text?.(start, end),
    comment: (start, end) => visitor.comment?.(start, end),
  })
  while (open.length > 0) closeLast(html.length)
}
