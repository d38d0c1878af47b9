import { posix } from 'node:path'
import { type Calendar, readDate } from '../source/dates.ts'
import { respelling } from '../source/fix.ts'
import { listNames, suggest } from '../source/nearest.ts'
import { type Problems, quote } from '../source/problems.ts'
import type { Named } from '../source/site-files.ts'
import { child, scalarText } from '../source/value.ts'
import type { Conventions, PageSource } from './conventions/types.ts'
import { outputPath } from './routes.ts'

const PLACEHOLDER = /:([a-z]+(?:_[a-z]+)*)/g
const DATE_FORMATS: Record<string, string> = { year: 'yyyy', month: 'MM', day: 'dd' }
const FROM_FILE: Record<string, (page: PageSource) => string> = {
  slug: ({ frontMatter, stem }) => scalarText(child(frontMatter, 'slug')) || splitName(stem).name,
  name: ({ stem }) => splitName(stem).name,
  folder: ({ stem }) => posix.dirname(ownName(stem)),
}

/** `a/index` is named after its folder. */
const ownName = (stem: string) => stem.replace(/(^|\/)(index|readme)$/i, '')

/** The date and the name in `2026-05-01-walk` or `2026-05-01-walk/index`. */
export function splitName(stem: string): { day?: string; name: string } {
  const whole = posix.basename(ownName(stem))
  const [, day, name] = /^(\d{4}[-_.]\d\d?[-_.]\d\d?|20\d{6})(?!\d)[-_. ]*(.*)/s.exec(whole) ?? []
  return { day: day?.replaceAll('_', '-'), name: name || whole }
}

/** A collection's `permalink`, unless it is at fault. */
export function checkPattern(pattern: Named, { placeholders }: Conventions, problems: Problems): Named | undefined {
  const known = Object.keys({ ...DATE_FORMATS, ...FROM_FILE, ...placeholders }).map((name) => `:${name}`)
  const typed = pattern.text.match(PLACEHOLDER)?.find((each) => !known.includes(each))
  if (typed === undefined) return outputPath(pattern, problems) === undefined ? undefined : pattern
  const hint = suggest(typed, known, `The placeholders are ${listNames(known)}.`)
  const fix = respelling(pattern.place, typed, known)
  return problems.error('bad-value', pattern.place, `\`permalink\` has no placeholder ${quote(typed)}`, hint, fix)
}

/** The address that a pattern gives a post. The index of the posts folder has none, and stays where it is. */
export function fillPattern(
  pattern: Named,
  post: PageSource & { hidden?: string },
  { conventions, calendar }: { conventions: Conventions; calendar: Calendar },
  problems: Problems,
): Named | undefined {
  if (ownName(post.stem) === '') return undefined
  const typed = child(post.frontMatter, 'date')
  const { date } = readDate(scalarText(typed) ?? '', calendar)
  const fillers = { ...FROM_FILE, ...conventions.placeholders }
  const needsDate = [...pattern.text.matchAll(PLACEHOLDER)].some(([, name]) => !fillers[name!])
  if (date || !needsDate) {
    const fill = (_: string, name: string) =>
      fillers[name]?.(post) ?? date!.toFormat(DATE_FORMATS[name]!, { locale: 'en', numberingSystem: 'latn' })
    const text = pattern.text.replace(PLACEHOLDER, fill)
    // An empty placeholder at the start must not move the post to the site's root.
    return { text: pattern.text.startsWith('/') ? text : `./${text}`, place: post.file.at(0) }
  }
  if (post.hidden) return undefined
  const cause = `\`permalink\` needs a date, and this post has none that can be read, so its file gives its address`
  const hint = "Add `date: 2027-01-31`, or start the file's name with the date."
  return problems.warn('bad-date', typed?.place ?? post.file.at(0), cause, hint)
}
