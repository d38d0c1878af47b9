// How a notebook's cells are told apart once they are one Markdown text.

/** Stands between blank lines after each cell. */
export const CELL_END = '<!--goo-cell-->'

/** The language of a fenced block that holds finished HTML, which nothing then reads as Markdown. */
export const FINISHED_HTML = 'goo-html'
