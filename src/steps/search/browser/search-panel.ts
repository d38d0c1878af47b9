// The list of results under a box: a combobox, so the focus stays in the input while the arrows choose.
import type { Stemmer } from '../words.ts'
import { addStyle, element, MARK, type Box } from './elements.ts'
import { highlight } from './highlight.ts'
import { PANEL_STYLE } from './panel-style.ts'
import type { Marked } from './passage.ts'
import { BATCH, searcher, type Result } from './search.ts'

export { highlight }

/** A pause in typing starts a search. It must be longer for a slow typist, or each key would fetch its own results. */
const pauseAfter = (sinceLastKey: number) =>
  sinceLastKey > 1000 ? 200 : Math.min(500, Math.max(150, 1.5 * sinceLastKey))

const WIDTH = 600
const MARGIN = 8

addStyle(PANEL_STYLE)

const search = searcher(
  async (path) => {
    const response = await fetch(new URL(path, import.meta.url), {
      cache: path === 'index.json' ? 'no-cache' : 'default',
    })
    if (!response.ok) throw new Error(`${response.status} for ${response.url}`)
    return response.json()
  },
  // @ts-expect-error -- The build writes it. Its name is spelled out so that fingerprinting leaves it alone.
  () => import('./stemmer.js') as Promise<{ stemmer: Stemmer }>,
)

/** A search that takes longer says so. A quicker one only replaces the results, which does not flicker. */
const PATIENCE_MS = 100

