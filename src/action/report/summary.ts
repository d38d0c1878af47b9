import { summary } from '@actions/core'
import { messageOf } from '../../publish/failure.ts'
import { count, formatBytes } from '../../source/quantities.ts'
import { log } from '../log.ts'
import { changesInFull } from './changes-text.ts'
import { findingItem, link, listWithin, prose } from './markdown.ts'
import { problemsText, tally, type Outcome, type TimedBuild } from './outcome.ts'

// GitHub drops a summary past 1 MiB. The rest of ours takes far less than this leaves.
const MOST_BYTES = 950_000
const MOST_CHANGE_BYTES = 550_000

/** Never fails. `reason` says why the site did not go where `publish` says. */
export async function writeSummary(outcome: Outcome, reason: string | undefined): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return
  const { build, findings, review, delivered, failure } = outcome
  const links = { 'Open the site': delivered.url, Artifact: delivered.artifact?.url, Pack: delivered.pack?.url }
  const changes = review?.comparison ? changesInFull(review.comparison, delivered.liveUrl, MOST_CHANGE_BYTES) : []
  const blocks = [
    `## ${heading(outcome)}`,
    ...[failure, reason, review?.note, ...delivered.notes].map((note) => note && prose(note)),
    Object.entries(links)
      .flatMap(([label, url]) => (url ? link(label, url) : []))
      .join(' · '),
    build?.result.ok && figures(build),
    ...changes,
    findings.length > 0 && `### ${tally(findings)}`,
    problemsText(outcome),
    listWithin(MOST_BYTES - Buffer.byteLength(changes.join('')), findings, findingItem),
  ]
  try {
    await summary.addRaw(`${blocks.filter(Boolean).join('\n\n')}\n`).write()
  } catch (error) {
    log.warning(`Could not write the job summary: ${messageOf(error)}`)
  }
}

function heading({ build, failure }: Outcome): string {
  if (!build) return 'Goo had nothing to build'
  if (!build.result.ok) return 'Goo could not build the site'
  const built = `Goo built ${count(build.result.pages.length, 'page')}`
  return failure === undefined ? built : `${built}, but could not publish`
}

function figures({ result, seconds }: TimedBuild): string {
  const columns = {
    Pages: result.pages.length,
    'Drafts left out': result.drafts,
    ...(result.heldBack > 0 && { 'Held back by date': result.heldBack }),
    Files: result.files.length,
    Size: formatBytes(result.bytes),
    Time: `${seconds.toFixed(1)} s`,
    ...(result.nextChange && { 'Next change': result.nextChange.toISOString() }),
  }
  const rows = Object.entries(columns).map(([name, value]) => `| ${name} | ${value} |`)
  return ['| | |', '| --- | --- |', ...rows].join('\n')
}
