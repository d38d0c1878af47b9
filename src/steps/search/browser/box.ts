// The one script that a page loads. It draws the box, and fetches the rest when the box is first used.
import { addStyle, element, MARK, type Box } from './elements.ts'

const ICON = `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='none' stroke='%23858585' stroke-width='1.6' stroke-linecap='round'%3E%3Ccircle cx='7' cy='7' r='5'/%3E%3Cpath d='m11 11 3.5 3.5'/%3E%3C/svg%3E")`

// With `scroll-padding`, a browser takes a box in a sticky bar to be out of view, and scrolls at each key.
const STYLE = `
.goo-search { max-width: var(--goo-search-width, 20rem) }
.goo-search-input {
  appearance: none; box-sizing: border-box; display: block; width: 100%; height: 2.25em; margin: 0;
  padding: 0 .5em 0 2.1em; font: inherit; color: inherit;
  background: var(--goo-search-field, transparent) ${ICON} no-repeat .65em center / 1em;
  border: 1px solid var(--goo-search-border, #858585); border-radius: var(--goo-search-radius, .4rem)
}
.goo-search-input::placeholder { color: inherit; opacity: .75 }
.goo-search-input:focus-visible { outline: 2px solid var(--goo-search-accent, Highlight); outline-offset: -1px }
html:has(.goo-search-input:focus) { scroll-padding: 0 !important }
.goo-search-panel:not([popover]) {
  position: absolute; z-index: 1000; margin-top: 8px; border: 1px solid #8885; padding: .4em .9em;
  color: var(--goo-search-text, CanvasText); background: var(--goo-search-background, Canvas)
}
@media (pointer: coarse) { .goo-search-input { font-size: max(1em, 16px) } }
@media print { .goo-search { display: none } }`

const script = document.currentScript as HTMLScriptElement
const labels = script.dataset
const label = labels.label ?? 'Search'
const id = `goo-search-${document.querySelectorAll('.goo-search').length + 1}`
const box: Box = {
  root: element('div', '', { role: 'search' }),
  input: element('input', 'input', {
    type: 'search',
    role: 'combobox',
    placeholder: label,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
    'aria-label': label,
    'aria-autocomplete': 'list',
    'aria-expanded': 'false',
    'aria-controls': id,
    'aria-keyshortcuts': '/ Control+K Meta+K',
  }),
  panel: element('div', 'panel', { hidden: '' }),
  status: element('div', 'status', { role: 'status' }),
  list: element('div', 'results', { id, role: 'listbox', 'aria-label': label }),
  labels,
}
const { root, input, panel, status, list } = box
addStyle(STYLE)
panel.append(status, list)
root.append(input, panel)
if (document.head.contains(script)) document.body.prepend(root)
else script.before(root)

let loading: Promise<unknown> | undefined
let hasEnter = false
function load() {
  loading ??= import('./search-panel.js').then(
    ({ attach }) => {
      early.abort()
      attach(box, hasEnter)
    },
    () => {
      loading = undefined
      hasEnter = false
      status.textContent = labels.failed ?? 'Search could not be loaded.'
      panel.hidden = false
    },
  )
}
// Until the rest has come, the box answers for it.
const early = new AbortController()
const { signal } = early
function onEarlyInput() {
  hasEnter = false
  status.textContent = labels.loading ?? 'Searching…'
  panel.hidden = input.value === ''
  load()
}
function onEarlyBlur() {
  hasEnter = false
  panel.hidden = true
}
input.addEventListener('focus', load, { signal })
input.addEventListener('input', onEarlyInput, { signal })
input.addEventListener('blur', onEarlyBlur, { signal })
input.addEventListener('keydown', (event) => (hasEnter = event.key === 'Enter' && !event.isComposing), { signal })

// A page that a result opened. The words leave its address, so that Back and a reload keep the reader's place.
const address = new URL(location.href)
const matches = address.searchParams.getAll(MARK)
if (matches.length > 0) {
  address.searchParams.delete(MARK)
  history.replaceState(history.state, '', address)
  void import('./search-panel.js').then(({ highlight }) => highlight(matches))
}

addEventListener('keydown', (event) => {
  const target = event.composedPath()[0] as HTMLElement
  const isTyping = target.isContentEditable || /^(input|textarea|select)$/.test(target.localName)
  const isShortcut = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping
  if (!isShortcut || event.defaultPrevented) return
  const { top, bottom } = input.getBoundingClientRect()
  // In a sticky bar it is in view, though a page's `scroll-padding` tells the browser otherwise.
  input.focus({ preventScroll: top >= 0 && bottom <= innerHeight })
  // Of two boxes, one may be hidden at this width.
  if (document.activeElement !== input) return
  input.select()
  event.preventDefault()
})
