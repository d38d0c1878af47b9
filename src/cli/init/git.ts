import { spawnSync } from 'node:child_process'
import { relative, sep } from 'node:path'
import { nearestExisting } from '../../source/disk.ts'
import { foldersOf } from '../../source/paths.ts'

/** What git knows of a folder. */
export interface Checkout {
  /** The repository's root on disk. */
  top: string
  /** From that root to the folder; empty where they are one. */
  folder: string
  /** The remote's default branch, else the one that is checked out. */
  branch?: string
  /** The remote's web address. */
  url?: string
  hasTrackedFiles: boolean
  ignores(path: string): boolean
  /** Those of these paths from the folder that git ignores. */
  ignoredAmong(paths: string[]): string[]
  /** The inputs without which actions/checkout would leave out files of a subfolder. */
  checkoutInputs(subfolder: string): string[]
}

/** Nothing outside a repository, or where git is not installed. */
export function readCheckout(folder: string): Checkout | undefined {
  const cwd = nearestExisting(folder)
  const git = (...args: string[]) => {
    const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity })
    return status === 0 ? stdout.replace(/\r?\n$/, '') : ''
  }
  const top = git('rev-parse', '--show-toplevel')
  if (!top) return undefined
  const remotes = git('remote').split('\n')
  const remote = remotes.includes('origin') ? 'origin' : remotes[0]!
  const remoteHead = git('symbolic-ref', '-q', `refs/remotes/${remote}/HEAD`).slice(`refs/remotes/${remote}/`.length)
  return {
    top,
    folder: (git('rev-parse', '--show-prefix') + relative(cwd, folder).replaceAll(sep, '/')).replace(/\/$/, ''),
    branch: remoteHead || git('branch', '--show-current') || undefined,
    // As typed first: `insteadOf` may lead to a mirror, but it may also be what spells out a shorthand.
    url:
      webAddress(git('config', '--get', `remote.${remote}.url`)) ?? webAddress(git('remote', 'get-url', '--', remote)),
    hasTrackedFiles: git('ls-files') !== '',
    ignores: (path) => git('check-ignore', '--', path) !== '',
    ignoredAmong(paths) {
      // Not check-ignore, which gives up at the first path that lies in a submodule.
      const listed = git('ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory', '--', ':/')
      const ignored = new Set(listed.split('\0').map((path) => path.replace(/\/$/, '')))
      return paths.filter((path) => [path, ...foldersOf(path)].some((each) => ignored.has(each)))
    },
    checkoutInputs: (subfolder) => [
      ...(/^160000 /m.test(git('ls-files', '--stage', '--', `:(literal)${subfolder}`)) ? ['submodules'] : []),
      ...(git('ls-files', '--', `:(literal,attr:filter=lfs)${subfolder}`) ? ['lfs'] : []),
    ],
  }
}

/** With no user name or token. Nothing for a path on disk, or for a host that only ssh's settings know. */
function webAddress(remote: string): string | undefined {
  const asUrl = remote.includes('://') ? remote : remote.replace(/^([^/:]+):\/?/, 'ssh://$1/')
  if (!URL.canParse(asUrl)) return undefined
  const { protocol, origin, hostname, pathname } = new URL(asUrl)
  const path = pathname.replace(/(\.git)?\/*$/, '')
  if (path === '') return undefined
  if (/^https?:$/.test(protocol)) return origin + path
  // ssh.github.com is its door on port 443, and github.com-work the usual alias for a second account.
  const host = hostname.replace(/^(ssh\.)?github\.com(-[\w-]+)?$/i, 'github.com')
  return /ssh|git/.test(protocol) && host.includes('.') ? `https://${host}${path}` : undefined
}
