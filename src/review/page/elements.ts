// What each kind of HTML element means to a comparison.
import { names } from '../../html/elements.ts'
import { textOfHtml } from '../../html/text.ts'
import { shorten } from '../../source/problems.ts'
import { formulaText } from './formula.ts'
import { elementsIn, type Element } from './tree.ts'

export const BLOCKS = names(
  'address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol p pre section summary table tbody td tfoot th thead tr ul',
)
export const UNSEEN = names('! base datalist link meta noembed noframes noscript script style template title')
/** What a page has one of, so that it is never added or removed as a whole. */
export const FRAME = names(' html head body main')

/** The parts of a page that its template writes, and what reports call them. */
export const LANDMARKS = new Map([
  ['nav', 'the menu'],
  ['title', 'the title'],
  ['footer', 'the footer'],
  ['header', 'the header'],
  ['aside', 'the sidebar'],
])

const WHOLES = names('audio canvas embed iframe img input math object picture select svg textarea video xmp')

/** Something that a mark would break, so that it is compared and marked as a whole. */
export interface Whole {
  element: Element
  key: string
  /** What stands for it among words. */
  label: string
  isImage: boolean
  /** An image's. */
  url?: string
}

/** `imageKey` is the same for two URLs that show the same picture. */
export function wholeOf(element: Element, html: string, imageKey: (url: string) => string): Whole | undefined {
  const { name, attributes } = element
  const isDiagram = /^(div|pre)$/.test(name) && attributes.class?.split(' ').includes('mermaid')
  if (!isDiagram && !WHOLES.has(name)) return undefined
  const source = html.slice(element.start, element.end)
  const whole = (label: string, key = source.replace(/\s+/g, ' '), isImage = false) => ({
    element,
    key,
    label,
    isImage,
  })
  const inner = (wanted: string) => elementsIn(element).find((each) => each.name === wanted)
  if (name === 'img' || name === 'picture') {
    const { src = '', srcset = '', alt } = inner('img')?.attributes ?? {}
    const url = src || srcset
    const called = shorten(alt || url.slice(url.lastIndexOf('/') + 1), 60)
    return { ...whole(`[image: ${called}]`, imageKey(url), true), url }
  }
  if (name === 'svg') return whole('[drawing]', undefined, true)
  if (name === 'math') return whole(`$${formulaText(element, html)}$`)
  if (name === 'input') {
    const label = attributes.type === 'checkbox' ? ('checked' in attributes ? '[x]' : '[ ]') : '[field]'
    return whole(label, label)
  }
  const detail = attributes.src ?? textOfHtml(source)
  return whole(`[${isDiagram ? 'diagram' : name}${detail && `: ${detail}`}]`)
}

const HOMES = new Map(
  Object.entries({
    li: names('ul ol menu'),
    tr: names('table thead tbody tfoot'),
    td: names('tr'),
    th: names('tr'),
    thead: names('table'),
    tbody: names('table'),
    tfoot: names('table'),
    caption: names('table'),
    dt: names('dl'),
    dd: names('dl'),
    // A second one would take the place of the first.
    summary: names('-'),
    legend: names('-'),
  }),
)
const HOLDS_NO_BLOCKS = names('ul ol menu dl table thead tbody tfoot tr colgroup p pre h1 h2 h3 h4 h5 h6')

/** Whether a browser leaves a block called `name` where it is put, in `parent`. */
export function mayHold(parent: Element, name: string): boolean {
  return HOMES.get(name)?.has(parent.name) ?? !HOLDS_NO_BLOCKS.has(parent.name)
}
