import type { IncomingMessage, ServerResponse } from 'node:http'
import { pipeline } from 'node:stream'
import { splitUrl } from '../../html/url.ts'
import { textReply } from './replies.ts'
import type { Question, Reply } from './types.ts'

/** Express adds both; Connect and Polka add `originalUrl`. */
type RoutedRequest = IncomingMessage & { baseUrl?: string; originalUrl?: string }

export type Handler = (request: IncomingMessage, response: ServerResponse, next?: (error?: unknown) => void) => void

/** A request listener for `node:http` that is also middleware for Express. */
export function nodeHandler(answer: (question: Question) => Reply): Handler {
  return (request, response, next) => {
    let reply: Reply
    try {
      reply = answer(questionOf(request))
    } catch (error) {
      if (next) return next(error)
      reply = textReply(500, `That file could not be read (${(error as NodeJS.ErrnoException).code ?? String(error)}).`)
    }
    if (reply.unclaimed && next) next()
    else send(reply, request, response)
  }
}

export function send({ status, headers, body }: Reply, request: IncomingMessage, response: ServerResponse): void {
  // Earlier middleware may vary the reply too, as CORS does.
  const varies = response.getHeader('vary')
  if (varies && headers.Vary) headers.Vary = `${String(varies)}, ${headers.Vary}`
  response.writeHead(status, headers)
  if (request.method === 'HEAD') response.end()
  else if (typeof body !== 'function') response.end(body)
  // On a failure `pipeline` closes both ends, which is all that can be done once the headers are out.
  else pipeline(body(), response, () => {})
}

function questionOf(request: RoutedRequest): Question {
  const { method = 'GET', url = '/', originalUrl, baseUrl, headers } = request
  const header = (name: string) => headers[name]?.toString()
  if (originalUrl === undefined || originalUrl === url) return { method, target: url, header }
  const whole = splitUrl(originalUrl).path
  const rest = splitUrl(url).path
  // Asked for the mount path itself, a framework makes up the `/` that the browser has not got.
  const isBare = rest === '/' && !whole.endsWith('/') && (baseUrl ?? whole) === whole
  if (isBare) return { method, target: url.slice(1), mount: whole, header }
  const mount = baseUrl ?? (whole.endsWith(rest) ? whole.slice(0, -rest.length) : '')
  return { method, target: url, mount, header }
}
