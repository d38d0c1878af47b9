import type { ChangedPage, Comparison, Excerpt, ComparedPage } from '../review/types.ts'
import { amountOf, isNamed, reachOf, tallyOf } from '../review/wording.ts'
import { printable } from '../source/diagnostic.ts'
import { count } from '../source/quantities.ts'
import type { paintFor } from './terminal.ts'

const MOST_MARKUP = 10

/** A comparison for the terminal. Words are marked as `git diff --word-diff` marks them. */
export function diffText(comparison: Comparison, paint: ReturnType<typeof paintFor>): string {
  const { changed, added, moved, removed, shared, markup, files, isPartial } = comparison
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
  const titled = (label: string, { path, title }: ComparedPage, note?: string | false) => line(label, path, title, note)

  const groups = [
    ...changed.filter(isNamed).map((page) => edited('Changed', page.path, page)),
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
    ...markup
      .slice(0, MOST_MARKUP)
      .map(({ pages, removed, added }) => [
        line('Markup', pages.length > 1 ? `On ${count(pages.length, 'page')}` : pages[0]!),
        ...[...removed.map(mark.removed), ...added.map(mark.added)].map((tag) => `  ${tag}`),
      ]),
    markup.length > MOST_MARKUP ? [`And ${count(markup.length - MOST_MARKUP, 'more change')} to markup.`] : [],
    files.flatMap(({ kind, path, change }) => {
      const label = { style: 'Style', script: 'Script', image: 'Image', other: 'File', generated: '' }[kind]
      return label ? line(label, path, change) : []
    }),
    [`${tallyOf(comparison)}.${isPartial ? ' Some of it was too large or too different to compare.' : ''}`],
  ]
  return groups.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')
}
