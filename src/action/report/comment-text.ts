import { encodePath } from '../../html/url.ts'
import { count } from '../../source/quantities.ts'
import type { Page, PageChanges } from '../deliver/page-changes.ts'
import { changesInBrief } from './changes-text.ts'
import { ofSeverity } from './findings.ts'
import { findingItem, link, listWithin, plain, prose } from './markdown.ts'
import { problemsText, type Outcome } from './outcome.ts'

export interface PreviewLinks {
  /** Absent where nothing serves the preview. */
  url?: string
  productionUrl?: string
  /** How it differs from production, for want of a comparison with the base. */
  changes?: PageChanges
}

interface About {
  commit: string
  runUrl: string
}

// Three of these stay under GitHub's 65,536 characters for a comment.
const LIST_BYTES = 18_000
const LONGEST_OPEN_LIST = 15

export const REMOVED_TEXT = '### Preview removed\n\nThe pull request is closed, so its preview has been removed.'

export function previewText({ url, productionUrl, changes }: PreviewLinks, about: About, outcome: Outcome): string {
  const { comparison } = outcome.review ?? {}
  const { pack } = outcome.delivered
  return paragraphs([
    '### Preview',
    url
      ? `${link(`**Open the preview**`, url)}, built from ${footer(about)}`
      : `GitHub Pages does not serve the folder that holds the preview of ${footer(about)}`,
    ...(comparison ? changesInBrief(comparison, url) : changes ? changeLists(changes, url, productionUrl) : []),
    problemsText(outcome),
    comparison && `The ${link('job summary', about.runUrl)} has the changed words and each problem.`,
    pack && `To try it on your own machine, ${link('download the pack', pack.url)} and run \`node site.mjs\`.`,
  ])
}

export function failedText({ build, findings, failure = '' }: Outcome, about: About): string {
  const errors = ofSeverity(findings, 'error')
  return paragraphs([
    `### Preview: ${build?.result.ok ? 'publishing' : 'the build'} failed`,
    `The preview is stale: it does not show ${footer(about)}`,
    prose(failure),
    !build?.result.ok && listWithin(2 * LIST_BYTES, errors.length > 0 ? errors : findings, findingItem),
  ])
}

function changeLists({ added, changed, removed, otherFiles }: PageChanges, url?: string, productionUrl?: string) {
  return [
    added.length + changed.length + removed.length === 0 && 'No page differs from production.',
    pageList('Added', added, url),
    pageList('Changed', changed, url),
    pageList('Removed', removed, productionUrl),
    otherFiles > 0 && `Besides pages, ${count(otherFiles, 'file')} ${otherFiles === 1 ? 'differs' : 'differ'}.`,
  ]
}

function pageList(heading: string, pages: Page[], base: string | undefined): string | undefined {
  if (pages.length === 0) return undefined
  const list = listWithin(LIST_BYTES, pages, ({ path, title }) => {
    const url = base && base + encodePath(path)
    return title?.trim() ? `- ${link(plain(title, 200), url)} (${plain(path)})` : `- ${link(plain(path), url)}`
  })
  const label = `${heading} (${pages.length})`
  if (pages.length <= LONGEST_OPEN_LIST) return `**${label}**\n\n${list}`
  return `<details><summary><b>${label}</b></summary>\n\n${list}\n\n</details>`
}

function footer({ commit, runUrl }: About): string {
  return `${plain(commit.slice(0, 7))} (${link('log', runUrl)}).`
}

function paragraphs(blocks: (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n')
}
