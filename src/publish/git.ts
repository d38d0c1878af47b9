import { spawn } from 'node:child_process'
import { rmSync } from 'node:fs'
import { devNull } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { Failure } from './failure.ts'

export type Setting = [key: string, value: string]

export interface GitOptions {
  input?: Iterable<string | Buffer>
  settings?: Setting[]
}

export type Git = (args: string[], options?: GitOptions) => Promise<Buffer>

/** Git ended with a fault. The message is what it printed. */
export class GitError extends Error {}

const SETTINGS: Setting[] = [
  // On macOS and Windows `git init` sets these two, and fast-import would then merge names that differ.
  ['core.ignoreCase', 'false'],
  ['core.precomposeUnicode', 'false'],
  // The repository is thrown away: spend nothing on keeping it tidy or safe on disk.
  ['core.fsync', 'none'],
  ['core.compression', '1'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
  ['transfer.unpackLimit', '1'],
  // A stalled connection ends, and is tried again.
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '120'],
]

const OTHER_FORMAT = /mismatched algorithms|does not support (this repository's hash algorithm|our object format)/i

export const gitDirIn = (folder: string) => join(folder, 'site.git')

/**
 * Makes a bare repository in `folder` whose `origin` is `url`. Of the machine's git configuration it follows only how
 * to reach the network. The token goes to git in the environment, so it is in no file and no argument list.
 *
 * Where the remote turns out to have the other object format, the repository starts afresh in that one. A fetch is
 * then made again; a push fails, since its commit is gone.
 */
export async function createRepository(folder: string, url: string, token: string, format = 'sha1'): Promise<Git> {
  const gitDir = gitDirIn(folder)
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64')
  const settings: Setting[] = [
    ...SETTINGS,
    ...(await networkSettings(folder, { ...process.env, GIT_DIR: gitDir })),
    ['remote.origin.url', url],
  ]
  if (token) settings.push(['http.extraHeader', `Authorization: Basic ${credentials}`])
  const git = gitOn(gitDir, folder, settings)
  const init = () => git(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`])
  await init()
  return (args, options) =>
    git(args, options).catch(async (error: unknown) => {
      if (!(error instanceof GitError && OTHER_FORMAT.test(error.message))) throw error
      format = format === 'sha1' ? 'sha256' : 'sha1'
      rmSync(gitDir, { recursive: true, maxRetries: 5 })
      await init()
      if (args[0] !== 'fetch') throw error
      return git(args, options)
    })
}

/** Git on a repository that exists, with none of the machine's configuration. */
export function gitOn(gitDir: string, cwd: string, settings: Setting[] = []): Git {
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
    GIT_DIR: gitDir,
    GIT_CONFIG_NOSYSTEM: '1',
    // Git for Windows knows this name for the empty device, and not Windows' own.
    GIT_CONFIG_GLOBAL: process.platform === 'win32' ? '/dev/null' : devNull,
    GIT_TERMINAL_PROMPT: '0',
    LC_ALL: 'C',
  }
  return (args, options = {}) =>
    runGit(args, cwd, { ...env, ...asEnvironment([...settings, ...(options.settings ?? [])]) }, options.input)
}

function isInherited(variable: string): boolean {
  return !/^(GIT_(?!SSL_|PROXY_SSL_|HTTP_|EXEC_PATH$)|SSH_ASKPASS$)/i.test(variable)
}

/** The machine's proxy and certificate settings, which a self-hosted runner may need. */
async function networkSettings(cwd: string, env: NodeJS.ProcessEnv): Promise<Setting[]> {
  const wanted = '^http\\.(.*\\.)?(proxy|ssl|schannel|version|curloptresolve)[a-z]*$'
  const listed = await runGit(['config', '--null', '--get-regexp', wanted], cwd, env).catch((error: unknown) => {
    // Git counts finding nothing as a fault.
    if (error instanceof GitError) return ''
    throw error
  })
  const entries = listed.toString().split('\0').filter(Boolean)
  return entries.map((entry) => entry.split('\n')).map(([key = '', value = 'true']) => [key, value])
}

function asEnvironment(settings: Setting[]): NodeJS.ProcessEnv {
  const env: NodeJS.ProcessEnv = { GIT_CONFIG_COUNT: String(settings.length) }
  for (const [index, [key, value]] of settings.entries()) {
    env[`GIT_CONFIG_KEY_${index}`] = key
    env[`GIT_CONFIG_VALUE_${index}`] = value
  }
  return env
}

function runGit(args: string[], cwd: string, env: NodeJS.ProcessEnv, input: GitOptions['input'] = []): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const child = spawn('git', args, { cwd, env })
    const stdout: Buffer[] = []
    const stderr: Buffer[] = []
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk))
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk))
    const source = Readable.from(input, { highWaterMark: 1 }).on('error', (error: NodeJS.ErrnoException) => {
      // A source file that cannot be read. When git stops reading, its own message says more.
      if (error.path) reject(error)
    })
    pipeline(source, child.stdin).catch(() => {})
    child.on('error', ({ message }) => {
      reject(new Failure(`Could not run git (${message}). Install git 2.32 or later on the runner.`))
    })
    child.on('close', (status) => {
      if (status === 0) return resolve(Buffer.concat(stdout))
      const printed = `${Buffer.concat(stderr).toString()}\n${Buffer.concat(stdout).toString()}`.trim()
      reject(new GitError(printed || `git ${args[0]} was stopped`))
    })
  })
}
