import { acceptedEncodings, listedTags, parseRange } from './headers.ts'
import type { Question, Reply, Resource } from './types.ts'

const FOR_EVER = 'public, max-age=31536000, immutable'

export function textReply(status: number, text: string, headers: Record<string, string> = {}): Reply {
  const body = Buffer.from(`${text}\n`)
  return {
    status,
    headers: {
      'Content-Type': 'text/plain; charset=utf-8',
      'Content-Length': String(body.length),
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      ...headers,
    },
    body,
  }
}

export function redirectReply(status: 301 | 302, path: string): Reply {
  // A browser reads two leading slashes as another host.
  const location = path.replace(/^[/\\]+/, '/').replace(/[^!-~]+/g, encodeURIComponent)
  return textReply(status, `See ${location}`, { Location: location })
}

/** A page that stands for an error, so it has no validators and no ranges. */
export function errorPageReply(status: number, resource: Resource, question: Question): Reply {
  const headers = { 'Cache-Control': 'no-cache', Vary: 'Accept-Encoding' }
  return wholeReply(status, headers, resource, negotiate(resource, question))
}

/** A file, or the part or the "not modified" that the request's headers call for. */
export function fileReply(resource: Resource, question: Question): Reply {
  const range = rangeWanted(resource, question)
  const form = range ? undefined : negotiate(resource, question)
  // Each encoding is other bytes, so a strong tag must differ.
  const tag = form ? `"${resource.tag}-${form.encoding}"` : `"${resource.tag}"`
  const headers: Reply['headers'] = {
    ETag: tag,
    'Cache-Control': resource.immutable ? FOR_EVER : 'no-cache',
    Vary: 'Accept-Encoding',
    'Accept-Ranges': 'bytes',
  }
  if (lists(question.header('if-match'), [tag]) === false) return textReply(412, 'The file has changed.')
  if (lists(question.header('if-none-match'), [tag, `W/${tag}`])) return { status: 304, headers }
  if (!range) return wholeReply(200, headers, resource, form)
  if (range === 'unsatisfiable') {
    return textReply(416, 'That range lies outside the file.', { 'Content-Range': `bytes */${resource.size}` })
  }
  headers['Content-Type'] = resource.type
  headers['Content-Length'] = String(range.end - range.start)
  headers['Content-Range'] = `bytes ${range.start}-${range.end - 1}/${resource.size}`
  return { status: 206, headers, body: resource.slice(range.start, range.end) }
}

function lists(header: string | undefined, tags: string[]): boolean | undefined {
  return header ? listedTags(header).some((tag) => tag === '*' || tags.includes(tag)) : undefined
}

/** Ranges count the file's own bytes, never an encoding's. */
function rangeWanted(resource: Resource, question: Question) {
  const range = question.header('range')
  if (!range || question.method !== 'GET') return undefined
  const known = question.header('if-range')
  return known && known !== `"${resource.tag}"` ? undefined : parseRange(range, resource.size)
}

function negotiate(resource: Resource, question: Question) {
  for (const encoding of acceptedEncodings(question.header('accept-encoding'))) {
    const bytes = resource.encoded(encoding)
    if (bytes) return { encoding, bytes }
  }
  return undefined
}

function wholeReply(
  status: number,
  headers: Reply['headers'],
  resource: Resource,
  form: ReturnType<typeof negotiate>,
): Reply {
  headers['Content-Type'] = resource.type
  headers['Content-Length'] = String(form ? form.bytes.length : resource.size)
  if (form) headers['Content-Encoding'] = form.encoding
  return { status, headers, body: form?.bytes ?? resource.slice(0, resource.size) }
}
