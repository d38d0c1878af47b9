// Bare repositories, served by the real `git http-backend` to whoever has the token.
import { execFileSync, spawn } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'

const GIT_ENV = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' }

export function git(cwd, args, options) {
  return execFileSync('git', args, {
    cwd,
    env: GIT_ENV,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: 'pipe',
    ...options,
  })
}

export const basicAuth = (token) => `Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`

export async function answerGit(root, token, { method, url, headers, body }) {
  if (headers.authorization !== basicAuth(token)) {
    return { status: 401, headers: { 'www-authenticate': 'Basic realm="GitHub"' } }
  }
  const backend = spawn('git', ['http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...GIT_ENV,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol'] ?? '',
      REMOTE_USER: 'runner',
      REQUEST_METHOD: method,
      PATH_INFO: url.pathname,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
    },
  })
  backend.stdin.on('error', () => {}).end(body)
  const reply = await buffer(backend.stdout)
  const end = reply.indexOf('\r\n\r\n')
  const lines = reply.toString('latin1', 0, end).split('\r\n')
  const { Status = '200', ...fields } = Object.fromEntries(lines.map((line) => line.split(': ')))
  return { status: parseInt(Status), headers: fields, bytes: reply.subarray(end + 4) }
}

/** A repository on the server, set up as GitHub's are. */
export class BareRepository {
  constructor(root, name, format = 'sha1') {
    this.folder = join(root, `${name}.git`)
    mkdirSync(this.folder, { recursive: true })
    this.git('init', '--bare', '--initial-branch=main', '--template=', `--object-format=${format}`)
    const settings = '[uploadpack]\nallowFilter\n[receive]\nfsckObjects\nautogc = false\n[core]\nignoreCase = false\n'
    writeFileSync(join(this.folder, 'config'), settings, { flag: 'a' })
  }

  git(...args) {
    return git(this.folder, args).trim()
  }

  /** Empty where there is no such branch. */
  tip(branch = 'gh-pages') {
    return this.git('for-each-ref', '--format=%(objectname)', `refs/heads/${branch}`)
  }

  /** The subjects of a branch's commits, newest first. */
  log(branch = 'gh-pages') {
    return this.git('log', '--format=%s', branch).split('\n')
  }

  /** Every file on a branch: path → text, or bytes with the encoding `null`. */
  files(branch = 'gh-pages', encoding = 'utf8') {
    const entries = [...git(this.folder, ['ls-tree', '-r', '-z', branch]).matchAll(/ (\w+)\t([^\0]*)\0/g)]
    const input = Buffer.from(entries.map(([, id]) => `${id}\n`).join(''))
    const batch = git(this.folder, ['cat-file', '--batch=%(objectsize)'], { input, encoding: 'buffer' })
    let end = -1
    const next = () => {
      const start = batch.indexOf('\n', end + 1) + 1
      end = start + Number(batch.toString('latin1', end + 1, start))
      return encoding ? batch.toString(encoding, start, end) : batch.subarray(start, end)
    }
    return Object.fromEntries(entries.map(([, , path]) => [path, next()]))
  }

  /** Adds a commit as somebody else would. */
  commit(files, branch = 'gh-pages') {
    const tip = this.tip(branch)
    const inline = ([path, text]) => `M 100644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`
    const head = `commit refs/heads/${branch}\ncommitter Someone <someone@localhost> now\ndata 7\nBy hand\n`
    const input = [head, tip && `from ${tip}\n`, ...Object.entries(files).map(inline)].join('')
    git(this.folder, ['fast-import', '--quiet', '--date-format=now'], { input })
    return this.tip(branch)
  }

  /** Makes every push run this shell script first. */
  preReceive(script) {
    mkdirSync(join(this.folder, 'hooks'), { recursive: true })
    writeFileSync(join(this.folder, 'hooks/pre-receive'), `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  }
}
