/** What can stand before a block on its line: indentation, quote marks and a list item's marker. */
export const MARGIN = /^[ \t>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+(?=\S))?/

/** The margin of the lines that follow. */
export const blanked = (margin: string): string => margin.replace(/[^\t>]/g, ' ')

/** Where the quote marks of `margin` end in a line, and how far both are indented from there. */
function measure(line: string, margin: string): { at: number; own: number; indent: string } | undefined {
  const quoted = margin.lastIndexOf('>') + 1
  let at = 0
  for (const mark of margin.slice(0, quoted)) {
    if (mark !== '>') continue
    while (line[at] === ' ' || line[at] === '\t') at++
    if (line[at++] !== '>') return undefined
  }
  return { at, own: widthOf(margin.slice(quoted)), indent: /^[ \t]*/.exec(line.slice(at))![0] }
}

/** In columns, with a tab stop at every fourth. */
export function widthOf(space: string): number {
  let width = 0
  for (const character of space) width += character === '\t' ? 4 - (width % 4) : 1
  return width
}

/** How many columns further in than a margin a line starts. */
export function indentAfter(line: string, margin: string): number | 'blank' | 'unquoted' {
  const found = measure(line, margin)
  if (!found) return 'unquoted'
  return found.at + found.indent.length === line.length ? 'blank' : widthOf(found.indent) - found.own
}

/** A line less up to so many of the columns that follow a margin. Tabs further in stay, since code may need them. */
export function withoutIndent(line: string, margin: string, columns: number): string {
  const found = columns > 0 ? measure(line, margin) : undefined
  if (!found) return line
  const { at, own, indent } = found
  let [taken, width] = [0, 0]
  while (taken < indent.length && width < own + columns) width += indent[taken++] === '\t' ? 4 - (width % 4) : 1
  if (width <= own) return line
  return line.slice(0, at) + ' '.repeat(Math.max(own, width - columns)) + line.slice(at + taken)
}
