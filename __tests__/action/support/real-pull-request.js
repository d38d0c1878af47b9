// A pull request made of real commits on the stand-in, and checked out as actions/checkout does it.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { makeFolder, writeFiles } from '../../support/sites.js'
import { git } from './git-server.js'
import { REPOSITORY } from './github.js'

const SETTINGS = ['user.name=Someone', 'user.email=someone@localhost', 'protocol.file.allow=always']

/** A clone to make commits in. */
export class Author {
  constructor(repository) {
    this.repository = repository
    this.folder = makeFolder()
    const format = repository.git('rev-parse', '--show-object-format')
    this.git('init', '--initial-branch=main', `--object-format=${format}`)
  }

  git(...args) {
    return git(this.folder, [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args]).trim()
  }

  /** Commits `files`, where `undefined` removes one, and pushes the commit to `ref`. */
  commit(files, ref = 'refs/heads/main') {
    for (const [path, content] of Object.entries(files)) {
      if (content === undefined) rmSync(join(this.folder, path), { recursive: true })
      else writeFiles(this.folder, { [path]: content })
    }
    this.git('add', '--all')
    this.git('commit', '--allow-empty', '--message=A change')
    return this.push(ref)
  }

  push(ref) {
    this.git('push', '--force', this.repository.folder, `HEAD:${ref}`)
    return this.git('rev-parse', 'HEAD')
  }
}

/** One commit of `ref`, with no history. `url` is the remote's, as the checkout remembers it. */
export function checkOut(repository, ref, url, { folder = makeFolder(), filter = [] } = {}) {
  git(folder, ['init', `--object-format=${repository.git('rev-parse', '--show-object-format')}`])
  git(folder, ['remote', 'add', 'origin', repository.folder])
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1]
  const local = branch ? `refs/remotes/origin/${branch}` : 'refs/remotes/pull'
  git(folder, ['fetch', '--depth=1', '--no-tags', ...filter, 'origin', `+${ref}:${local}`])
  git(folder, ['checkout', ...(branch ? ['-B', branch] : []), local])
  git(folder, ['remote', 'set-url', 'origin', url])
  return folder
}

/** Pull request 7. `base` is the site that it starts from, and `since` is what main gains after that. */
export class RealPullRequest {
  constructor(runner, { base, change, since, author = new Author(runner.github.repository) }) {
    Object.assign(this, { runner, author })
    this.start = author.commit(base)
    if (since) author.commit(since)
    author.git('checkout', '-b', 'topic', this.start)
    if (change) this.push(change)
  }

  /** Adds a commit, and merges it for trial as GitHub does. */
  push(change) {
    const { author } = this
    this.head = author.commit(change, 'refs/pull/7/head')
    const names = author
      .git('diff', '--name-status', '-z', this.start, 'HEAD')
      .matchAll(/(?:R\d+\0([^\0]*)|\w)\0([^\0]*)\0/g)
    this.runner.github.changedFiles = [...names].map(([, before, filename]) => {
      const diff = author.git('diff', this.start, 'HEAD', '--', before ?? filename, filename)
      return { filename, patch: /^@@[^]*/m.exec(diff)?.[0] }
    })
    author.git('checkout', '--detach', 'main')
    author.git('merge', '--no-ff', '--no-edit', 'topic')
    this.merge = author.push('refs/pull/7/merge')
    author.git('checkout', 'topic')
  }

  /** `which` is `merge` or `head`. */
  checkOut(which = 'merge', options) {
    const { repository, serverUrl } = this.runner.github
    return checkOut(repository, `refs/pull/7/${which}`, `${serverUrl}/${REPOSITORY}`, options)
  }

  /** The options for a run. */
  event({ env, ...options } = {}) {
    const event = this.runner.pullRequest(options)
    for (const { head } of [event.payload.pull_request, this.runner.github.pulls.at(-1)]) head.sha = this.head
    const sha = event.event === 'pull_request' ? this.merge : this.author.git('rev-parse', 'main')
    return { ...event, env: { GITHUB_SHA: sha, ...env } }
  }

  run(inputs, options, workspace = this.checkOut()) {
    return this.runner.run(workspace, inputs, this.event(options))
  }
}
