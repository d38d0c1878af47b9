import { join } from 'node:path'
import { build } from '../pipeline/build.ts'
import type { BuildOptions, BuildResult } from '../pipeline/types.ts'
import { SITE_FLAGS, siteOptions } from './build-flags.ts'
import { UsageError, type Arguments, type Flag } from './command.ts'
import type { Fixed } from './fix.ts'
import { printFixable, printOutcome, withheldFiles } from './outcome.ts'
import { printDiagnostics, progressLine, shownPath } from './terminal.ts'

export const BUILD_FLAGS = {
  ...SITE_FLAGS,
  output: { value: 'DIR', help: 'The output folder, in place of `output` in site.yaml' },
  clean: { help: 'Delete whatever else the output folder holds' },
  'list-held': { help: 'Name each file that is held back with a hidden post' },
  format: { value: 'text|json', help: 'With json, print one object on standard output' },
} satisfies Record<string, Flag>

/** `goo build`, or without `write`, `goo check`. */
export async function runBuild(args: Arguments, write: boolean): Promise<number> {
  const isJson = wantsJson(args)
  const options = { ...(await siteOptions(args)), output: args.value('output'), clean: args.has('clean'), write }
  const fixing = args.has('fix') ? await import('./fix.ts') : undefined
  const run = () => buildQuietly(options, isJson)
  const { result, fixed }: { result: BuildResult; fixed?: Fixed[] } = (await fixing?.checkAndFix(run)) ?? {
    result: await run(),
  }
  if (isJson) console.log(JSON.stringify({ ...asJson(result), fixed }, null, 2))
  else {
    if (fixing && fixed) console.log(fixing.describeFixes(fixed))
    printDiagnostics(result)
    if (!fixing) printFixable(result)
    printOutcome(result, write, args.has('list-held'))
  }
  return result.ok ? 0 : 1
}

export function wantsJson(args: Arguments): boolean {
  const format = args.value('format') ?? 'text'
  if (format !== 'text' && format !== 'json') throw new UsageError(`--format is text or json, not \`${format}\`.`)
  return format === 'json'
}

/** Builds with a line of progress. With `isJson`, what a plugin logs is kept out of the one object. */
export async function buildQuietly(options: BuildOptions, isJson: boolean): Promise<BuildResult> {
  const writeOut = process.stdout.write.bind(process.stdout)
  if (isJson) process.stdout.write = process.stderr.write.bind(process.stderr)
  const progress = progressLine()
  const result = await build({ ...options, onProgress: progress.show })
  progress.clear()
  process.stdout.write = writeOut
  return result
}

function asJson(result: BuildResult) {
  const { ok, root, outputDir, pages, files, bytes, drafts, heldBack, replaced, nextChange, url, diagnostics } = result
  return {
    ok,
    outputDir,
    pages: pages.length,
    files: files.length,
    bytes,
    drafts,
    heldBack,
    withheld: withheldFiles(result),
    replaced,
    nextChange: nextChange ?? null,
    url: url ?? null,
    diagnostics: diagnosticsAsJson({ diagnostics, root }),
  }
}

export function diagnosticsAsJson({ diagnostics, root }: Pick<BuildResult, 'diagnostics' | 'root'>) {
  return diagnostics.map(({ severity, code, message, file, line, column, fix }) => {
    return { severity, code, message, file: shownPath(join(root, file)), line, column, fix }
  })
}
