// The little of the DOM that is used here. TypeScript's own library would make all of it visible to the Node code too.
interface Tag {
  dataset: Record<string, string | undefined>
  style: Record<string, string>
  textContent: string
  href: string
  id: string
  open: boolean
  isContentEditable: boolean
  parentElement: Tag | null
  append(...children: Tag[]): void
  attachShadow(options: { mode: 'open' }): Tag & { adoptedStyleSheets: unknown[] }
  addEventListener(type: string, listener: (event: KeyPress) => void): void
  setAttribute(name: string, value: string): void
  getAttribute(name: string): string | null
  toggleAttribute(name: string, isOn: boolean): void
  querySelectorAll(selector: string): Iterable<Tag>
  closest(selector: string): Tag | null
  getClientRects(): ArrayLike<{ right: number }>
  scrollIntoView(options: object): void
  click(): void
}
interface KeyPress {
  key: string
  ctrlKey: boolean
  metaKey: boolean
  altKey: boolean
  composedPath(): Tag[]
}
declare const document: Tag & { currentScript: Tag; documentElement: Tag; body: Tag; createElement(name: string): Tag }
declare const location: { href: string; hash: string }
declare const addEventListener: Tag['addEventListener']
declare const CSSStyleSheet: new () => { replaceSync(text: string): void }

