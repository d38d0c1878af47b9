import { decodePath, encodePath } from './url.ts'

export interface BaseUrl {
  /** Absent where only a path is known. */
  origin?: string
  /** Encoded, with a `/` at both ends. */
  path: string
}

/** Reads `https://host/path` or `/path`. Nothing for any other text. */
export function parseBaseUrl(text: string): BaseUrl | undefined {
  const hasHost = /^https?:\/\//i.test(text)
  const url = hasHost || /^\/(?![/\\])/.test(text) ? URL.parse(text, 'http://localhost') : null
  if (!url || url.search || url.hash || url.username || url.password) return undefined
  const path = encodePath(decodePath(`${url.pathname}/`)).replace(/\/+/g, '/')
  return hasHost ? { origin: url.origin, path } : { path }
}
