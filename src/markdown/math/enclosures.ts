// Chromium draws no `<menclose>`, and Temml leaves that to a stylesheet. Without its line, `\overline{A}` reads as `A`.

const stroke = (toward: string) =>
  `linear-gradient(to ${toward},transparent calc(50% - .04em),currentColor 0 calc(50% + .04em),transparent 0)`
const struck = (...toward: string[]) => `background:${toward.map(stroke).join()};print-color-adjust:exact`

const STYLES = new Map([
  ['top', 'padding-top:.1em;border-top:.065em solid'],
  ['bottom', 'padding-bottom:.1em;border-bottom:.065em solid'],
  ['box', 'padding:3pt;border:1px solid'],
  ['horizontalstrike', struck('bottom')],
  ['updiagonalstrike', struck('bottom right')],
  ['downdiagonalstrike', struck('top right')],
  ['updiagonalstrike downdiagonalstrike', struck('bottom right', 'top right')],
])

/** Writes each as a styled row, which every browser draws, and draws once. */
export function withLinesDrawn(mathml: string): string {
  const closings: string[] = []
  const part = /<menclose notation="([^"]*)"([^>]*)>|<\/menclose>|<mrow class="tml-cancel [^"]*"><\/mrow>/g
  return mathml.replace(part, (tag, notation?: string, rest?: string) => {
    if (notation === undefined) return tag === '</menclose>' ? (closings.pop() ?? tag) : ''
    const style = STYLES.get(notation)
    closings.push(style ? '</mrow>' : '</menclose>')
    return style ? `<mrow style="${style};${/ style="([^"]*)"/.exec(rest!)?.[1] ?? ''}">` : tag
  })
}
