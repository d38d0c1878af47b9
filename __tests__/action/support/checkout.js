// The git commands of actions/checkout, for each kind of `ref`.
import { makeFolder } from '../../support/sites.js'
import { git } from './git-server.js'
import { REPOSITORY } from './github.js'

/** A workspace at `ref`: a whole ref, or a commit's id. With `isFull`, as `fetch-depth: 0` leaves it. */
export function actionsCheckout(github, ref, { isFull = false } = {}) {
  const folder = makeFolder()
  const inFolder = (...args) => git(folder, ['-c', 'user.name=Bot', '-c', 'user.email=bot@localhost', ...args]).trim()
  const local = ref.replace('refs/heads/', 'refs/remotes/origin/').replace('refs/pull/', 'refs/remotes/pull/')
  const all = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*']
  const wanted = ref.startsWith('refs/') ? `+${ref}:${local}` : ref
  inFolder('init')
  inFolder('remote', 'add', 'origin', github.repository.folder)
  inFolder('fetch', '--no-tags', ...(isFull ? ['origin', ...all] : ['--depth=1', 'origin']), wanted)
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1]
  inFolder('checkout', '--force', ...(branch ? ['-B', branch] : []), local)
  inFolder('remote', 'set-url', 'origin', `${github.serverUrl}/${REPOSITORY}`)
  return { folder, git: inFolder }
}
