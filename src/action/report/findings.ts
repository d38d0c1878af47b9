import { dirname, join } from 'node:path'
import { encodePath } from '../../html/url.ts'
import { realPath } from '../../source/boundary.ts'
import type { Diagnostic, Severity } from '../../source/diagnostic.ts'
import { pathInRepository } from '../checkout.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'
import { changedFiles } from '../pull-request/api.ts'
import type { HeadLines } from '../pull-request/head-lines.ts'
import { describeFault, type History } from '../pull-request/history.ts'
import { ownAround } from '../source-repository.ts'

/** A diagnostic as GitHub needs it. On a pull request, `path` and `line` are as in its head. */
export interface Finding extends Diagnostic {
  /** From the repository's root. */
  path: string
  /** Of its line. Absent for a file that is in no known repository. */
  url?: string
  /** The pull request's base has it too. */
  isOld?: boolean
  /** As the build gave it, and the file that it is in. */
  original: { diagnostic: Diagnostic; file: string }
}

interface Problems {
  /** The site's folder. */
  root: string
  diagnostics: Diagnostic[]
  notNew?: Set<Diagnostic>
}

// GitHub renders these, and then has no lines to jump to, unless asked for the plain text.
const RENDERED = /\.(md|markdown|csv|tsv|svg)$/i

/** New ones first; then errors first; then those in files that the pull request changed. */
export async function findingsOf(job: Job, history: History, problems: Problems): Promise<Finding[]> {
  const root = realPath(problems.root)
  const placed = await Promise.all(
    problems.diagnostics.map(async (diagnostic) => {
      const file = join(root, diagnostic.file)
      const source = await job.repositoryOf(dirname(file))
      return { diagnostic, file, source, path: pathInRepository((ownAround(source) ?? source).root, file) }
    }),
  )
  const inHead = await mapToHead(history, new Set(placed.map(({ path }) => path)))
  const { sha, proposal, repository } = job.context
  const findings = placed.map(({ diagnostic, file, source, path }): Finding => {
    const isOld = problems.notNew?.has(diagnostic)
    const finding = { ...diagnostic, path, isOld, original: { diagnostic, file } }
    const urlOf = (commit: string | undefined, inSource: string, line: number) => {
      // A theme of the bundle is in no repository.
      const isOutside = inSource.startsWith('../') || diagnostic.file.startsWith('goo:')
      // A pull request chooses its submodules' addresses.
      const isVouched = source.url && (!proposal || source.url.startsWith(`${repository.serverUrl}/`))
      if (!isVouched || commit === undefined || isOutside) return undefined
      return `${source.url}/blob/${commit}/${encodePath(inSource)}${RENDERED.test(inSource) ? '?plain=1' : ''}#L${line}`
    }
    if (!source.isOwn)
      return { ...finding, url: urlOf(source.commit, pathInRepository(source.root, file), finding.line) }
    if (!inHead) return { ...finding, url: urlOf(sha, path, finding.line) }
    const { isThere, ...place } = inHead(path, finding.line)
    if (isThere) return { ...finding, ...place, url: urlOf(proposal?.headSha, place.path, place.line) }
    const message = `${finding.message} (It is on line ${finding.line} once the base branch is merged in.)`
    return { ...finding, ...place, message, url: urlOf(source.commit, path, finding.line) }
  })
  const inSeveralFiles = findings.some(({ path }) => path !== findings[0]!.path)
  const changed = inSeveralFiles ? await changedFiles(job) : new Set()
  const rank = ({ isOld, severity, path }: Finding) =>
    (isOld ? 4 : 0) + (severity === 'error' ? 0 : 2) + (changed.has(path) ? 0 : 1)
  return findings.sort((a, b) => rank(a) - rank(b))
}

/** Nothing where the lines are the head's already, or the head cannot be had. */
async function mapToHead(history: History, paths: Set<string>): Promise<HeadLines | undefined> {
  if (paths.size === 0 || !(await history.isMerge())) return undefined
  try {
    return await (await import('../pull-request/head-lines.ts')).headLines(await history.commits(), paths)
  } catch (error) {
    log.info(`Lines are numbered as in the merge, not as in the pull request's head: ${describeFault(error)}.`)
    return undefined
  }
}

export function ofSeverity(findings: Finding[], severity: Severity): Finding[] {
  return findings.filter((finding) => finding.severity === severity)
}

/** The message for an annotation. */
export function messageOfFinding({ message, isOld }: Finding): string {
  return isOld ? `Not new: ${message}` : message
}
