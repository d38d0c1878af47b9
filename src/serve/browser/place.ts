// Keeps the reader's place through a reload by the text that was in view, since an edit may have moved it.

interface Place {
  path: string
  scrollY: number
  /** Texts that occur once in the page and how far down the window each was, best first. */
  anchors: [text: string, top: number][]
}

const KEY = 'goo-place'
const MOST_ANCHORS = 30

export function keepPlace(): void {
  const tops = [...uniqueTexts()].map(([text, element]): [string, number] => [text, topOf(element)])
  // What is in view comes first, from the top down. Then what is nearest.
  const distance = (top: number) => (top >= 0 ? top : innerHeight - top)
  const anchors = scrollY > 0 ? tops.sort((a, b) => distance(a[1]) - distance(b[1])).slice(0, MOST_ANCHORS) : []
  const place: Place = { path: location.pathname, scrollY, anchors }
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

const topOf = (element: Element) => element.getBoundingClientRect().top

/** The elements that scroll with the page and have text of their own, by that text. */
function uniqueTexts(): Map<string, Element> {
  const elements = new Map<string, Element>()
  const repeated = new Set<string>()
  const visit = (element: Element) => {
    const { position, display } = getComputedStyle(element)
    if (position === 'fixed' || position === 'sticky' || display === 'none') return
    if ([...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '')) {
      const text = element.textContent.trim().slice(0, 200)
      if (elements.has(text)) repeated.add(text)
      elements.set(text, element)
    }
    const isClosed = element instanceof HTMLDetailsElement && !element.open
    for (const child of element.children) if (!isClosed || child.localName === 'summary') visit(child)
  }
  visit(document.body)
  for (const text of repeated) elements.delete(text)
  return elements
}
