import { existsSync, realpathSync, statSync } from 'node:fs'
import type { OutputFile } from '../output/output-file.ts'
import { collectFolder } from '../pack/collect.ts'
import { isPack } from '../pack/format.ts'
import { PackError, typesFileOf, writePack } from '../pack/write-pack.ts'
import { printable } from '../source/diagnostic.ts'
import { count, formatBytes } from '../source/quantities.ts'
import { SITE_FLAGS, siteOptions } from './build-flags.ts'
import { UsageError, type Arguments, type Command } from './command.ts'
import { fail, paintFor, printDiagnostics, progressLine } from './terminal.ts'

const FOLDER_FLAGS = {
  include: { value: 'GLOB', help: 'With --dir, take only what matches; may be repeated' },
  exclude: { value: 'GLOB', help: 'With --dir, leave out what matches; may be repeated' },
  hidden: { help: 'With --dir, take names that begin with a dot too' },
}

interface Input {
  files: OutputFile[]
  basePath?: string
  /** Absolute paths of what was read to make the files. */
  sources?: string[]
}

export const command: Command = {
  usage: '[site.yaml]',
  summary: 'Write the site, or any folder, as one file that serves itself',
  flags: {
    out: { value: 'FILE', help: 'The file to write, ending in .mjs (default site.mjs)' },
    dir: { value: 'DIR', help: 'Pack this folder instead of building a site' },
    ...FOLDER_FLAGS,
    ...SITE_FLAGS,
  },
  maxPositionals: 1,
  async run(args) {
    checkUsage(args)
    try {
      await pack(args, args.value('out') ?? 'site.mjs')
      return 0
    } catch (error) {
      if (!(error instanceof PackError)) throw error
      return fail(error.message)
    }
  },
}

function checkUsage(args: Arguments): void {
  const out = args.value('out')
  if (out?.endsWith('.mjs') === false) throw new UsageError(`--out takes a name that ends in .mjs, not \`${out}\`.`)
  const hasDir = args.has('dir')
  const stray = Object.keys(hasDir ? SITE_FLAGS : FOLDER_FLAGS).find((flag) => args.has(flag))
  if (stray) throw new UsageError(`--${stray} ${hasDir ? 'is for a build, and --dir builds nothing' : 'needs --dir'}.`)
  if (hasDir && args.positionals.length > 0) throw new UsageError('Give a site or --dir, not both.')
}

async function pack(args: Arguments, out: string): Promise<void> {
  const modified = sourceDate()
  const dir = args.value('dir')
  const input = dir === undefined ? await buildSite(args, modified) : readFolder(dir, args)
  const files = withoutOutput(input, out, args.has('out'))
  if (files.length === 0) {
    const hint = dir === undefined ? 'The site has no pages.' : 'Check --dir, --include, --exclude and --hidden.'
    throw new PackError(`There are no files to pack. ${hint}`)
  }
  await writePack(files, out, { basePath: input.basePath, modified })
  const done = paintFor(process.stdout)('success', 'Packed')
  const name = printable(out)
  console.log(`${done} ${count(files.length, 'file')} into ${name} (${formatBytes(statSync(out).size)}).`)
  console.log(`Serve it with: node ${/\s/.test(name) ? `"${name}"` : name}`)
}

/** The time that reproducible builds agree on. */
function sourceDate(): Date | undefined {
  const text = process.env.SOURCE_DATE_EPOCH
  if (!text) return undefined
  if (/^\d{1,11}$/.test(text)) return new Date(Number(text) * 1000)
  throw new UsageError(`SOURCE_DATE_EPOCH is a whole number of seconds since 1970, not \`${text}\`.`)
}

async function buildSite(args: Arguments, now: Date | undefined): Promise<Input> {
  const options = await siteOptions(args)
  const { build } = await import('../pipeline/build.ts')
  const progress = progressLine()
  const result = await build({ ...options, now: options.now ?? now, write: false, onProgress: progress.show })
  progress.clear()
  printDiagnostics(result)
  if (!result.ok) throw new PackError('The site did not build. Nothing was written.')
  return result
}

function readFolder(dir: string, args: Arguments): Input {
  const selection = { include: args.values('include'), exclude: args.values('exclude'), hidden: args.has('hidden') }
  const { files, warnings } = collectFolder(dir, selection)
  for (const warning of warnings) console.error(`${paintFor(process.stderr)('warning', 'warning:')} ${warning}`)
  return { files }
}

/** Keeps an earlier pack out of the next one, and the user's own files from being overwritten by it. */
function withoutOutput({ files, sources = [] }: Input, out: string, isChosen: boolean): OutputFile[] {
  if (!existsSync(out) || !statSync(out).isFile()) return files
  const real = (path: string) => (existsSync(path) ? realpathSync.native(path) : path)
  const written = [out, typesFileOf(out)].map(real)
  const isWritten = (path: string) => /\.m[jt]s$/.test(path) && written.includes(real(path))
  const others = files.filter((file) => !('source' in file && isWritten(file.source)))
  const isInput = others.length < files.length || sources.some(isWritten)
  if ((isInput || !isChosen) && !isPack(out)) {
    throw new PackError(`\`${printable(out)}\` is not a pack, and would be lost. Give another name with --out.`)
  }
  return others
}
