import { groupsOf } from '../../source/groups.ts'
import type { Passage } from '../page/passages.ts'
import type { Excerpt } from '../types.ts'
import type { Work } from '../work.ts'
import type { Step } from './align.ts'
import type { Hunk } from './hunks.ts'
import { isChange, type PageDiff } from './page-diff.ts'

interface TextRange {
  kind: Excerpt['parts'][number]['kind']
  passage: Passage
  from: number
  to: number
  opensCell?: boolean
}

/** The ranges of two versions of a page that one excerpt quotes. */
export interface Quotation {
  ranges: TextRange[]
  /** They are whole passages that went or came, with nothing kept. */
  isWhole: boolean
  heading?: Passage
}

/** Characters of kept text on each side of a change. */
const CONTEXT = 50
const MOST_HUNKS = 10
const LONGEST_ROW = 300

export function quotationsOf({ steps, title }: PageDiff, work: Work): Quotation[] {
  const found: Quotation[] = []
  const rows = shortRows(steps)
  let heading: Passage | undefined
  let previous: Step | undefined
  for (const step of [...steps, title]) {
    const row = rows.get(step)
    if (row) {
      if (row[0] === step) found.push({ ranges: row.flatMap(ofCell), heading, isWhole: false })
    } else if (step.hunks) {
      for (const near of clusters(step.hunks, step.new))
        found.push({ ranges: around(near, step.old, step.new, CONTEXT), heading, isWhole: false })
    } else {
      const passage = step.old ?? step.new
      const range = { kind: step.old ? 'removed' : 'added', passage, from: 0, to: passage.text.length } as const
      const last = previous && !previous.hunks && found.at(-1)!.ranges
      work.charge(10)
      if (last && last[0]!.passage.landmark === passage.landmark) last.push(range)
      else found.push({ ranges: [range], heading, isWhole: true })
    }
    if (step.new && /^h\d$/.test(step.new.block.name)) heading = step.new
    previous = step
  }
  return found
}

type Kept = Extract<Step, { hunks: Hunk[] }>

/** The changed rows of tables that can be quoted whole, by each of their cells. A cell alone says little. */
function shortRows(steps: Step[]): Map<Step, Kept[]> {
  const cells = steps.filter((step): step is Kept => Boolean(step.hunks) && step.new?.row?.name === 'tr')
  const isShort = (row: Kept[]) => row.reduce((sum, step) => sum + step.new.text.length + 3, 0) <= LONGEST_ROW
  const rows = groupsOf(cells, (step) => String(step.new.row!.start)).filter(
    (row) => row.some(isChange) && isShort(row),
  )
  return new Map(rows.flatMap((row) => row.map((step) => [step, row])))
}

function ofCell({ hunks, old, new: passage }: Kept, index: number): TextRange[] {
  const whole: TextRange = { kind: 'kept', passage, from: 0, to: passage.text.length }
  const [first, ...rest] = hunks.length > 0 ? around(hunks, old, passage, LONGEST_ROW) : [whole]
  return [{ ...first!, opensCell: index > 0 }, ...rest]
}

function clusters(hunks: Hunk[], { text, isCode }: Passage): Hunk[][] {
  const found: Hunk[][] = []
  for (const hunk of hunks) {
    const last = found.at(-1)
    const between = last ? text.slice(last.at(-1)!.new[1], hunk.new[0]) : ''
    if (last && last.length < MOST_HUNKS && between.length <= 2 * CONTEXT && !(isCode && between.includes('\n')))
      last.push(hunk)
    else found.push([hunk])
  }
  return found
}

function around(hunks: Hunk[], old: Passage, current: Passage, context: number): TextRange[] {
  const kept = (from: number, to: number): TextRange => ({ kind: 'kept', passage: current, from, to })
  const [start, end] = [hunks[0]!.new[0], hunks.at(-1)!.new[1]]
  // In code, the context is the line.
  const reach = (text: string, line: number) => (current.isCode ? text.split('\n').at(line)! : text).length
  return [
    kept(start - reach(current.text.slice(Math.max(0, start - context), start), -1), start),
    ...hunks.flatMap((hunk, index): TextRange[] => [
      { kind: 'removed', passage: old, from: hunk.old[0], to: hunk.old[1] },
      { kind: 'added', passage: current, from: hunk.new[0], to: hunk.new[1] },
      kept(hunk.new[1], hunks[index + 1]?.new[0] ?? end + reach(current.text.slice(end, end + context), 0)),
    ]),
  ]
}
