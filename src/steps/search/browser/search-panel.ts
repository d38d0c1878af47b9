// Searches as the reader types in a box.
import type { Stemmer } from '../words.ts'
import { addStyle, element, type Box } from './elements.ts'
import { optionFor } from './option.ts'
import { PANEL_STYLE } from './panel-style.ts'
import { ResultList } from './result-list.ts'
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
export function attach(box: Box, hasEnter: boolean): void {
  const { root, input, panel, labels } = box
  const list = new ResultList(box)
  let shown = { query: '', count: 0 }
  let latest = 0
  let timer = 0
  let typedAt = -Infinity
  /** Enter came before the results. */
  let wantsFirst = hasEnter
  const hasFocus = () => root.contains(document.activeElement)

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
    const counted = total > 0 ? `${labels.count ?? 'Results:'} ${total}` : (labels.empty ?? 'No results')
    const status = found ? counted : (labels.failed ?? 'Search could not be loaded.')
    list.fill([...results.map(optionFor), ...(total > count ? [moreOption()] : [])])
    list.setOpen(query !== '' && hasFocus())
    // A screen reader announces only what changes while it is in view.
    box.status.textContent = status
    list.choose(count - BATCH)
    if (wantsFirst) list.options[0]?.click()
    wantsFirst = false
    return true
  }

  function showLoading(): void {
    shown = { query: '', count: 0 }
    list.fill([])
    box.status.textContent = labels.loading ?? 'Searching…'
    list.setOpen(hasFocus())
  }

  function moreOption(): HTMLElement {
    const option = element('div', 'result', { role: 'option' })
    option.textContent = labels.more ?? 'More results'
    option.onclick = () => void update(shown.count + BATCH)
    return option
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
      return list.setOpen(false)
    }
    if (!step && event.key !== 'Enter') return
    event.preventDefault()
    const wasClosed = panel.hidden
    if (wasClosed || shown.query !== input.value.trim()) {
      wantsFirst = !step
      if ((await update()) && step && !wasClosed) list.move(step)
    } else if (step) list.move(step)
    else list.openChosen()
  }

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
    list.setOpen(false)
  })
  if (input.value) showLoading()
  else list.setOpen(false)
  if (hasEnter) void update()
  else input.dispatchEvent(new Event('input'))
}
