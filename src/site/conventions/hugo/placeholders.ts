// The placeholders of Hugo's permalinks.
import { existsSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import type { Calendar } from '../../../source/dates.ts'
import { foldersOf } from '../../../source/paths.ts'
import type { SiteFiles } from '../../../source/site-files.ts'
import { datePlaceholders } from '../date-placeholders.ts'
import type { Conventions, PageSource } from '../types.ts'
import { textOf } from './front-matter.ts'

const DATES = { monthname: 'MMMM', weekdayname: 'cccc', yearday: 'o' }

/** A title or a file's name as Hugo writes it in an address. */
export const urlize = (text: string): string =>
  text
    .replace(/[^\p{L}\p{Nd}\p{M}\s./_~@#+-]/gu, '')
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/(?<=-) | (?=-)/g, '')
    .replaceAll(' ', '-')
    .toLowerCase()

/** A file's path from the site's content folder. */
export const contentPath = (path: string): string => path.replace(/^(?:.*?\/)??content\/|^[^/]*\//, '')

/** `a.en` is `a` in an English site. */
export function withoutLanguage(stem: string, language: string): string {
  const ending = /\.([\w-]+)$/.exec(stem)
  const tag = language.toLowerCase()
  return ending && [tag, tag.split('-')[0]].includes(ending[1]!.toLowerCase()) ? stem.slice(0, ending.index) : stem
}

export function placeholdersOf(files: SiteFiles, calendar: Calendar): Conventions['placeholders'] {
  const name = ({ stem }: PageSource) =>
    urlize(posix.basename(withoutLanguage(stem, calendar.language).replace(/\/index$/, '')))
  // Hugo reads these as a query, in which `+` is a space.
  const typed = (page: PageSource, key: string) => urlize((textOf(page.frontMatter, key) ?? '').replaceAll('+', ' '))
  const slugOrName = (page: PageSource) => typed(page, 'slug') || name(page)
  /** The top folder is a section, and so is each below it that has an _index.md. */
  const sections = ({ file }: PageSource) => {
    const path = contentPath(file.path)
    const top = file.path.slice(0, -path.length)
    const isSection = (folder: string) =>
      !folder.includes('/') || existsSync(resolve(files.root, top, folder, '_index.md'))
    return urlize(foldersOf(path).findLast(isSection) ?? '')
  }
  return {
    ...datePlaceholders(DATES, calendar),
    title: (page) => typed(page, 'title') || name(page),
    slug: (page) => typed(page, 'slug') || typed(page, 'title') || name(page),
    filename: name,
    contentbasename: name,
    slugorfilename: slugOrName,
    slugorcontentbasename: slugOrName,
    section: (page) => sections(page).split('/')[0]!,
    sections,
  }
}
