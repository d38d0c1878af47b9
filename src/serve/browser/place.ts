// Keeps the reader's place through a reload by the text that was in view, since an edit may have moved it.

interface Place {
  path: string
  scrollY: number
  /** Texts that occur once in the page and how far down the window each was, best first. */
  anchors: [text: string, top: number][]
  /** The `<details>` that were open, by name. */
  open: string[]
}

const KEY = 'goo-place'
const MOST_ANCHORS = 30

export function keepPlace(): void {
  const tops = [...uniqueTexts()].map(([text, element]): [string, number] => [text, topOf(element)])
  // What is in view comes first, from the top down. Then what is nearest.
  const distance = (top: number) => (top >= 0 ? top : innerHeight - top)
  const anchors = scrollY > 0 ? tops.sort((a, b) => distance(a[1]) - distance(b[1])).slice(0, MOST_ANCHORS) : []
  const open = [...namedDetails()].flatMap(([name, details]) => (details.open ? name : []))
  const place: Place = { path: location.pathname, scrollY, anchors, open }
  try {
    sessionStorage.setItem(KEY, JSON.stringify(place))
    history.scrollRestoration = 'manual'
  } catch {
    // Storage is off, and the browser keeps the place as well as it can.
  }
}

export function restorePlace(): void {
  const place = takePlace()
  if (place?.path !== location.pathname) return
  for (const [name, details] of namedDetails()) details.open ||= place.open.includes(name)
  const scroll = () => {
    const elements = uniqueTexts()
    const anchor = place.anchors.find(([text]) => elements.has(text))
    const top = anchor ? scrollY + topOf(elements.get(anchor[0])!) - anchor[1] : place.scrollY
    scrollTo({ top, behavior: 'instant' })
  }
  scroll()
  // Pictures and the page's own scripts move the text until it has loaded. A reader who has moved on is left alone.
  const untouched = new AbortController()
  for (const name of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(name, () => untouched.abort(), { once: true })
  addEventListener('load', scroll, { signal: untouched.signal })
  addEventListener('pagehide', () => sessionStorage.getItem(KEY) ?? (history.scrollRestoration = 'auto'))
}

function takePlace(): Place | undefined {
  try {
    const kept = sessionStorage.getItem(KEY)
    sessionStorage.removeItem(KEY)
    return kept ? (JSON.parse(kept) as Place) : undefined
  } catch {
    return undefined
  }
}

/** Each by its summary, and how many before it have the same. */
function namedDetails(): Map<string, HTMLDetailsElement> {
  const counts = new Map<string | undefined, number>()
  const named = [...document.querySelectorAll('details')].map((details) => {
    const summary = details.querySelector('summary')?.textContent
    counts.set(summary, (counts.get(summary) ?? 0) + 1)
    return [`${counts.get(summary)} ${summary}`, details] as const
  })
  return new Map(named)
}

/** What is in a closed tab or `<details>`, or is a formula's source, has no place of its own on the page. */
const isDrawn = (element: Element) =>
  element.checkVisibility({ visibilityProperty: true }) && element.getBoundingClientRect().height > 0

const topOf = (element: Element) => element.getBoundingClientRect().top

/** The elements that scroll with the page and have text of their own, by that text. */
function uniqueTexts(): Map<string, Element> {
  const elements = new Map<string, Element>()
  const repeated = new Set<string>()
  const visit = (element: Element) => {
    const { position, display } = getComputedStyle(element)
    if (position === 'fixed' || position === 'sticky' || display === 'none') return
    if ([...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '') && isDrawn(element)) {
      const text = element.textContent.trim().slice(0, 200)
      if (elements.has(text)) repeated.add(text)
      elements.set(text, element)
    }
    for (const child of element.children) visit(child)
  }
  visit(document.body)
  for (const text of repeated) elements.delete(text)
  return elements
}
