// The instructor's copy of an assignment, from which nbgrader or Otter makes the students'.
import { textOf } from '../../site/notebooks/json-text.ts'
import type { Cell } from '../../site/notebooks/notebook.ts'
import type { Problems } from '../../source/problems.ts'
import type { Place } from '../../source/source-file.ts'
import { child } from '../../source/value.ts'

const REGION = /^[^\w`]{1,80}BEGIN (?:SOLUTION|HIDDEN TESTS|MARK SCHEME)\b/
const LINE = /^\s{0,80}(?:#{1,3}|\/\/) ?HIDDEN\s*$|\S {1,80}(?:#|\/\/) ?SOLUTION(?: NO PROMPT)?\s*$/

/** Only the grader knows all that it would take out, and solutions are often published on purpose. So this only warns. */
export function warnOfSolutions(cells: Cell[], problems: Problems): void {
  const place = cells.map(solutionIn).find(Boolean)
  if (!place) return
  problems.warn(
    'unread-draft',
    place,
    "This notebook's solutions and hidden tests are published, because a grader's marks hide nothing here",
    'Publish the copy that nbgrader or Otter makes for students, or hold this one back with `draft` or `publish_at`.',
  )
}

function solutionIn({ type, source, metadata }: Cell): Place | undefined {
  const marked = source.find(({ text }) => REGION.test(text) || (type === 'code' && LINE.test(text)))
  if (marked) return marked.place
  // nbgrader adds the checksum as it takes the answer out.
  const graded = child(metadata, 'nbgrader')
  return textOf(child(graded, 'solution')) === 'true' && !child(graded, 'checksum') ? source[0]?.place : undefined
}