/** Runs in each marked page. Its own source is the script, so it may use nothing else of this module or another. */
export function toolbar(): void {
  const links = document.currentScript.dataset
  const root = document.documentElement
  const host = document.createElement('goo-changes')
  const shadow = host.attachShadow({ mode: 'open' })
  // Unlike a `<style>`, this is allowed under any content security policy.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(`
    :host { all: initial; display: block; height: 56px }
    nav { position: fixed; z-index: 2147483647; inset: auto 0 12px; display: flex; flex-wrap: wrap; justify-content: center;
      align-items: center; gap: 2px; box-sizing: border-box; width: fit-content; max-width: calc(100vw - 16px); margin: auto; padding: 4px;
      border: 1px solid #6e7681; border-radius: 10px; background: #1f2328; color: #fff; font: 13px/1 system-ui, sans-serif }
    nav > * { all: unset; padding: 8px; border-radius: 6px; white-space: nowrap }
    [data-note] { max-width: 40vw; overflow: hidden; text-overflow: ellipsis; font-weight: 600 }
    a, button { cursor: pointer }
    a:hover, button:hover { background: #3d444d }
    :focus-visible { outline: 2px solid #6cb6ff }
    kbd { margin-left: 6px; padding: 0 4px; border: 1px solid #6e7681; border-radius: 3px; font: 11px ui-monospace, monospace }
    @media (hover: none), (width < 600px) { kbd { display: none } }
    @media (width < 600px) { nav > * { padding: 10px 6px } [data-key='['], [data-key=o] { display: none } }
    @media print { :host { display: none } }`)
  shadow.adoptedStyleSheets = [sheet]
  const make = (name: string, parent: Tag, text = '') => {
    const tag = Object.assign(document.createElement(name), { textContent: text })
    parent.append(tag)
    return tag
  }
  const bar = make('nav', shadow)
  bar.setAttribute('aria-label', 'Changes')
  const keys = new Map<string, Tag>()
  const control = (label: string, shortcuts: string, action: string | (() => void) | undefined) => {
    if (action === undefined) return undefined
    const tag = make(typeof action === 'string' ? 'a' : 'button', bar)
    const text = make('span', tag, label)
    tag.dataset.key = shortcuts[0]
    make('kbd', tag, shortcuts[0])
    if (typeof action === 'string') tag.href = new URL(action, location.href).href
    else tag.addEventListener('click', action)
    for (const key of shortcuts) keys.set(key, tag)
    return text
  }

  const changes = new Map<string, Tag[]>()
  for (const mark of document.querySelectorAll('[data-goo]')) {
    if (!changes.get(mark.dataset.goo!)?.push(mark)) changes.set(mark.dataset.goo!, [mark])
  }
  // Old code stays in sight but leaves the page's text, so that a copy button gives the new code.
  for (const mark of document.querySelectorAll('pre del[data-goo]:not([data-goo-whole])')) {
    const text = mark.textContent
    mark.textContent = ''
    make('span', make('span', mark).attachShadow({ mode: 'open' }), text)
  }
  // A closed menu is not drawn, or is drawn off the screen.
  const isShown = (mark: Tag) =>
    (mark.getClientRects()[0]?.right ?? 0) > 0 && !mark.closest('details:not([open]) > :not(summary), [hidden]')
  const FOLDS = 'details, [role=tabpanel]'
  const isOnlyMenus = [...changes.values()].every(([mark]) => mark!.closest('nav'))
  const isInView = (mark: Tag) => !mark.closest('[data-goo-view=before] ins, [data-goo-view=after] del')
  const isFolded = (mark: Tag) =>
    Boolean(mark.closest(FOLDS)) && (isOnlyMenus || !mark.closest('nav')) && isInView(mark)
  const stops = () => [...changes.values()].filter((marks) => marks.some((mark) => isShown(mark) || isFolded(mark)))
  const unfold = (mark: Tag) => {
    for (let fold = mark.closest(FOLDS); fold && !isShown(mark); fold = fold.parentElement!.closest(FOLDS)) {
      const { id } = fold
      if ('open' in fold) fold.open = true
      for (const tab of document.querySelectorAll('[role=tab]:not([aria-selected=true])'))
        if (tab.getAttribute('aria-controls') === id) tab.click()
    }
  }
  // Before a theme makes its tabs, so this opens only what is folded.
  for (const [mark] of changes.values()) if (isFolded(mark!)) unfold(mark!)
  let current: Tag[] | undefined
  const show = (marks: Tag[] | undefined) => {
    for (const mark of current ?? []) mark.toggleAttribute('data-goo-current', false)
    current = marks
    const first = marks?.find((mark) => isShown(mark) || isFolded(mark))
    if (first) unfold(first)
    // Lines around all of a long change would hide it.
    for (const mark of marks?.filter(isShown).slice(0, 8) ?? []) mark.toggleAttribute('data-goo-current', true)
    marks?.find(isShown)?.scrollIntoView({ block: 'center', inline: 'nearest' })
    const all = stops()
    const place = marks ? all.indexOf(marks) + 1 : 0
    status.textContent = place
      ? `${place} of ${all.length}`
      : `${all.length} ${all.length === 1 ? 'change' : 'changes'}`
  }
  const jump = (by: number) => {
    const all = stops()
    const at = current ? all.indexOf(current) : -1
    show(all.at(at < 0 ? Math.min(by, 0) : (at + by) % all.length))
  }
  const views = ['both', 'before', 'after']

  control('All changes', 'i', links.index)
  if (links.note) make('span', bar, links.note).dataset.note = ''
  const hasChanges = changes.size > 0 || !links.note
  if (hasChanges) control('Previous', 'pk', () => jump(-1))
  const status = make('span', bar)
  status.setAttribute('role', 'status')
  if (!hasChanges) status.style.display = 'none'
  if (hasChanges) control('Next', 'nj', () => jump(1))
  const nextView = () => {
    root.dataset.gooView = views[(views.indexOf(root.dataset.gooView ?? 'both') + 1) % views.length]
    view!.textContent = `Showing ${root.dataset.gooView}`
    show(current)
  }
  const view = hasChanges ? control('Showing both', 'v', nextView) : undefined
  control('Previous page', '[', links.previous)
  control('Next page', ']', links.next)
  control('Without marks', 'o', links.page)
  root.append(host)

  addEventListener('keydown', (event) => {
    const target = event.composedPath()[0]!
    const isTyping = target.isContentEditable || target.closest?.('input, textarea, select')
    if (!isTyping && !event.metaKey && event.ctrlKey === event.altKey) keys.get(event.key)?.click()
  })
  show(undefined)
  addEventListener('load', () => {
    const all = stops()
    if (!location.hash && !current) show(all.find(([mark]) => !mark!.closest('nav, aside')) ?? all[0])
  })
}
