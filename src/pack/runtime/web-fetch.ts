import { Readable } from 'node:stream'
import { respond } from '../../serve/http/respond.ts'
import type { Site } from '../../serve/http/types.ts'

/** Answers a web `Request` from `site`. */
export function webFetch(site: Site, request: Request): Response {
  const { method, url } = request
  const header = (name: string) => request.headers.get(name) ?? undefined
  const { pathname, search } = new URL(url)
  const { status, headers, body } = respond(site, { method, target: pathname + search, header })
  if (method === 'HEAD' || !body) return new Response(null, { status, headers })
  return new Response(typeof body === 'function' ? (Readable.toWeb(body()) as ReadableStream) : body, {
    status,
    headers,
  })
}
