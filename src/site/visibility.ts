import { readDate, type Calendar } from '../source/dates.ts'
import { Problems, quote } from '../source/problems.ts'
import type { SourceFile } from '../source/source-file.ts'
import { child, describeValue, isEmpty, yesOrNo, type Dict, type Value } from '../source/value.ts'
import { readFrontMatter, splitFrontMatter } from './front-matter.ts'
import type { Post } from './types.ts'

export interface Clock {
  now: Date
  calendar: Calendar
  showDrafts: boolean
}

/** Whether a post is published now. Whatever cannot be read is an error, so that nothing is published by mistake. */
export function visibilityOf(frontMatter: Dict, clock: Clock, problems: Problems): Pick<Post, 'state' | 'nextChange'> {
  const errorsBefore = problems.errorCount
  const isDraft = valuesOf(frontMatter, 'draft')
    .map((value) => readDraft(value, problems))
    .includes(true)
  const moments = (key: string) =>
    valuesOf(frontMatter, key).map((value) => readMoment(key, value, clock.calendar, problems) ?? NaN)
  const from = Math.max(...moments('publish_at'))
  const until = Math.min(...moments('expires_at'))
  if (problems.errorCount > errorsBefore) return { state: 'broken' }
  if (until <= from) {
    const place = valuesOf(frontMatter, 'expires_at')[0]!.place!
    problems.warn(
      'never-published',
      place,
      '`expires_at` is not after `publish_at`, so the post never appears',
      'Correct one of them.',
    )
  }
  if (clock.showDrafts) return { state: 'published' }
  if (isDraft) return { state: 'draft' }
  const now = clock.now.getTime()
  const next = from < until ? [from, until].find((moment) => moment > now && moment < Infinity) : undefined
  return {
    state: from <= now && now < until ? 'published' : 'held back',
    nextChange: next === undefined ? undefined : new Date(next),
  }
}

/** Whether any file, such as `secret.mdx`, opens with front matter that hides it now, or may. */
export function hidesItself(file: SourceFile, clock: Clock): boolean {
  const split = splitFrontMatter(file.text)
  if (clock.showDrafts || split.kind !== 'closed') return false
  const unreported = new Problems()
  const parts = readFrontMatter(file, unreported)
  return parts
    ? visibilityOf(parts.frontMatter, clock, unreported).state !== 'published'
    : /^["']?(draft|publish_at|expires_at)["']? *:(?! *false\b)/im.test(file.text.slice(split.start, split.end))
}

/** The values of a key in any letter case. */
function valuesOf(frontMatter: Dict, key: string): Value[] {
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
