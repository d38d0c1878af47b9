// The one place that decides whether a file is hidden, be it a post, an included file or one that is only copied.

import { posix } from 'node:path'
import { readDate, type Calendar } from '../source/dates.ts'
import { Problems, quote } from '../source/problems.ts'
import type { SourceFile } from '../source/source-file.ts'
import { child, describeValue, isEmpty, yesOrNo, type Dict, type Value } from '../source/value.ts'
import type { Conventions } from './conventions/types.ts'
import { formatOf, readFrontMatter, splitFrontMatter, withKeys } from './front-matter.ts'
import type { Post } from './types.ts'

export interface VisibilityOptions {
  now: Date
  calendar: Calendar
  showDrafts: boolean
  edition: number
  conventions: Conventions
}

/**
 * A file's front matter in Goo's keys, and whether it hides the file now. What cannot be read is an error and makes the
 * file `broken`, so that nothing is published by mistake. `isDraft` is for a file that settings make a draft.
 */
export function readVisibility(
  file: SourceFile,
  name: string,
  options: VisibilityOptions,
  problems: Problems,
  isDraft = false,
): Pick<Post, 'hidden' | 'nextChange' | 'frontMatter' | 'bodyStart'> | undefined {
  const typed = (options.conventions.readFrontMatter ?? readFrontMatter)(file, options.edition, problems)
  if (!typed) return undefined
  const frontMatter = withKeys(typed.frontMatter, options.conventions.translate?.(typed.frontMatter, name, file) ?? {})
  return { frontMatter, bodyStart: typed.bodyStart, ...visibilityOf(frontMatter, isDraft, options, problems) }
}

/** Whether any file, such as `secret.mdx`, opens with front matter that hides it now, or may. */
export function hidesItself(file: SourceFile, options: VisibilityOptions): boolean {
  const split = splitFrontMatter(file.text, formatOf(file.text, options.edition))
  if (options.showDrafts || split.kind !== 'closed') return false
  const read = readVisibility(file, posix.basename(file.path), options, new Problems())
  return read
    ? read.hidden !== undefined
    : /^["']?(draft|publish_at|expires_at)["']? *[:=](?! *false\b)/im.test(file.text.slice(split.start, split.end))
}

function visibilityOf(
  frontMatter: Dict,
  isDraft: boolean,
  options: VisibilityOptions,
  problems: Problems,
): Pick<Post, 'hidden' | 'nextChange'> {
  const errorsBefore = problems.errorCount
  const saysDraft = valuesOf(frontMatter, 'draft').map((value) => readDraft(value, problems))
  const moments = (key: string) =>
    valuesOf(frontMatter, key).map((value) => readMoment(key, value, options.calendar, problems) ?? NaN)
  const from = Math.max(...moments('publish_at'))
  const until = Math.min(...moments('expires_at'))
  if (problems.errorCount > errorsBefore) return { hidden: 'broken' }
  if (until <= from) {
    const place = valuesOf(frontMatter, 'expires_at')[0]!.place!
    const cause = '`expires_at` is not after `publish_at`, so the post never appears'
    problems.warn('never-published', place, cause, 'Correct one of them.')
  }
  if (options.showDrafts) return { hidden: undefined }
  if (isDraft || saysDraft.includes(true)) return { hidden: 'draft' }
  const now = options.now.getTime()
  const next = from < until ? [from, until].find((moment) => moment > now && moment < Infinity) : undefined
  return {
    hidden: from <= now && now < until ? undefined : 'held back',
    nextChange: next === undefined ? undefined : new Date(next),
  }
}

/** The values of a key in any letter case. */
export function valuesOf(frontMatter: Dict, key: string): Value[] {
  const values: Value[] = []
  for (const name of frontMatter.entries.keys()) if (name.toLowerCase() === key) values.push(child(frontMatter, name)!)
  return values.filter((value) => !isEmpty(value))
}

const shown = (value: Value) => (value.kind === 'scalar' ? quote(value.text) : describeValue(value))

function readDraft(value: Value, problems: Problems): boolean | undefined {
  const said = value.kind === 'scalar' ? yesOrNo(value.text) : undefined
  return (
    said ??
    problems.error(
      'bad-draft',
      value.place!,
      `\`draft\` must be true or false, not ${shown(value)}`,
      'Write `draft: true` to leave the post out, or `draft: false` to publish it.',
    )
  )
}

function readMoment(key: string, value: Value, calendar: Calendar, problems: Problems): number | undefined {
  const typed = value.kind === 'scalar' ? value.text : ''
  const reading = readDate(typed, calendar)
  const refuse = (fault: string, hint: string) =>
    problems.error('bad-date', value.place!, `\`${key}\`: ${shown(value)} ${fault}`, hint)
  if (!reading.date) return refuse(reading.fault, reading.hint)
  const candidates = reading.date.getPossibleOffsets()
  const hasTime = /:|\d ?[ap]\.?m/i.test(typed)
  if (candidates.length === 1 || !hasTime) return Math.min(...candidates.map((date) => date.toMillis()))
  const [first, second] = candidates.map((date) => date.toISO({ suppressMilliseconds: true }))
  return refuse(`is ambiguous: the clocks in ${calendar.timezone} go back then`, `Write ${first} or ${second}.`)
}
