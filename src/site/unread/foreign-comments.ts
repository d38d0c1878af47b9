import { withoutCode, type Span } from './prose.ts'

// Each is the opening of a comment in some other tool, with what must follow for it to be one.
const COMMENTS: [opening: RegExp, closing?: string][] = [
  [/\{%-?\s*(?:comment\b[^%{}]{0,200}|(?:if\s+false|unless\s+true)\s*-?)%\}/g],
  [/\{%-?\s*#/g, '%}'],
  [/\{::comment\}/g],
  [/\{\{[<%]\s*comment\s*[>%]\}\}/g],
  [/\{\{(?:- )?\/\*/g, '*/'],
  [/\{\{!--/g, '--}}'],
  [/(?<!\{)\{\/\*/g, '*/}'],
  [/(?<!\{)\{#-?(?=\s)/g, '#}'],
  [/<%#/g, '%>'],
]
// Obsidian's opens and closes alike, and `%%` is an operator in R and a prefix in notebooks.
const OBSIDIAN =
  /(?<=^[ \t>]{0,40})%%(?=\s)[^]*?%%|(?<=[.!?] )%%.{1,500}?%%|(?<!\S)%%\p{L}[^%\s]{0,99} [^%\n]{0,500}(?<=\S)%%/gmu
export const MAY_OPEN_COMMENT = /\{[%/:]|\{#[-\s]|\{\{\s*(?:[<%!-]|comment)|<%#|%%/
const OURS = /\{\{\s*comment\s/g

/** Where comments open that other tools leave out of a page. With `ours`, those that `markdown.actions` would too. */
export function findForeignComments(markdown: string, ours: boolean): Span[] {
  // Telling code from prose is slow, so it is left for the few posts that have a comment in either.
  return MAY_OPEN_COMMENT.test(markdown) && search(markdown, ours).length > 0 ? search(withoutCode(markdown), ours) : []
}

function search(prose: string, ours: boolean): Span[] {
  const spans = (pattern: RegExp) =>
    [...prose.matchAll(pattern)].map(({ 0: text, index }) => ({ offset: index, length: text.length }))
  const opened = COMMENTS.flatMap(([opening, closing]) => {
    const last = closing === undefined ? Infinity : prose.lastIndexOf(closing)
    return spans(opening).filter(({ offset }) => offset < last)
  })
  const paired = spans(OBSIDIAN).map(({ offset }) => ({ offset, length: 2 }))
  return [...opened, ...paired, ...(ours ? spans(OURS) : [])].sort((a, b) => a.offset - b.offset)
}
