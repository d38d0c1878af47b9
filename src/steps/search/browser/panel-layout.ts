const WIDTH = 600
const MARGIN = 8

/** Below the box or, where there is no room, above it. */
export function placePanel(panel: HTMLElement, input: HTMLElement): void {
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

export function matchColours(panel: HTMLElement, root: HTMLElement): void {
  // Text that is light stands on a dark page, whether or not the page says so.
  const [red = 0, green = 0, blue = 0] =
    getComputedStyle(document.body)
      .color.match(/[\d.]+/g)
      ?.map(Number) ?? []
  if (red + green + blue > 450 && getComputedStyle(root).colorScheme === 'normal') panel.style.colorScheme = 'dark'
}
