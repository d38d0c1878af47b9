import { createHash } from 'node:crypto'
import { describeApiError, isForbidden } from '../../publish/api-error.ts'
import { ownerAndRepo } from '../../publish/repository.ts'
import { correctionsIn } from '../../review/fixes.ts'
import { readText } from '../../source/decode.ts'
import { count } from '../../source/quantities.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'
import { changedFiles } from '../pull-request/api.ts'
import { redact } from '../secrets.ts'
import type { Finding } from './findings.ts'
import { plain, prose } from './markdown.ts'

/** Replaces lines of the pull request's head. */
interface Suggestion {
  path: string
  line: number
  endLine: number
  text: string
  findings: Finding[]
  /** The same in every run, wherever the lines have moved to. */
  marker: string
}

const MOST_SUGGESTIONS = 20
// GitHub takes 65,536 characters in a comment.
const LONGEST_TEXT = 30_000

/** Offers the findings' fixes as one review of suggested changes. Never fails, and never warns. */
export async function postSuggestions(job: Job, findings: Finding[]): Promise<void> {
  const { repository, proposal } = job.context
  const pullRequest = { ...ownerAndRepo(repository), pull_number: proposal!.number! }
  try {
    const wanted = suggestionsFor(findings, await changedFiles(job)).slice(0, MOST_SUGGESTIONS)
    if (wanted.length === 0) return
    const api = await job.api()
    const earlier = await api.paginate(api.rest.pulls.listReviewComments, { ...pullRequest, per_page: 100 })
    const standing = new Set(earlier.filter((comment) => !isOutdated(comment)))
    const fresh = wanted.filter(({ marker }) => {
      const same = [...standing].find(({ body }) => body.includes(marker))
      return !(same && standing.delete(same))
    })
    if (fresh.length === 0) return
    await api.rest.pulls.createReview({
      ...pullRequest,
      commit_id: proposal!.headSha,
      event: 'COMMENT',
      body: `Goo can correct ${count(fresh.length, 'place')} in this pull request.`,
      comments: fresh.map(commentOf),
      // It may have been made in spite of a fault, and the next run will see.
      request: { retries: 0 },
    })
    log.info(`Suggested ${count(fresh.length, 'change')} on the pull request.`)
  } catch (error) {
    if (!isForbidden(error)) log.info(`Could not suggest the fixes (${describeApiError(error)}).`)
  }
}

/** Its line is gone, so its suggestion can no longer be committed. GitHub sends `null`, where its schema says nothing is sent. */
function isOutdated(comment: { line?: number | null; position?: number | null; original_line?: number }): boolean {
  const { line, position } = comment
  return line === null || position === null || (line === undefined && comment.original_line !== undefined)
}

/** GitHub takes a suggestion only on lines that one hunk of the diff shows. */
function suggestionsFor(findings: Finding[], patches: Map<string, string | undefined>): Suggestion[] {
  const byPath = new Map<string, Finding[]>()
  for (const finding of findings) {
    if (finding.fix && patches.get(finding.path) && !byPath.get(finding.path)?.push(finding)) {
      byPath.set(finding.path, [finding])
    }
  }
  return [...byPath].flatMap(([path, inFile]) => {
    const source = readText(inFile[0]!.original.file).text
    const lines = source.split('\n')
    const hunks = hunksOf(patches.get(path)!)
    const byDiagnostic = new Map(inFile.map((finding) => [finding.original.diagnostic, finding]))
    return correctionsIn(source, [...byDiagnostic.keys()]).flatMap(({ diagnostics, ...correction }) => {
      const own = diagnostics.map((diagnostic) => byDiagnostic.get(diagnostic)!)
      const old = lines.slice(correction.line - 1, correction.endLine)
      const line = correction.line + own[0]!.line - diagnostics[0]!.line
      // Comparing the text also rules out a line that the base changed, and an encoding that GitHub would not keep.
      const hunk = hunks.find((each) =>
        old.every((text, index) => each.get(line + index)?.replace(/^\ufeff/, '') === text),
      )
      if (!hunk || correction.text.length > LONGEST_TEXT || redact(correction.text) !== correction.text) return []
      const text = (hunk.get(line)!.startsWith('\ufeff') ? '\ufeff' : '') + correction.text
      const hash = createHash('sha256')
        .update(JSON.stringify([path, old, text]))
        .digest('hex')
      const marker = `<!-- goo-fix v1 ${hash.slice(0, 16)} -->`
      return { path, line, endLine: line + old.length - 1, text, findings: own, marker }
    })
  })
}

/** Each hunk's lines of the head, by number. */
function hunksOf(patch: string): Map<number, string>[] {
  const hunks: Map<number, string>[] = []
  let line = 0
  for (const text of patch.split(/\r?\n/)) {
    const start = /^@@ -\S+ \+(\d+)/.exec(text)?.[1]
    if (start !== undefined) {
      hunks.push(new Map())
      line = Number(start)
    } else if (/^[ +]/.test(text)) hunks.at(-1)?.set(line++, text.slice(1).replace(/\r$/, ''))
  }
  return hunks
}

function commentOf({ path, line, endLine, text, findings, marker }: Suggestion) {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, { length }) => Math.max(longest, length), 2)
  const fence = '`'.repeat(longestRun + 1)
  const reasons = findings
    .slice(0, 5)
    .map(({ severity, message, code }) => `**${severity}** ${prose(message)} (${plain(code)})`)
  const body = [marker, ...reasons, `${fence}suggestion\n${text && `${text}\n`}${fence}`].join('\n\n')
  return { path, body, line: endLine, side: 'RIGHT', ...(endLine > line && { start_line: line, start_side: 'RIGHT' }) }
}
