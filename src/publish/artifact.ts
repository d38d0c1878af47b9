import { join } from 'node:path'
import { DefaultArtifactClient, GHESNotSupportedError } from '@actions/artifact'
import { ArtifactRefusal, isAct, untilRefused } from './artifact-refusal.ts'
import { Failure, messageOf } from './failure.ts'
import { listPaths } from './paths.ts'

export interface Upload {
  name: string
  folder: string
  /** Relative to `folder`. */
  paths: string[]
  retentionDays?: number
  /** The way out when the run already has an artifact of this name. */
  whenTaken: string
}

const REFUSED_IN_PATH = /[":<>|*?\r\n]/

/** Uploads files as an artifact of this workflow run, and gives its id. */
export async function uploadArtifact(upload: Upload): Promise<number> {
  const { name, folder, paths, retentionDays } = upload
  checkPaths(paths)
  try {
    const files = paths.map((path) => join(folder, path))
    const { id } = await untilRefused(() =>
      new DefaultArtifactClient().uploadArtifact(name, files, folder, { retentionDays }),
    )
    if (id === undefined) throw new Error('the service gave it no id')
    return id
  } catch (error) {
    throw new Failure(`Could not upload the artifact \`${name}\`: ${explain(error, upload)}`)
  }
}

function checkPaths(paths: string[]): void {
  if (paths.length === 0) {
    throw new Failure('The site has no files to upload. Add `pages`, `collections` or static files to site.yaml.')
  }
  const refused = paths.filter((path) => REFUSED_IN_PATH.test(path))
  if (refused.length === 0) return
  throw new Failure(
    `An artifact cannot hold a file whose name has a line break or one of " : < > | * ?, as in ${listPaths(refused)}. ` +
      'Rename the source, or use `publish: branch`.',
  )
}

function explain(error: unknown, { whenTaken }: Upload): string {
  const message = messageOf(error)
  if (isAct() || message.includes('unknown field')) {
    return (
      `${message}\nThe artifact server of nektos/act does not take uploads from this version of @actions/artifact. ` +
      'Under act, set `publish: none` and leave `pack` off: the site is in the `output-dir` output.'
    )
  }
  if (error instanceof GHESNotSupportedError) {
    return (
      'GitHub Enterprise Server does not have the artifact service that this Action uses. Use `publish: branch`, ' +
      'or `publish: none` and then actions/upload-artifact@v3 on the `output-dir` output.'
    )
  }
  if (/\(409\)|already exists/i.test(message)) return `that name is already used in this workflow run. ${whenTaken}`
  if (/ACTIONS_(RUNTIME_TOKEN|RESULTS_URL)/.test(message)) {
    return `this runner offers no artifact service (${message}). Use \`publish: none\` or \`publish: branch\`.`
  }
  if (/quota|insufficient usage/i.test(message)) {
    return 'the artifact storage quota is used up. Delete old artifacts, or lower `retention-days`.'
  }
  if (error instanceof ArtifactRefusal) {
    return `the service refused it: ${message}\nIf this runner cannot keep artifacts, use \`publish: none\` or \`publish: branch\`.`
  }
  return `${message}\nRun the job again: such faults usually pass.`
}
