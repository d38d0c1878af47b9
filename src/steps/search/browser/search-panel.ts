// The list of results under a box: a combobox, so the focus stays in the input while the arrows choose.
import type { Stemmer } from '../words.ts'
import { addStyle, element, type Box } from './elements.ts'
import { openHere, optionFor } from './option.ts'
import { matchColours, placePanel } from './panel-layout.ts'
import { PANEL_STYLE } from './panel-style.ts'
import { BATCH, searcher } from './search.ts'

export { highlight } from './highlight.ts'

/** A pause in typing starts a search. It must be longer for a slow typist, or each key would fetch its own results. */
const pauseAfter = (sinceLastKey: number) =>
  sinceLastKey > 1000 ? 200 : Math.min(500, Math.max(150, 1.5 * sinceLastKey))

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
  const place = () => placePanel(panel, input)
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
  matchColours(panel, root)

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
    event.preventDefault()
    openHere(link)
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
