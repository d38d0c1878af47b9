import { slugOf } from '../../html/slug.ts'
import { encodeComponent } from '../../html/url.ts'
import { isEmpty, literal } from '../../source/value.ts'
import { JSON_FORMAT } from '../formats/formats.ts'
import { date } from './date.ts'
import { textFilter, type Filter } from './filter.ts'
import { image } from './image.ts'
import { json } from './json.ts'
import { group, join, limit, reverse } from './lists.ts'
import { at, utc } from './moments.ts'
import { sort } from './sort.ts'
import { characters, datauri, markdown, plainText, truncate } from './text.ts'
import { where } from './where.ts'

const mapText = (change: (text: string) => string, markup?: 'html') =>
  textFilter([], (value) => ({
    kind: 'scalar',
    text: change(value.text),
    place: value.place,
    markup: markup ?? value.markup,
  }))

const absolute = textFilter(
  [],
  (value, _, { run }) => {
    const { place, markup } = value
    return isEmpty(value) ? value : { kind: 'scalar', text: run.host.absolute(value, run.page.path), place, markup }
  },
  10,
)

// JSON often carries HTML, so there the filter still makes that.
const escape = textFilter([], ({ text, place }, _, { run }) => ({
  kind: 'scalar',
  text: !run.format || run.format === JSON_FORMAT ? run.escape(text) : text,
  place,
  markup: run.format ? 'text' : 'html',
}))

export const FILTERS = new Map<string, Filter>(
  Object.entries({
    default: {
      takes: 'any',
      parameters: [{ name: 'VALUE', is: 'fallback' }],
      apply: (value, [fallback]) =>
        isEmpty(value) || (value.kind === 'list' && value.items.length === 0) ? fallback! : value,
    },
    escape,
    raw: textFilter([], (value) => ({ ...value, markup: 'html' })),
    json,
    url: mapText(encodeComponent, 'html'),
    absolute,
    date,
    at,
    utc,
    markdown,
    slug: textFilter([], (value) => ({ kind: 'scalar', text: slugOf(plainText(value)), place: value.place }), 16),
    upper: mapText((text) => text.toUpperCase()),
    lower: mapText((text) => text.toLowerCase()),
    truncate,
    length: {
      takes: 'any',
      parameters: [],
      cost: 10,
      apply(value) {
        if (value.kind === 'scalar') return literal(characters(value.text).length)
        return value.kind === 'broken'
          ? value
          : literal(value.kind === 'list' ? value.items.length : value.entries.size)
      },
    },
    join,
    where,
    sort,
    reverse,
    limit,
    group,
    datauri,
    image,
  } satisfies Record<string, Filter>),
)
