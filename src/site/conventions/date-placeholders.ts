import { readDate, type Calendar } from '../../source/dates.ts'
import { child } from '../../source/value.ts'
import type { PageSource } from './types.ts'

/** Placeholders for parts of a post's date, from Luxon's formats by name. A post with no date leaves them empty. */
export function datePlaceholders(formats: Record<string, string>, calendar: Calendar) {
  const filler = (format: string) => (page: PageSource) => {
    const typed = child(page.frontMatter, 'date')
    const { date } = readDate(typed?.kind === 'scalar' ? typed.text : '', calendar)
    return date?.toFormat(format, { locale: 'en', numberingSystem: 'latn' }) ?? ''
  }
  return Object.fromEntries(Object.entries(formats).map(([name, format]) => [name, filler(format)]))
}