/** `hasEnter` says that Enter was pressed while this script was on its way. */
export function attach({ root, input, panel, status, list, labels }: Box, hasEnter: boolean): void {
  let shown = { query: '', count: 0 }
  let latest = 0
  let timer = 0
  let typedAt = -Infinity
  let chosen = 0
  /** Enter came before the results. */
  let wantsFirst = hasEnter
  const options = () => [...list.children] as HTMLElement[]

  async function update(count = BATCH): Promise<boolean> {
    clearTimeout(timer)
    const turn = ++latest
    const query = input.value.trim()
    const slow = setTimeout(() => turn === latest && query !== shown.query && showLoading(), PATIENCE_MS)
    const found = query ? await search(query, count).catch(() => undefined) : { results: [], total: 0 }
    clearTimeout(slow)
    if (turn !== latest) return false
    const { results = [], total = 0 } = found ?? {}
    shown = { query: found ? query : '', count }
    list.replaceChildren(...results.map(optionFor))
    if (total > count) list.append(moreOption())
    options().forEach((option, at) => (option.id = `${list.id}-${at}`))
    list.hidden = total === 0
    setOpen(query !== '' && root.contains(document.activeElement))
    if (!found) status.textContent = labels.failed ?? 'Search could not be loaded.'
    else status.textContent = total > 0 ? `${labels.count ?? 'Results:'} ${total}` : (labels.empty ?? 'No results')
    choose(count - BATCH)
    if (wantsFirst) options()[0]?.click()
    wantsFirst = false
    return true
  }

  function showLoading(): void {
    shown = { query: '', count: 0 }
    list.replaceChildren()
    list.hidden = true
    status.textContent = labels.loading ?? 'Searching…'
    setOpen(root.contains(document.activeElement))
  }

  function moreOption(): HTMLElement {
    const option = element('div', 'result', { role: 'option' })
    option.textContent = labels.more ?? 'More results'
    option.onclick = () => void update(shown.count + BATCH)
    return option
  }

  function choose(at: number, scrolls = true): void {
    const all = options()
    chosen = (at + all.length) % all.length
    all.forEach((option, each) => option.setAttribute('aria-selected', String(each === chosen)))
    const option = panel.hidden ? undefined : all[chosen]
    if (option) input.setAttribute('aria-activedescendant', option.id)
    else input.removeAttribute('aria-activedescendant')
    if (!scrolls || !option) return
    // `scrollIntoView` would move the page too.
    const [inner, outer] = [option.getBoundingClientRect(), list.getBoundingClientRect()]
    list.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom))
  }

  function setOpen(isOpen: boolean): void {
    panel.hidden = !isOpen
    // As a popover it is above everything, and no ancestor clips it.
    panel.togglePopover?.(isOpen)
    input.setAttribute('aria-expanded', String(isOpen && !list.hidden))
    choose(chosen || 0, false)
    place()
  }

  function place(): void {
    if (panel.hidden) return
    const field = input.getBoundingClientRect()
    const room = document.documentElement.clientWidth
    const width = Math.min(WIDTH, room - 2 * MARGIN)
    const left = field.left + width <= room - MARGIN ? field.left : Math.min(field.right, room - MARGIN) - width
    const below = (visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight) - field.bottom
    const isAbove = below < 200 && field.top > below
    Object.assign(panel.style, {
      width: `${width}px`,
      left: `${Math.max(MARGIN, left)}px`,
      top: isAbove ? '' : `${field.bottom + MARGIN}px`,
      bottom: isAbove ? `${innerHeight - field.top + MARGIN}px` : '',
      maxHeight: `${(isAbove ? field.top : below) - 2 * MARGIN}px`,
    })
  }

  async function onKey(event: KeyboardEvent): Promise<void> {
    // Enter and the arrows belong to an input method while it offers its choices.
    if (event.isComposing || event.keyCode === 229) return
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (event.key === 'Escape' && !panel.hidden) {
      event.preventDefault()
      event.stopPropagation()
      clearTimeout(timer)
      latest++
      wantsFirst = false
      return setOpen(false)
    }
    if (!step && event.key !== 'Enter') return
    event.preventDefault()
    const wasClosed = panel.hidden
    if (wasClosed || shown.query !== input.value.trim()) {
      wantsFirst = !step
      if ((await update()) && step && !wasClosed) choose(chosen + step)
    } else if (step) choose(chosen + step)
    else options()[chosen]?.click()
  }

  panel.popover = 'manual'
  // Text that is light stands on a dark page, whether or not the page says so.
  const [red = 0, green = 0, blue = 0] =
    getComputedStyle(document.body)
      .color.match(/[\d.]+/g)
      ?.map(Number) ?? []
  if (red + green + blue > 450 && getComputedStyle(root).colorScheme === 'normal') panel.style.colorScheme = 'dark'

  input.addEventListener('input', ({ timeStamp }) => {
    clearTimeout(timer)
    wantsFirst = false
    timer = setTimeout(() => void update(), input.value ? pauseAfter(timeStamp - typedAt) : 0)
    typedAt = timeStamp
  })
  input.addEventListener('keydown', (event) => void onKey(event))
  for (const name of ['focus', 'click']) input.addEventListener(name, () => void (panel.hidden && update()))
  root.addEventListener('focusout', () => {
    wantsFirst = false
    setOpen(false)
  })
  // A press on a result must not take the focus, or the panel would close before the click.
  panel.addEventListener('mousedown', (event) => event.preventDefault())
  list.addEventListener('mousemove', ({ target }) => {
    const at = options().findIndex((option) => option.contains(target as Node))
    if (at >= 0 && at !== chosen) choose(at, false)
  })
  list.addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a')
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return
    input.blur()
    if (link.pathname !== location.pathname) return
    // The words to mark would make it another address, and the page would load again.
    event.preventDefault()
    location.hash = link.hash
    highlight(new URLSearchParams(link.search).getAll(MARK))
  })
  addEventListener('scroll', place, { capture: true, passive: true })
  addEventListener('resize', place)
  visualViewport?.addEventListener('resize', place)
  new ResizeObserver(place).observe(input)
  if (input.value) showLoading()
  else setOpen(false)
  if (hasEnter) void update()
  else input.dispatchEvent(new Event('input'))
}

function optionFor({ url, title, heading, passage, matches }: Result): HTMLElement {
  const option = element('a', 'result', { role: 'option', tabindex: '-1' })
  option.href = new URL(`..${url}`, import.meta.url).href
  option.search = new URLSearchParams(matches.map((match) => [MARK, match])).toString()
  const name = spanOf('title', heading.join('') ? heading : title)
  if (heading.join('')) name.prepend(spanOf('page', title), ' › ')
  option.append(name, ' ', spanOf('passage', passage))
  return option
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
