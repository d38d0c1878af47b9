import { createHash } from 'node:crypto'
import { messageOf } from '../../publish/failure.ts'
import { readLfsPointer, type LfsPointer } from '../../source/lfs.ts'
import { remembered } from '../../source/remembered.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'
import type { SourceRepository } from '../source-repository.ts'

interface Batch {
  objects?: { actions?: { download?: { href: string; header?: Record<string, string> } } }[]
}

// A larger file is only ever copied, and its pointer tells whether it changed. LFS downloads are billed.
const LARGEST = 50 * 2 ** 20
const MILLISECONDS = 120_000
const LFS_JSON = 'application/vnd.git-lfs+json'

/** Where `bytes` are a Git LFS pointer, a function that fetches its file, once. */
export function lfsFetcher(job: Job, { url }: SourceRepository, bytes: Buffer) {
  const pointer = readLfsPointer(bytes)
  // The token goes to no other host, so a server that .lfsconfig names is not asked.
  if (!pointer || pointer.size > LARGEST || !url?.startsWith(`${job.context.repository.serverUrl}/`)) return undefined
  return remembered(() =>
    download(url, job.inputs.token, pointer).catch((error: unknown) => {
      log.info(`Could not fetch the base's version of a Git LFS file: ${messageOf(error)}.`)
      return undefined
    }),
  )
}

async function download(repository: string, token: string, pointer: LfsPointer): Promise<Buffer> {
  // Unlike Node's own, this one goes through the runner's proxy.
  const send = (await import('@actions/github/lib/utils')).defaults.request!.fetch as typeof fetch
  const request = async (url: string, options: RequestInit) => {
    const response = await send(url, { ...options, signal: AbortSignal.timeout(MILLISECONDS) })
    if (!response.ok) throw new Error(`the server answered ${response.status}`)
    return response
  }
  const authorization = `Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`
  const batch = await request(`${repository}.git/info/lfs/objects/batch`, {
    method: 'POST',
    headers: { accept: LFS_JSON, 'content-type': LFS_JSON, ...(token && { authorization }) },
    body: JSON.stringify({ operation: 'download', transfers: ['basic'], objects: [pointer] }),
  })
  const action = ((await batch.json()) as Batch).objects?.[0]?.actions?.download
  if (!action) throw new Error('the server does not have it')
  const bytes = Buffer.from(await (await request(action.href, { headers: action.header })).arrayBuffer())
  if (createHash('sha256').update(bytes).digest('hex') !== pointer.oid) throw new Error('it came damaged')
  return bytes
}
