import { statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isSameName, urlOf } from '../publish/repository.ts'
import { remembered } from '../source/remembered.ts'
import { checkoutRoot, hasGit, pathInRepository } from './checkout.ts'
import { ask, gitIn, readCheckoutState, readSettings, type CheckoutState } from './checkout-state.ts'
import type { GitHubContext } from './github-context.ts'

/** A checkout in the workspace: of the workflow's repository, of a submodule, or of any other. */
export interface SourceRepository extends CheckoutState {
  root: string
  /** It is the workflow's repository, or the fork that the pull request comes from. */
  isOwn: boolean
  isSubmodule?: boolean
  /** Its web address, where that is known. */
  url?: string
  /** The checkout that it lies in. */
  outer?: SourceRepository
}

type RunFacts = Pick<GitHubContext, 'workspace' | 'repository' | 'proposal'>

/** Gives the function that finds which repository holds a folder. */
export function sourceRepositories(facts: RunFacts): (folder: string) => Promise<SourceRepository> {
  const { workspace, repository } = facts
  const at = remembered(async (root: string): Promise<SourceRepository> => {
    const state = hasGit(root) ? await readCheckoutState(root) : { parents: [] }
    const above = root === workspace ? undefined : checkoutRoot(workspace, dirname(root))
    const outer = above !== undefined && hasGit(above) ? await at(above) : undefined
    const url = webAddress(state.origin, repository.serverUrl)
    if (outer && statSync(join(root, '.git')).isFile()) {
      const listed = await listingOf(root, outer)
      const branch = listed.branch ?? state.branch ?? (await defaultBranchOf(root))
      return {
        ...state,
        root,
        outer,
        isOwn: false,
        isSubmodule: true,
        url: url ?? webAddress(listed.url, repository.serverUrl),
        branch,
      }
    }
    const name = url?.split('/').slice(-2).join('/')
    const isOwn = !name || isSameName(repository.name, name) || isSameName(facts.proposal?.headRepository, name)
    return { ...state, root, outer, isOwn, url: isOwn && repository.serverUrl ? urlOf(repository) : url }
  })
  return remembered((folder: string) => at(checkoutRoot(workspace, folder)))
}

/** The nearest checkout of the workflow's repository that `source` is or lies in. */
export function ownAround(source: SourceRepository | undefined): SourceRepository | undefined {
  return !source || source.isOwn ? source : ownAround(source.outer)
}

/** A remote's web address, with no credentials. Nothing for a folder on disk. */
export function webAddress(remote: string | undefined, serverUrl: string): string | undefined {
  const url = URL.parse(remote?.replace(/^[\w.-]+@([\w.-]+):\/?/, 'ssh://$1/') ?? '')
  if (!url || !/^(https?|ssh|git):$/.test(url.protocol)) return undefined
  const isOnServer = url.hostname === URL.parse(serverUrl)?.hostname
  const origin = isOnServer ? serverUrl : url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`
  return origin + url.pathname.replace(/(\.git)?\/*$/, '')
}

/** What `.gitmodules` says of the submodule at `root`. */
async function listingOf(root: string, outer: SourceRepository): Promise<{ url?: string; branch?: string }> {
  const settings = await readSettings(gitIn(outer.root), '--file=.gitmodules')
  const path = pathInRepository(outer.root, root)
  const key = [...settings].find(([name, value]) => name.endsWith('.path') && value === path)?.[0]
  const [url, branch] = ['url', 'branch'].map((name) => key && settings.get(key.replace(/path$/, name)))
  return {
    url: url?.startsWith('.') ? URL.parse(url, `${outer.url}/`)?.href : url,
    branch: branch === '.' ? outer.branch : branch,
  }
}

async function defaultBranchOf(root: string): Promise<string | undefined> {
  return /^refs\/remotes\/origin\/(.+)/.exec(await ask(gitIn(root), 'symbolic-ref', 'refs/remotes/origin/HEAD'))?.[1]
}
