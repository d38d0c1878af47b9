import { execFileSync } from 'node:child_process'
import { existsSync, lstatSync, mkdtempSync, readFileSync, readlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Difference } from '../review/base/base-folder.ts'
import { sparseCheckoutOf } from '../review/base/sparse.ts'
import { realPath } from '../source/boundary.ts'
import { orUndefined } from '../source/or-undefined.ts'
import { UsageError } from './command.ts'

/** Git could not give the base. The message says why. */
export class GitFailure extends Error {}

function git(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}, input = ''): string {
  // A hook that runs `goo diff` has these set for its own repository, and from another folder.
  const inherited = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined }
  try {
    return execFileSync('git', ['--no-optional-locks', ...args], {
      cwd,
      env: { ...inherited, ...env },
      encoding: 'utf8',
      input,
      stdio: 'pipe',
      maxBuffer: 2 ** 30,
    }).replace(/\n$/, '')
  } catch (error) {
    const { stderr, message } = error as { stderr?: string | null; message: string }
    throw new GitFailure(typeof stderr === 'string' ? stderr.trim() : `Could not run git (${message}). Install it.`)
  }
}

/** The repository that holds a site, and the commit that `ref` names in it. */
export function findBase(siteRoot: string, ref: string): { repository: string; commit: string } {
  const repository = realPath(git(siteRoot, ['rev-parse', '--show-toplevel']))
  try {
    const commit = git(repository, ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`])
    return { repository, commit }
  } catch {
    if (ref === 'HEAD') throw new GitFailure('The repository has no commit yet. Make one first.')
    throw new UsageError(`--base takes a branch, tag or commit, and git knows no \`${ref}\`.`)
  }
}

const OWN_INDEX = ['splitIndex', 'sparseCheckout', 'fsmonitor'].flatMap((name) => ['-c', `core.${name}=false`])
const STATUS = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=none']

/**
 * How a commit differs from the files on disk. What git ignores, such as packages and generated data, is no part of
 * that. Nothing in the repository is changed.
 */
export async function findDifference(
  repository: string,
  commit: string,
  scratch: string,
  difference: Difference = new Map(),
): Promise<Difference> {
  const list = (args: string[]) => git(repository, args).split('\0').filter(Boolean)
  const isInCheckout = await sparseCheckoutOf(repository, (...args) => orUndefined(() => git(repository, args)) ?? '')
  const names = new Set(
    [
      ...list(STATUS).map((entry) => entry.slice('XY '.length).replace(/\/$/, '')),
      ...list(['diff-index', '--cached', '--name-only', '-z', '--ignore-submodules=none', commit, '--']),
    ].filter((name) => isInCheckout(name) || existsSync(join(repository, name))),
  )
  // By way of an index, so that git applies its filters, LFS among them.
  const old = mkdtempSync(join(scratch, 'old-'))
  const inIndex = (args: string[], input?: string) =>
    git(repository, [...OWN_INDEX, ...args], { GIT_INDEX_FILE: `${old}.index` }, input)
  inIndex(['read-tree', commit])
  for (const name of names) difference.set(resolve(repository, name), undefined)
  const restored: string[] = []
  for (const entry of inIndex(['ls-files', '--stage', '-z']).split('\0')) {
    const name = entry.slice(entry.indexOf('\t') + 1)
    if (!names.has(name)) continue
    const [mode, id] = entry.split(' ')
    const path = join(repository, name)
    if (mode !== '160000') restored.push(name)
    else if (existsSync(join(path, '.git')) && difference.delete(path))
      await findDifference(path, id!, scratch, difference)
  }
  inIndex([`--work-tree=${old}`, 'checkout-index', '--force', '--stdin', '-z'], restored.join('\0'))
  for (const name of restored) {
    const isLink = lstatSync(join(old, name)).isSymbolicLink()
    const bytes = isLink ? readlinkSync(join(old, name), 'buffer') : readFileSync(join(old, name))
    difference.set(join(repository, name), { bytes, isLink })
  }
  return difference
}
