import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { addToOutput } from '../output/write/write-output.ts'
import { openSite } from '../pipeline/open-site.ts'
import type { BuildOptions, BuildResult } from '../pipeline/types.ts'
import { buildBase } from '../review/base/build-base.ts'
import { compareBuilds } from '../review/compare.ts'
import { knownProblems } from '../review/known-problems.ts'
import type { Comparison } from '../review/types.ts'
import { realPath } from '../source/boundary.ts'
import { createCache } from '../source/cache.ts'
import { printable } from '../source/diagnostic.ts'
import { CONFIG_NAMES } from '../source/paths.ts'
import { Problems } from '../source/problems.ts'
import { count } from '../source/quantities.ts'
import { findBase, findDifference, GitFailure } from './base-checkout.ts'
import { SITE_FLAGS, siteOptions } from './build-flags.ts'
import type { Arguments, Command } from './command.ts'
import { diffText } from './diff-text.ts'
import { describeReplaced } from './outcome.ts'
import { BUILD_FLAGS, buildQuietly, diagnosticsAsJson, wantsJson } from './run-build.ts'
import { fail, paintFor, printDiagnostics, shownPath } from './terminal.ts'

export const command: Command = {
  usage: '[site.yaml]',
  summary: 'Show what your edits change in the built site',
  flags: {
    base: { value: 'REF', help: 'The branch, tag or commit to compare with (default HEAD)' },
    output: { value: 'DIR', help: 'Write the site there, with the changes marked in _changes/' },
    clean: BUILD_FLAGS.clean,
    format: BUILD_FLAGS.format,
    ...SITE_FLAGS,
    strict: { help: 'Fail on warnings that the base does not have' },
  },
  maxPositionals: 1,
  async run(args) {
    const scratch = realPath(mkdtempSync(join(tmpdir(), 'goo-base-')))
    const removeScratch = () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
    process.once('exit', removeScratch).once('SIGINT', () => process.exit(130))
    try {
      return await diff(args, scratch)
    } catch (error) {
      if (!(error instanceof GitFailure)) throw error
      return giveUp(args, `There is no base to compare with. ${printable(error.message)}`)
    }
  },
}

async function diff(args: Arguments, scratch: string): Promise<number> {
  const isJson = wantsJson(args)
  const ref = args.value('base') ?? 'HEAD'
  const output = args.value('output')
  const given = await siteOptions(args)
  const options: BuildOptions = { ...given, now: given.now ?? new Date(), strict: false, cache: createCache() }
  const { files, config } = openSite(options)
  const found = config === undefined ? undefined : findBase(files.root, ref)
  const head = await buildQuietly({ ...options, output, clean: args.has('clean'), write: output !== undefined }, isJson)
  if (!found || !head.ok) return giveUp(args, 'The site did not build, so there is nothing to compare.', head)

  const built = await buildBase({
    checkout: found.repository,
    difference: await findDifference(found.repository, found.commit, scratch),
    head,
    scratch: () => mkdtempSync(join(scratch, 'base-')),
    async build(inBase) {
      const root = inBase(head.root)
      const names = CONFIG_NAMES.includes(head.config) ? [head.config, ...CONFIG_NAMES] : [head.config]
      const config = names.map((name) => join(root, name)).find((path) => existsSync(path))
      // The base's folder links to what is the same in both.
      const confine = options.safe ? { read: root, alsoRead: [head.root], write: [scratch] } : undefined
      if (!config) return undefined
      return buildQuietly({ ...options, config, confine, output: join(scratch, 'output'), write: false }, isJson)
    },
  })
  if (!built) console.error(`${printable(ref)} has no site, so every page is new.`)
  const base = built ?? { ...head, files: [], pages: [], posts: [], diagnostics: [] }
  if (!base.ok) {
    const { file, line, cause } = base.diagnostics.find(({ severity }) => severity === 'error')!
    return giveUp(
      args,
      `The site at ${printable(ref)} does not build (${printable(file)}:${line}: ${cause}). Choose another with --base.`,
    )
  }

  const comparison = compareBuilds(base, head)
  const { notNew, cured } = knownProblems(base, head)
  const fresh = head.diagnostics.filter((each) => !notNew.has(each))
  const diagnostics = [
    ...fresh,
    ...comparison.lostUrls,
    ...(output === undefined ? [] : writeChanges(comparison, head)),
  ]
  const ok = diagnostics.every(({ severity }) => severity === 'warning') && !(given.strict && fresh.length > 0)
  if (isJson) {
    const { added, changed, removed, moved, shared, markup, redirects, files, isPartial } = comparison
    const problems = { diagnostics: diagnosticsAsJson({ ...head, diagnostics }), notNew: notNew.size, cured }
    const whole = { ok, added, changed, removed, moved, shared, markup, redirects, files, isPartial, ...problems }
    console.log(
      JSON.stringify(whole, (key, value: unknown) => (key === 'marked' && output === undefined ? undefined : value), 2),
    )
    return ok ? 0 : 1
  }
  printDiagnostics({ ...head, diagnostics })
  console.log(diffText(comparison, paintFor(process.stdout)))
  if (notNew.size > 0) console.log(`Left out ${count(notNew.size, 'warning')} that ${printable(ref)} has too.`)
  if (cured > 0) console.log(`Cured ${count(cured, 'problem')}.`)
  if (output !== undefined)
    console.log(`The changes are marked in ${printable(shownPath(join(head.outputDir, comparison.index)))}.`)
  return ok ? 0 : fail(`${count(diagnostics.length, 'new problem')}.`)
}

function giveUp(args: Arguments, message: string, head?: BuildResult): number {
  const diagnostics = head ? diagnosticsAsJson(head) : []
  if (wantsJson(args)) console.log(JSON.stringify({ ok: false, message, diagnostics }, null, 2))
  else if (head) printDiagnostics(head)
  return fail(message)
}

/** Adds `_changes/` to the written site. Gives what went wrong. */
function writeChanges(comparison: Comparison, head: BuildResult) {
  const problems = new Problems()
  const { replaced } = addToOutput(head, comparison.changesFiles(), problems)
  for (const line of [head.replaced, replaced].flatMap((each) => describeReplaced(each))) console.error(line)
  return problems.diagnostics()
}
