// On the page that a result opens: marks its matches, and brings the best of them into view.
import { element } from './elements.ts'
import { patternOf, startOfWord } from './exact.ts'
import { sectionText, type PageText } from './page-text.ts'

interface Found {
  start: number
  end: number
  /** Which of the matches. */
  match: number
}

const MOST_MARKS = 300
/** About the length of a result's passage. */
const NEAR = 170
const UNSEEN = '[\\xad\\u200b\\u2060\\n]?'

export function highlight(matches: string[]): void {
  // A theme sets up its tabs first, and the browser goes to the fragment.
  if (document.readyState === 'loading') return addEventListener('DOMContentLoaded', () => highlight(matches))
  clear()
  const page = sectionText()
  const found = find(page.text, matches.filter(Boolean))
  const best = bestOf(found)
  let target: HTMLElement | undefined
  // From the end, so that splitting a node moves no offset that is yet to be used.
  for (const each of [...found].reverse()) {
    const first = wrap(page, each)
    if (each === best) target = first
  }
  if (!target) return
  reveal(target)
  bringIntoView(target)
  addEventListener('keydown', clearOnEscape)
}

function find(text: string, matches: string[]): Found[] {
  if (matches.length === 0) return []
  const patterns = matches
    .sort((a, b) => b.length - a.length)
    .map((match) => {
      const words = match.slice(0, 400).trim().split(/\s+/)
      return `(${startOfWord(match)}${words.map((word) => [...word].map(patternOf).join(UNSEEN)).join('\\s*')})`
    })
  return [...text.matchAll(new RegExp(patterns.join('|'), 'giu'))].slice(0, MOST_MARKS).map((found) => ({
    start: found.index,
    end: found.index + found[0].length,
    match: found.slice(1).findIndex((group) => group !== undefined),
  }))
}

/** The first that has the most different matches just after it. */
function bestOf(found: Found[]): Found | undefined {
  const scores = found.map(
    ({ start }, at) => new Set(found.slice(at).flatMap((each) => (each.start < start + NEAR ? each.match : []))).size,
  )
  return found[scores.indexOf(Math.max(...scores))]
}

/** A match may cross elements, as in coloured code, so each node has its own mark. Gives the first. */
function wrap({ nodes }: PageText, { start, end }: Found): HTMLElement | undefined {
  const marks = nodes
    .filter(({ node, at }) => at < end && start < at + node.length && node.data.trim() !== '')
    .map(({ node, at }) => {
      const range = new Range()
      range.setStart(node, Math.max(0, start - at))
      range.setEnd(node, Math.min(node.length, end - at))
      const mark = element('mark', 'mark')
      range.surroundContents(mark)
      return mark
    })
  return marks[0]
}

/** Opens what holds an element, from the outside in, as the browser's own search does. */
function reveal(inner: Element): void {
  const outer = inner.parentElement
  if (!outer) return
  reveal(outer)
  if (outer instanceof HTMLDetailsElement && inner.localName !== 'summary') outer.open = true
  if (outer.matches('[hidden], .goo-tab')) outer.dispatchEvent(new Event('beforematch', { bubbles: true }))
  if (outer.getAttribute('hidden') === 'until-found') outer.hidden = false
}

/** The section's heading stays in view if the match is on the same screen. */
function bringIntoView(mark: HTMLElement): void {
  const scroll = () => {
    const { top, bottom, left, right } = mark.getBoundingClientRect()
    const isInView =
      top >= 0 &&
      bottom < 0.8 * innerHeight &&
      document.elementFromPoint((left + right) / 2, (top + bottom) / 2) === mark
    if (!isInView) mark.scrollIntoView({ block: 'center', behavior: 'instant' })
  }
  scroll()
  if (document.readyState === 'complete') return
  // Pictures that are still loading move the text, and the browser may go to the fragment again.
  const untouched = new AbortController()
  for (const name of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(name, () => untouched.abort(), { once: true })
  addEventListener('load', () => requestAnimationFrame(scroll), { signal: untouched.signal })
}

function clearOnEscape({ key }: KeyboardEvent): void {
  if (key === 'Escape') clear()
}

function clear(): void {
  for (const mark of document.querySelectorAll('.goo-search-mark')) mark.replaceWith(...mark.childNodes)
}
