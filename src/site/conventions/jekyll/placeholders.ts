// The placeholders of Jekyll's permalinks.
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Calendar } from '../../../source/dates.ts'
import { foldersOf } from '../../../source/paths.ts'
import type { SiteFiles } from '../../../source/site-files.ts'
import { child, isEmpty, itemsOf, scalarText, type Dict, type Value } from '../../../source/value.ts'
import { datePlaceholders } from '../date-placeholders.ts'
import type { Conventions, PageSource } from '../types.ts'

const DATES = {
  short_year: 'yy',
  i_month: 'M',
  short_month: 'MMM',
  long_month: 'MMMM',
  i_day: 'd',
  y_day: 'ooo',
  w_year: 'kkkk',
  week: 'WW',
  w_day: 'c',
  short_day: 'ccc',
  long_day: 'cccc',
  hour: 'HH',
  minute: 'mm',
  second: 'ss',
}

const hyphenated = (text: string, others: RegExp) => text.replace(others, '-').replace(/^-|-$/g, '')
const slugify = (text: string) => hyphenated(text, /[^\p{M}\p{L}\p{Nd}]+/gu).toLowerCase()

export function placeholdersOf(files: SiteFiles, calendar: Calendar): Conventions['placeholders'] {
  /** The folders between the Jekyll site and `_posts` are categories too. */
  const categoriesOf = ({ file, frontMatter }: PageSource) => {
    const above = /^(.*)\/_posts\//.exec(file.path)?.[1] ?? ''
    const top = foldersOf(`${above}/x`).findLast((folder) => existsSync(join(files.root, folder, '_config.yml')))
    const own = itemsOf(child(frontMatter, 'categories')).map((item) => scalarText(item) ?? '')
    return [...above.slice(top?.length).split('/'), ...own].filter(Boolean)
  }
  const joined = (names: string[]) => [...new Set(names)].join('/')
  return {
    ...datePlaceholders(DATES, calendar),
    title: (page) => hyphenated(slugOf(page), /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu),
    slug: (page) => slugify(slugOf(page)),
    categories: (page) => joined(categoriesOf(page).map((name) => name.toLowerCase())),
    slugified_categories: (page) => joined(categoriesOf(page).map(slugify)),
    name: ({ stem }) => slugify(posix.basename(stem)),
    path: ({ stem }) => stem,
    basename: ({ stem }) => posix.basename(stem),
    output_ext: () => '.html',
  }
}

function slugOf({ frontMatter, stem }: PageSource): string {
  const name = posix.basename(stem).replace(/^\d{2,4}-\d\d?-\d\d?-/, '')
  return scalarText(child(frontMatter, 'slug')) || name.replace(/(?<!\.)\.+$/, '')
}

/** `tag: a b` is one tag, and `tags: a b` is two. */
export function wordsOf(frontMatter: Dict, singular: string, plural: string): Value | undefined {
  const [one, many] = [child(frontMatter, singular), child(frontMatter, plural)]
  if (isEmpty(one) && isEmpty(many)) return undefined
  const words = (value: Value | undefined, split: (text: string) => string[]): Value[] => {
    if (value?.kind !== 'scalar') return itemsOf(value).flatMap(listed)
    return split(value.text).flatMap((text) => (text ? { ...value, text } : []))
  }
  const listed = (value: Value | undefined) => words(value, (text) => [text])
  // With both keys, Jekyll splits neither.
  const items = isEmpty(one) ? words(many, (text) => text.split(/\s+/)) : [...listed(many), ...listed(one)]
  return { kind: 'list', items, place: (many ?? one)!.place }
}
