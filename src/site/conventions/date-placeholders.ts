import { readDate, type Calendar } from '../../source/dates.ts'
import { child, scalarText } from '../../source/value.ts'
import type { PageSource } from './types.ts'

/** Placeholders for parts of a post's date, from Luxon's formats by name. A post with no date leaves them empty. */
export function datePlaceholders(formats: Record<string, string>, calendar: Calendar) {
  const filler = (format: string) => (page: PageSource) => {
    const { date } = readDate(scalarText(child(page.frontMatter, 'date')) ?? '', calendar)
    return date?.toFormat(format, { locale: 'en', numberingSystem: 'latn' }) ?? ''
  }
  return Object.fromEntries(Object.entries(formats).map(([name, format]) => [name, filler(format)]))
}
