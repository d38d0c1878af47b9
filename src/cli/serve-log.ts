import type { Outcome, Reporter } from '../serve/serve-site.ts'
import { printable } from '../source/diagnostic.ts'
import { count } from '../source/quantities.ts'
import { fail, paintFor, printDiagnostics, shownPath } from './terminal.ts'

/** What `goo serve` prints. A build that changes nothing prints nothing, and the same warnings are not repeated. */
export class ServeLog implements Reporter {
  /** Of the last good build. */
  basePath = '/'
  private shownDiagnostics?: string
  private hasWarnedOfWatches = false

  built({ result, milliseconds, isNews, hasSite }: Outcome): void {
    const isFirst = this.shownDiagnostics === undefined
    const diagnostics = JSON.stringify(result.diagnostics)
    if (diagnostics !== this.shownDiagnostics) printDiagnostics(result)
    else if (!isNews) return
    this.shownDiagnostics = diagnostics
    const errors = result.diagnostics.filter(({ severity }) => severity === 'error').length
    const warnings = result.diagnostics.length - errors
    if (!result.ok) {
      const found = errors > 0 ? count(errors, 'error') : `${count(warnings, 'warning')} under --strict`
      const meanwhile = hasSite ? 'Still serving the last good build.' : 'Waiting for a fix.'
      fail(`${found}. ${meanwhile}`)
      return
    }
    const done = paintFor(process.stdout)('success', isFirst ? 'Built' : 'Rebuilt')
    const rest = warnings ? `, with ${count(warnings, 'warning')}` : ''
    console.log(`${done} ${count(result.pages.length, 'page')} in ${Math.round(milliseconds)} ms${rest}.`)
    if (isFirst && result.drafts) console.log(`Left out ${count(result.drafts, 'draft')}; --draft shows drafts too.`)
    if (!isFirst && result.basePath !== this.basePath) console.log(`The site is now under ${result.basePath}`)
    this.basePath = result.basePath
  }

  crashed(error: unknown): void {
    console.error(`${paintFor(process.stderr)('error', 'The build stopped:')} ${printable(String(error))}`)
  }

  /** Thrown where no build could catch it, as in a plugin's timer or a promise that it did not await. */
  strayError(error: unknown): void {
    const label = paintFor(process.stderr)('error', 'Uncaught:')
    console.error(`${label} ${printable(String(error))}. Look in the site's plugins for work that is not awaited.`)
  }

  unwatched(folder: string, code: string): void {
    // A folder that cannot be read is no source, or else the build has reported it.
    if (this.hasWarnedOfWatches || code === 'EACCES') return
    this.hasWarnedOfWatches = true
    console.error(
      `${paintFor(process.stderr)('warning', 'warning:')} \`${printable(shownPath(folder))}\` cannot be watched (${code}), ` +
        "so changes there start no build. Close other programs that watch files, or raise the system's limit.",
    )
  }
}
