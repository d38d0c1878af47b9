import { textOfHtml } from '../../html/text.ts'
import { html, type Scalar } from '../../source/value.ts'
import type { RenderHost } from '../host.ts'
import { Promised, countArgument, FilterFault, textArgument, textFilter, sizeOf, type Context } from './filter.ts'

/** What `{{ inline }}` gives: the file's text, and the file for `datauri`. */
export interface InlinedFile extends Scalar {
  file: { dataUri(): string }
}

export const plainText = (value: Scalar): string => (value.markup === 'html' ? textOfHtml(value.text) : value.text)

// A letter with its accents, a flag, or emoji joined into one.
const CHARACTER = /\p{RI}\p{RI}|[^](?:[\p{M}\p{EMod}]|\u200d[^]){0,30}/gu

/** Text as a reader counts it. */
export const characters = (text: string): string[] | string =>
  /[^\0-\u02ff]/.test(text) ? (text.match(CHARACTER) ?? []) : text

/** The text of a value, or a start of it that has well over `length` characters. A whole post is slow to read. */
function openingOf(value: Scalar, length: number, { run, call }: Context): string {
  for (let end = 1024 + 2 * length; ; end *= 2) {
    const start = { kind: 'scalar', text: value.text.slice(0, end), markup: value.markup } as const
    run.chargeSite(12 * (1 + sizeOf(start)), call.place)
    const text = plainText(start)
    // The margin is for a character or entity that the cut has split.
    if (end >= value.text.length || characters(text).length > length + 100) return text
  }
}

/** At most LENGTH characters, the ending included. HTML is cut as its text, so that no tag is left open. */
export const truncate = textFilter(
  [
    { name: 'LENGTH', is: 'count' },
    { name: 'ENDING', is: 'value', optional: true },
  ],
  (value, args, context) => {
    const most = countArgument(args, 0)
    const ending = textArgument(args, 1) ?? '…'
    const whole = openingOf(value, most, context)
    const all = characters(whole)
    const kept = () => [...all.slice(0, Math.max(0, most - characters(ending).length))].join('').trimEnd()
    const text = all.length <= most ? whole : kept() + (most > 0 ? ending : '')
    return { kind: 'scalar', text, place: value.place, markup: value.markup && 'text' }
  },
  0,
)

const rendered = new WeakMap<RenderHost, Promised>()

/** With `inline`, a lone paragraph loses its tags, so that it can stand within a line. */
export const markdown = textFilter([{ name: 'inline', is: 'key', optional: true }], (value, args, { run, call }) => {
  const { host } = run
  if (!rendered.has(host)) rendered.set(host, new Promised())
  const key = () => `${value.place?.file.path}:${value.place?.offset}:${value.text}`
  const whole = rendered.get(host)!.get(key, run, () => {
    run.spend(200, call.place)
    run.chargeSite(300 + value.text.length, call.place)
    run.keep(500 + 8 * value.text.length, call.place)
    return host.markdown(value, call)
  })
  if (args.length === 0 || whole?.kind !== 'scalar') return whole
  const text = whole.text.trim()
  return {
    ...whole,
    text: text.startsWith('<p>') && text.indexOf('</p>') === text.length - 4 ? text.slice(3, -4) : text,
  }
})

// It costs nothing to start, since a file that it encodes may have no text to measure.
export const datauri = textFilter(
  [],
  (value) => {
    if ('file' in value) return html((value as InlinedFile).file.dataUri())
    throw new FilterFault(
      '`datauri` takes a file',
      'Write it straight after `inline`: `{{ inline logo.png | datauri }}`.',
    )
  },
  0,
)
