import type { Box } from './elements.ts'
import { openHere } from './option.ts'
import { matchColours, placePanel } from './panel-layout.ts'

/** The list of results under a box: a combobox, so the focus stays in the input while the arrows choose. */
export class ResultList {
  options: HTMLElement[] = []
  private chosen = 0

  constructor(private readonly box: Box) {
    const { root, input, panel, list } = box
    const place = () => placePanel(panel, input)
    panel.popover = 'manual'
    matchColours(panel, root)
    // A press on a result must not take the focus, or the panel would close before the click.
    panel.addEventListener('mousedown', (event) => event.preventDefault())
    list.addEventListener('mousemove', ({ target }) => {
      const at = this.options.findIndex((option) => option.contains(target as Node))
      if (at >= 0 && at !== this.chosen) this.choose(at, false)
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
  }

  fill(options: HTMLElement[]): void {
    const { list } = this.box
    this.options = options
    options.forEach((option, at) => (option.id = `${list.id}-${at}`))
    list.replaceChildren(...options)
    list.hidden = options.length === 0
  }

  setOpen(isOpen: boolean): void {
    const { input, panel, list } = this.box
    panel.hidden = !isOpen
    // As a popover it is above everything, and no ancestor clips it.
    panel.togglePopover?.(isOpen)
    input.setAttribute('aria-expanded', String(isOpen && !list.hidden))
    this.choose(this.chosen, false)
    placePanel(panel, input)
  }

  choose(at: number, scrolls = true): void {
    const { input, panel, list } = this.box
    const { options } = this
    this.chosen = (at + options.length) % options.length || 0
    options.forEach((option, each) => option.setAttribute('aria-selected', String(each === this.chosen)))
    const option = panel.hidden ? undefined : options[this.chosen]
    if (option) input.setAttribute('aria-activedescendant', option.id)
    else input.removeAttribute('aria-activedescendant')
    if (!scrolls || !option) return
    // `scrollIntoView` would move the page too.
    const [inner, outer] = [option.getBoundingClientRect(), list.getBoundingClientRect()]
    list.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom))
  }

  move(step: number): void {
    this.choose(this.chosen + step)
  }

  openChosen(): void {
    this.options[this.chosen]?.click()
  }
}
