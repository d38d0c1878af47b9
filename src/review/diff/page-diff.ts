import { readPage, type Passage, type ReadPage, type Version } from '../page/passages.ts'
import { plainText } from '../page/ranges.ts'
import type { Work } from '../work.ts'
import { align, type Step } from './align.ts'
import { hunksBetween } from './hunks.ts'

export interface PageDiff {
  old: ReadPage
  new: ReadPage
  steps: Step[]
  title: Step
  /** Old passages whose removed words must not be shown. */
  withheld: Set<Passage>
  /** Whether an old text may quote a post that is now hidden. */
  isHidden?: (text: string) => boolean
}

/** What is shown in the place of withheld words. */
export const WITHHELD = '[a hidden post]'

export const isChange = ({ hunks }: Step): boolean => hunks?.length !== 0

export function diffPages(before: Version, after: Version, work: Work, isHidden?: (text: string) => boolean): PageDiff {
  const old = readPage(before, work)
  const current = readPage(after, work)
  const steps = align(old.passages, current.passages, work)
  const hunks = old.title.key === current.title.key ? [] : hunksBetween(old.title, current.title, work)
  const title = { old: old.title, new: current.title, hunks }
  const changed = isHidden ? [title, ...steps].flatMap((step) => (isChange(step) && step.old) || []) : []
  // The rest of a hidden post's entry in a listing goes with its title.
  const entryOf = (passage: Passage) => passage.row ?? passage
  const entries = new Set(changed.filter((passage) => isHidden?.(plainText(passage))).map(entryOf))
  return {
    old,
    new: current,
    steps,
    title,
    isHidden,
    withheld: new Set(changed.filter((each) => entries.has(entryOf(each)))),
  }
}
