// Starts dist/index.js as GitHub's runner does, and reads what it says as the runner does.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { parse } from 'yaml'
import { makeFolder, NODE, PROJECT } from '../../support/sites.js'
import { GitHub, REPOSITORY } from './github.js'

export const ACTION = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'))
export const SHA = 'a1'.repeat(20)
export const HEAD_SHA = 'b2'.repeat(20)

const INHERITED = /^(PATH|PATHEXT|SystemRoot|ComSpec|TEMP|TMP|TMPDIR)$/i

/** The runner's two forms: `::name` after any leading space, else `##[name]` anywhere. */
function commandIn(line) {
  const [, name, properties = '', data] =
    /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)$/s.exec(line) ?? []
  if (!name) return []
  const unescape = (escaped) => escaped.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent)
  const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, unescape(value)])
  return [{ name, ...Object.fromEntries(pairs), message: unescape(data) }]
}

function outputsIn(file) {
  const blocks = readFileSync(file, 'utf8').matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2\r?$/gm)
  return Object.fromEntries([...blocks].map(([, name, , value]) => [name, value]))
}

/** A stand-in GitHub, and a way to run the Action against it. */
export class Runner {
  #runId = 100

  constructor(github) {
    this.github = github
  }

  /** Runs to the end. `site` is the files of the workspace, or the path of one. */
  run(site, inputs, options) {
    return this.start(site, inputs, options).done
  }

  start(site, inputs = {}, { event = 'push', payload, env, bundle = join(PROJECT, 'dist/index.js') } = {}) {
    const workspace = typeof site === 'string' ? site : makeFolder(site)
    const temp = makeFolder()
    const home = makeFolder({
      event: JSON.stringify(payload ?? { repository: { full_name: REPOSITORY, default_branch: 'main' } }),
      output: '',
      summary: '',
    })
    const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default])
    const given = Object.entries({ ...Object.fromEntries(defaults), token: this.github.token, ...inputs })
    const child = spawn(NODE, [bundle], {
      cwd: workspace,
      env: {
        ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
        ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
        ...this.github.env,
        HOME: home,
        RUNNER_TEMP: temp,
        GITHUB_WORKSPACE: workspace,
        GITHUB_EVENT_NAME: event,
        GITHUB_EVENT_PATH: join(home, 'event'),
        GITHUB_OUTPUT: join(home, 'output'),
        GITHUB_STEP_SUMMARY: join(home, 'summary'),
        GITHUB_ACTOR: 'octo',
        GITHUB_REF: event === 'pull_request' ? `refs/pull/${payload.number}/merge` : 'refs/heads/main',
        GITHUB_SHA: SHA,
        GITHUB_RUN_ID: String(++this.#runId),
        GITHUB_RUN_ATTEMPT: '1',
        ...env,
      },
    })
    return { child, done: this.#collect(child, { workspace, temp, home }) }
  }

  async #collect(child, { home, ...folders }) {
    const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
    const log = `${stdout}\n${stderr}`
    const commands = log.split(/\r\n|[\r\n]/).flatMap(commandIn)
    const named = (wanted) => commands.filter(({ name }) => name === wanted)
    const summary = readFileSync(join(home, 'summary'), 'utf8')
    // These hold for every run.
    expect(log + summary).not.toContain(this.github.token)
    expect(log).not.toMatch(/^\s+at .*:\d+:\d+\)?$/m)
    return {
      ...folders,
      status,
      log,
      commands,
      summary,
      errors: named('error'),
      warnings: named('warning'),
      /** The message that the step fails with. */
      failure: named('error').find(({ file }) => !file)?.message,
      outputs: outputsIn(join(home, 'output')),
    }
  }

  /** Opens a pull request, or changes one, and gives the options for a run on that event. */
  pullRequest({ number = 7, action = 'synchronize', from = REPOSITORY, author = 'octo', ...options } = {}) {
    const pull = {
      number,
      state: action === 'closed' ? 'closed' : 'open',
      closed_at: action === 'closed' ? '2026-01-01T00:00:00Z' : null,
      user: { login: author },
      head: { sha: HEAD_SHA, ref: 'topic', repo: { full_name: from } },
      base: { ref: 'main' },
    }
    this.github.pulls = [...this.github.pulls.filter((other) => other.number !== number), structuredClone(pull)]
    const repository = { full_name: REPOSITORY, default_branch: 'main' }
    return { event: 'pull_request', payload: { action, number, pull_request: pull, repository }, ...options }
  }
}

/** A test with a GitHub of its own. They run side by side, since most of their time is spent waiting. */
export function actionTest(name, body, { skip = false } = {}) {
  const declare = skip ? test.skip : test.concurrent
  declare(name, () => withGitHub(body))
}

export async function withGitHub(body) {
  const github = await new GitHub(makeFolder()).start()
  try {
    await body({ github, runner: new Runner(github), repository: github.repository })
    expect(github.violations).toEqual([])
  } finally {
    github.stop()
  }
}

/** Fails with the run's log unless it ended well. */
export function succeeded(run) {
  if (run.status !== 0) throw new Error(`The Action ended with status ${run.status}:\n${run.log}`)
  return run
}

export const NOT_ON_WINDOWS = { skip: process.platform === 'win32' }
