import { join } from 'node:path'
import type { BuildResult } from '../../pipeline/types.ts'
import { encodePath } from '../../html/url.ts'
import { urlOf } from '../../publish/repository.ts'
import { realPath } from '../../source/boundary.ts'
import type { Diagnostic, Severity } from '../../source/diagnostic.ts'
import { checkoutRoot, pathInRepository } from '../checkout.ts'
import type { Job } from '../job-resources.ts'
import { changedFiles } from '../pull-request-api.ts'

/** A diagnostic as GitHub needs it. */
export interface Finding extends Diagnostic {
  /** From the repository's root. */
  path: string
  /** Of its line. Absent for a file that is not in the repository. */
  url?: string
}

// GitHub renders these, and then has no lines to jump to, unless asked for the plain text.
const RENDERED = /\.(md|markdown|csv|tsv|svg)$/i

/** Errors first; among each kind, first those in files that the pull request changed. */
export async function findingsOf(job: Job, { diagnostics, root }: BuildResult): Promise<Finding[]> {
  const { workspace, repository, sha, proposal } = job.context
  const siteRoot = realPath(root)
  const checkout = checkoutRoot(workspace, siteRoot)
  const findings = diagnostics.map((diagnostic): Finding => {
    const path = pathInRepository(checkout, join(siteRoot, diagnostic.file))
    if (path.startsWith('../') || !repository.serverUrl) return { ...diagnostic, path }
    const file = `${urlOf(repository)}/blob/${sha}/${encodePath(path)}`
    return { ...diagnostic, path, url: `${file}${RENDERED.test(path) ? '?plain=1' : ''}#L${diagnostic.line}` }
  })
  const inSeveralFiles = findings.some(({ path }) => path !== findings[0]!.path)
  const changed = proposal?.number && inSeveralFiles ? await changedFiles(job, proposal.number) : new Set()
  const rank = ({ severity, path }: Finding) => (severity === 'error' ? 0 : 2) + (changed.has(path) ? 0 : 1)
  return findings.sort((a, b) => rank(a) - rank(b))
}

export function ofSeverity(findings: Finding[], severity: Severity): Finding[] {
  return findings.filter((finding) => finding.severity === severity)
}
