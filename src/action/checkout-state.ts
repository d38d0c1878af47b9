import { join, resolve } from 'node:path'
import { gitOn, type Git } from '../publish/git.ts'

/** What a checkout's own `.git` says. Every part is absent where git cannot read it. */
export interface CheckoutState {
  origin?: string
  commit?: string
  parents: string[]
  /** The branch of `origin` that is checked out. */
  branch?: string
  /** `sha1` or `sha256`. */
  format?: string
  /** Its object store, unless it is a partial clone, which lacks some. */
  objects?: string
}

/** Only for commands that write nothing. */
export const gitIn = (root: string): Git => gitOn(join(root, '.git'), root)

/** What git prints, or nothing where it fails. */
export const ask = (git: Git, ...args: string[]) => git(args).then(String, () => '')

export async function readCheckoutState(root: string): Promise<CheckoutState> {
  const git = gitIn(root)
  const [settings, names, parents] = await Promise.all([
    readSettings(git, '--local'),
    ask(git, 'rev-parse', '--show-object-format', '--git-path', 'objects', 'HEAD', '--symbolic-full-name', 'HEAD'),
    readParents(git, 'HEAD'),
  ])
  const [format, objects, commit, ref] = names.split('\n').filter(Boolean)
  const branch = ref?.replace('refs/heads/', '')
  const isPartial = [...settings.keys()].some((key) => /\.(promisor|partialclone)$/.test(key))
  return {
    origin: settings.get('remote.origin.url'),
    commit,
    parents,
    branch: settings.has(`branch.${branch}.remote`) ? branch : undefined,
    format,
    objects: objects && !isPartial ? resolve(root, objects) : undefined,
  }
}

/** Only a commit's own text names its parents: a shallow checkout hides them from all else. */
export async function readParents(git: Git, commit: string): Promise<string[]> {
  const [header = ''] = (await ask(git, 'cat-file', 'commit', commit)).split('\n\n', 1)
  return header.match(/(?<=^parent )\w+/gm) ?? []
}

/** `file` is the option of `git config` that names the file. */
export async function readSettings(git: Git, file: string): Promise<Map<string, string>> {
  const listed = await ask(git, 'config', file, '--null', '--list')
  return new Map(listed.split('\0').map((entry) => entry.split('\n', 2) as [string, string]))
}
