import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { ClientRequest, IncomingMessage } from 'node:http'

const RESPONSES = 'http.client.response.finish'

/** The artifact service has said no, and would say so again. */
export class ArtifactRefusal extends Error {}

/** Whether this is a run of nektos/act. */
export const isAct = (): boolean => process.env.ACT === 'true'

function isFinal(status: number, body: string): boolean {
  if (status < 400 || status === 408 || status === 429) return false
  // act answers a request that it cannot read with an empty 500.
  return status < 500 || status === 501 || isAct() || body.includes('unknown field')
}

/**
 * Runs `upload`, but ends at the first refusal. @actions/artifact retries every 500 and every reply that is not JSON
 * for about 90 seconds, and has no setting for that.
 */
export async function untilRefused<T>(upload: () => Promise<T>): Promise<T> {
  let refuse: (error: Error) => void
  const refused = new Promise<never>((_, reject) => (refuse = reject))
  const watch = (message: unknown) => {
    const { request, response } = message as { request: ClientRequest; response: IncomingMessage }
    if (!request.path.includes('/twirp/')) return
    const status = response.statusCode ?? 0
    let body = ''
    // Unlike `on`, this does not start the stream before the library listens.
    response.prependListener('data', (chunk: Buffer) => (body += chunk.toString()))
    response.once('end', () => {
      const said = body.replace(/\s+/g, ' ').trim().slice(0, 300)
      if (isFinal(status, body)) refuse(new ArtifactRefusal(`(${status}) ${said}`.trim()))
    })
  }
  subscribe(RESPONSES, watch)
  try {
    return await Promise.race([refused, upload()])
  } finally {
    unsubscribe(RESPONSES, watch)
  }
}
