import type { ChangedPage, Comparison, ComparedPage, Excerpt, MarkupChange } from '../review/types.ts'
import {
  amountOf,
  changeOfFile,
  isNamed,
  listedFiles,
  listedOnOf,
  markupGroups,
  reachOf,
  redirectOf,
  tallyOf,
  whichOf,
} from '../review/wording.ts'
import { printable } from '../source/diagnostic.ts'
import { count } from '../source/quantities.ts'
import type { paintFor } from './terminal.ts'

/** A comparison for the terminal. Words are marked as `git diff --word-diff` marks them. */
export function diffText(comparison: Comparison, paint: ReturnType<typeof paintFor>): string {
  const { changed, added, moved, removed, shared, redirects, isPartial } = comparison
  const markup = markupGroups(comparison)
  const mark = {
    kept: printable,
    removed: (text: string) => paint('removed', `[-${printable(text)}-]`),
    added: (text: string) => paint('success', `{+${printable(text)}+}`),
  }
  const line = (label: string, subject: string, ...notes: (string | false | undefined)[]) =>
    [
      label.padEnd(8),
      paint('place', printable(subject)),
      ...notes.flatMap((note) => (note ? paint('faint', ` ${printable(note)}`) : [])),
    ].join(' ')
  const quote = ({ parts, alsoOn }: Excerpt) =>
    `  ${parts.map(({ kind, text }) => mark[kind](text)).join('')}${alsoOn ? paint('faint', `  (also on ${count(alsoOn, 'other page')})`) : ''}`
  const edited = (label: string, subject: string, page: ChangedPage, note?: string) => [
    line(label, subject, amountOf(page), note),
    ...page.excerpts.map(quote),
  ]
  const titled = (label: string, page: ComparedPage & { listedOn?: number }, note?: string | false) =>
    line(label, page.path, page.title, note, page.listedOn !== undefined && `(${listedOnOf(page)})`)
  const tag = ({ removed, added, near }: MarkupChange) =>
    `  ${[...removed.map(mark.removed), ...added.map(mark.added)].join('') || 'Spacing or order'}${near ? paint('faint', ` ${printable(near)}`) : ''}`
  const tags = (changes: MarkupChange[]) => {
    const { adds, pages } = changes[0]!
    return [line(adds ? `New ${adds}` : 'Markup', `${adds ? 'on' : 'On'} ${whichOf(pages)}`), ...changes.map(tag)]
  }

  const groups = [
    ...markup.active.map(tags),
    ...changed
      .filter(isNamed)
      .map((page) => edited('Changed', page.path, page, page.listedOn ? `(${listedOnOf(page)})` : undefined)),
    added.map((page) => titled('Added', page)),
    moved.flatMap((page) =>
      edited('Moved', `${page.from} → ${page.path}`, page, page.isRedirected ? '(redirected)' : undefined),
    ),
    removed.map((page) =>
      titled(
        'Removed',
        page,
        page.redirectsTo ? `(redirects to ${page.redirectsTo})` : page.isHidden && '(now hidden)',
      ),
    ),
    ...shared.map((change) => [line('Shared', reachOf(change)), ...change.excerpts.map(quote)]),
    ...markup.other.map(tags),
    redirects.map((each) => line('Redirect', each.path, redirectOf(each))),
    listedFiles(comparison).map((file) => {
      const { kind, path, pages } = file
      const label = { style: 'Style', script: 'Script', image: 'Image', other: 'File', generated: 'File' }[kind]
      return line(label, path, changeOfFile(file), pages && `(on ${whichOf(pages)})`)
    }),
    [`${tallyOf(comparison)}.${isPartial ? ' Some of it was too large or too different to compare.' : ''}`],
  ]
  return groups.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')
}
