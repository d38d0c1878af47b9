import { join } from 'node:path'
import { build } from '../pipeline/build.ts'
import type { BuildResult } from '../pipeline/types.ts'
import { printable } from '../source/diagnostic.ts'
import { count, formatBytes } from '../source/quantities.ts'
import { SITE_FLAGS, siteOptions } from './build-flags.ts'
import { UsageError, type Arguments, type Flag } from './command.ts'
import { fail, paintFor, printDiagnostics, progressLine, shownPath } from './terminal.ts'

export const BUILD_FLAGS: Record<string, Flag> = {
  ...SITE_FLAGS,
  output: { value: 'DIR', help: 'The output folder, in place of `output` in site.yaml' },
  clean: { help: "Delete other files from an output folder that lies outside the site's folder" },
  format: { value: 'text|json', help: 'With json, print one object on standard output' },
}

/** `goo build`, or without `write`, `goo check`. */
export async function runBuild(args: Arguments, write: boolean): Promise<number> {
  const format = args.value('format') ?? 'text'
  if (format !== 'text' && format !== 'json') throw new UsageError(`--format is text or json, not \`${format}\`.`)
  const options = { ...(await siteOptions(args)), output: args.value('output'), clean: args.has('clean'), write }
  const writeOut = process.stdout.write.bind(process.stdout)
  // What a plugin logs must not get into the one object.
  if (format === 'json') process.stdout.write = process.stderr.write.bind(process.stderr)
  const progress = progressLine()
  const result = await build({ ...options, onProgress: progress.show })
  progress.clear()
  process.stdout.write = writeOut
  if (format === 'json') console.log(JSON.stringify(asJson(result), null, 2))
  else printReport(result, write)
  return result.ok ? 0 : 1
}

function asJson({
  ok,
  root,
  outputDir,
  pages,
  files,
  bytes,
  drafts,
  heldBack,
  nextChange,
  url,
  diagnostics,
}: BuildResult) {
  return {
    ok,
    outputDir,
    pages: pages.length,
    files: files.length,
    bytes,
    drafts,
    heldBack,
    nextChange: nextChange ?? null,
    url: url ?? null,
    diagnostics: diagnostics.map(({ severity, code, message, file, line, column }) => {
      return { severity, code, message, file: shownPath(join(root, file)), line, column }
    }),
  }
}

function printReport(result: BuildResult, wrote: boolean): void {
  printDiagnostics(result)
  const errors = result.diagnostics.filter(({ severity }) => severity === 'error').length
  const warnings = result.diagnostics.length - errors
  if (!result.ok) {
    const found =
      errors > 0
        ? `${count(errors, 'error')}, ${count(warnings, 'warning')}`
        : `${count(warnings, 'warning')} under --strict`
    fail(`${found}.${wrote ? ' Nothing was written.' : ''}`)
    return
  }
  const done = paintFor(process.stdout)('success', wrote ? 'Built' : 'Checked')
  const made = `${count(result.pages.length, 'page')} (${count(result.files.length, 'file')}, ${formatBytes(result.bytes)})`
  const into = wrote ? ` into ${printable(shownPath(result.outputDir))}` : ''
  const lines = [
    `${done} ${made}${into} in ${process.uptime().toFixed(1)} s${warnings ? `, with ${count(warnings, 'warning')}` : ''}.`,
  ]
  if (result.leftBehind)
    lines.push(`The folder also holds ${count(result.leftBehind, 'other file')}; --clean deletes them.`)
  if (result.drafts) lines.push(`Left out ${count(result.drafts, 'draft')}.`)
  if (result.heldBack) lines.push(`Held back ${count(result.heldBack, 'post')} by date.`)
  if (result.nextChange) lines.push(`The site next changes at ${result.nextChange.toISOString()}.`)
  console.log(lines.join('\n'))
}
