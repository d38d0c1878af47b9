import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import type { BuildResult } from '../pipeline/types.ts'
import { isWithin, realPath } from '../source/boundary.ts'
import { foldersOf } from '../source/paths.ts'
import { UsageError } from './command.ts'

/** Git could not give the base. The message says why. */
export class GitFailure extends Error {}

function git(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): string {
  // A hook that runs `goo diff` has these set for its own repository, and from another folder.
  const inherited = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined }
  const settings = ['core.splitIndex=false', 'core.sparseCheckout=false', 'core.fsmonitor=false']
  try {
    return execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd,
      env: { ...inherited, ...env },
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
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

/** Writes a commit's files into `scratch`, changing nothing in the repository. Gives the site's folder there. */
export function checkOut(repository: string, commit: string, { root, sources }: BuildResult, scratch: string): string {
  let indexes = 0
  const write = (from: string, commit: string, to: string) => {
    const env = { GIT_INDEX_FILE: join(scratch, `index-${indexes++}`) }
    mkdirSync(to, { recursive: true })
    git(from, ['read-tree', commit], env)
    git(from, [`--work-tree=${to}`, 'checkout-index', '--all', '--force'], env)
    for (const entry of git(from, ['ls-files', '--stage', '-z'], env).split('\0')) {
      const [, pinned, path] = /^160000 (\w+) \d\t(.+)/s.exec(entry) ?? []
      if (path && existsSync(join(from, path, '.git'))) write(join(from, path), pinned!, join(to, path))
    }
  }
  const tree = join(scratch, 'base')
  write(repository, commit, tree)
  const twinOf = (path: string) => join(tree, relative(repository, path))
  const read = new Set(sources)
  const holdsRead = new Set(
    sources.flatMap((source) => foldersOf(`${relative(repository, source).replaceAll(sep, '/')}/`)),
  )
  // What git ignores, such as packages and generated data, is no part of the change, and the base needs it too.
  const ignored = git(repository, ['ls-files', '--others', '--ignored', '--exclude-standard', '--directory', '-z'])
  for (const entry of ignored.split('\0').filter(Boolean)) {
    const path = resolve(repository, entry)
    const twin = twinOf(path)
    const isPackages = basename(path) === 'node_modules'
    const isRead = holdsRead.has(entry.replace(/\/$/, '')) || (!entry.endsWith('/') && read.has(dirname(path)))
    if (!(isPackages || isRead) || existsSync(twin) || !isWithin(tree, realPath(twin))) continue
    mkdirSync(dirname(twin), { recursive: true })
    if (isPackages) symlinkSync(path, twin, 'junction')
    else cpSync(path, twin, { recursive: true, verbatimSymlinks: true })
  }
  return twinOf(root)
}
