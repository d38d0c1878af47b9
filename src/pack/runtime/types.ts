import type { IncomingMessage, ServerResponse } from 'node:http'

/** Read-only files. Paths use `/`. A path that is not there throws an error whose `code` is `ENOENT`. */
export interface Files {
  /** The sorted paths of all files, or of those anywhere below `dir`. */
  list(dir?: string): string[]
  /** Whether there is a file at this path. */
  has(path: string): boolean
  /** A file's content, read as UTF-8. */
  text(path: string): string
  /** A copy of a file's content. */
  bytes(path: string): Buffer
  stat(path: string): FileStat
  /** The sorted names of the files and folders directly in `dir`. */
  readdir(dir?: string): string[]
  /** The files below `dir`, by their paths from there. */
  sub(dir: string): Files
}

export interface FileStat {
  /** In bytes; 0 for a folder. */
  readonly size: number
  readonly mtime: Date
  readonly mtimeMs: number
  isFile(): boolean
  isDirectory(): boolean
}

export interface Pack {
  readonly files: Files
  /** A request listener for `node:http`, and middleware for Express. */
  readonly handler: (request: IncomingMessage, response: ServerResponse, next?: (error?: unknown) => void) => void
  /** Answers a web `Request`. */
  readonly fetch: (request: Request) => Promise<Response>
}

/** The same over a folder on disk, read afresh at each use. Names that begin with a dot need `hidden`. */
export type Open = (dir: string | URL, options?: { hidden?: boolean }) => Pack
