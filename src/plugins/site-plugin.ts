import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { isWithin } from '../source/boundary.ts'
import { quote } from '../source/problems.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { Place } from '../source/source-file.ts'

/** Reports what a plugin threw while `doing` something. */
export type Blame = (error: unknown, doing: string) => undefined

// A frame of a stack, or the `path:line` that Node puts above a syntax error.
const FRAME = /^(?: +at (?:async )?(?:[^(\n]*\()??)?((?:file:\/\/|\/|[a-z]:\\).*?):(\d+)(?::(\d+))?\)?$/gim

/** A plugin that site.yaml names, and the tracing of its failures to its own lines. */
export class SitePlugin {
  private readonly blamed = new Set<string>()

  /** `stamp` changes with the plugin's file and options. */
  constructor(
    readonly name: string,
    readonly path: string,
    readonly stamp: string,
    private readonly files: SiteFiles,
  ) {}

  get place(): Place {
    return this.files.startOf(this.path)
  }

  /** Whether an error passed through this plugin's code. */
  isIn(error: unknown): boolean {
    return this.placeIn(error) !== undefined
  }

  /** One line that fails for every page is reported once, with the first page. */
  report(error: unknown, doing: string, fallback?: unknown): undefined {
    const place = this.placeIn(error) ?? this.placeIn(fallback) ?? this.place
    const key = `${place.file.path}:${place.offset}`
    if (this.blamed.has(key)) return
    this.blamed.add(key)
    const { message } = Object(error) as { message?: unknown }
    const reason =
      typeof message === 'string'
        ? message.replace(/\nRequire stack:[^]*/, '')
        : typeof error === 'string'
          ? error
          : inspect(error)
    const hint = 'Correct the plugin, or remove it from `plugins` in site.yaml.'
    this.files.problems.error(
      'plugin-failed',
      place,
      `The plugin ${quote(this.name)} failed while ${doing}: ${reason}`,
      hint,
    )
  }

  /** The innermost frame in the plugin's own code, as against its dependencies and ours. */
  private placeIn(error: unknown): Place | undefined {
    const { stack } = Object(error) as { stack?: unknown }
    for (const [, written, line, column] of typeof stack === 'string' ? stack.matchAll(FRAME) : []) {
      const path = written!.startsWith('file:') ? fileURLToPath(written!) : written!
      const file = this.owns(path) ? this.files.peek(path) : undefined
      if (file) return file.at(file.offsetOf(Number(line), Number(column ?? 1)))
    }
    return undefined
  }

  private owns(path: string): boolean {
    const packageOf = (file: string) => /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(file)?.[0]
    const home = packageOf(this.path)
    const isOurs = isWithin(dirname(dirname(fileURLToPath(import.meta.url))), path)
    return (
      path === this.path ||
      (!isOurs && packageOf(path) === home && (home !== undefined || isWithin(this.files.root, path)))
    )
  }
}
