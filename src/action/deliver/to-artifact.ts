import { join } from 'node:path'
import type { BuildResult } from '../../pipeline/types.ts'
import type { Upload } from '../../publish/artifact.ts'
import { Failure } from '../../publish/failure.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'
import { withRunnerSecrets } from '../secrets.ts'
import type { Artifact, Delivered } from './delivered.ts'
import type { Delivery } from './delivery.ts'

const PACK_FILE = 'site.mjs'

/** `isFallback` says that the artifact only stands in for a preview or deployment, and is not worth a red run. */
export function artifactDelivery(job: Job, isFallback: boolean): Delivery {
  return {
    async publish({ result: { outputDir, files, url } }) {
      try {
        const paths = files.map(({ path }) => path)
        const uploaded = await uploadFiles(job, job.inputs.artifactName, outputDir, paths)
        return { ...uploaded, url: isFallback ? undefined : url }
      } catch (error) {
        if (!isFallback || !(error instanceof Failure)) throw error
        log.warning(error.message)
        return { notes: [] }
      }
    },
  }
}

export async function uploadPack(job: Job, { files, basePath }: BuildResult): Promise<Delivered> {
  const { PackError, writePack } = await import('../../pack/write-pack.ts')
  const folder = job.scratch()
  await writePack(files, join(folder, PACK_FILE), { basePath }).catch((error: unknown) => {
    throw error instanceof PackError ? new Failure(error.message) : error
  })
  return uploadFiles(job, `${job.inputs.artifactName}-pack`, folder, [PACK_FILE])
}

async function uploadFiles(job: Job, name: string, folder: string, paths: string[]): Promise<Delivered> {
  const { dryRun, retentionDays } = job.inputs
  if (dryRun) return { notes: [`Dry run: would upload the artifact \`${name}\`.`] }
  const whenTaken = 'Give each step, and each job of a matrix, an `artifact-name` of its own.'
  const artifact = await upload(job, { name, folder, paths, retentionDays, whenTaken })
  return { artifact, notes: [`Uploaded the artifact \`${name}\`.`] }
}

export async function upload(job: Job, what: Upload): Promise<Artifact> {
  const { uploadArtifact } = await import('../../publish/artifact.ts')
  const id = await withRunnerSecrets(() => uploadArtifact(what))
  return { id, url: `${job.runUrl}/artifacts/${id}` }
}
