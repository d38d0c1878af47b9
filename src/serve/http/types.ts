import type { Readable } from 'node:stream'

/** In our order of preference. */
export const ENCODINGS = ['br', 'gzip'] as const
export type Encoding = (typeof ENCODINGS)[number]

/** Bytes, or a way to open a stream of them once it is known that they are wanted. */
export type Body = Uint8Array | (() => Readable)

/** One file, as the HTTP rules need it. */
export interface Resource {
  /** The `Content-Type`. */
  type: string
  size: number
  /** Differs whenever the bytes do. */
  tag: string
  immutable: boolean
  /** The file in that encoding, where that is smaller. */
  encoded(encoding: Encoding): Uint8Array | undefined
  /** From `start` up to, but not including, `end`. */
  slice(start: number, end: number): Body
}

/** The files to serve, by paths with `/` and no leading one. */
export interface Site {
  /** The URL path that the site lives under, encoded, with a `/` at both ends. */
  basePath: string
  has(path: string): boolean
  get(path: string): Resource | undefined
}

export interface Question {
  method: string
  /** The path and query as sent, less `mount`. */
  target: string
  /** The path that a framework routed by and took off the target. */
  mount?: string
  /** By lower-case name. */
  header(name: string): string | undefined
}

export interface Reply {
  status: number
  headers: Record<string, string>
  body?: Body
  /** The site has nothing of its own to say, so a framework's next handler may answer instead. */
  unclaimed?: boolean
}
