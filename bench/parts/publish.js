// Publishing one changed page of 1,000, beside a plain shallow clone, copy, commit and push to the same server.
import { execFile } from 'node:child_process'
import { appendFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { basicAuth } from '../../__tests__/action/support/git-server.js'
import { GitHub, REPOSITORY } from '../../__tests__/action/support/github.js'
import { median } from '../measure.js'

const POSTS = 1000
const ROUNDS = 7

const run = promisify(execFile)

/** Seconds for the whole process, whose log must match `expected`. */
async function timeAction(action, env, expected) {
  const started = performance.now()
  const { stdout } = await run(process.execPath, [action], { env: { PATH: process.env.PATH, ...env } })
  if (!expected.test(stdout)) throw new Error(`The Action's log lacks ${expected}:\n${stdout}`)
  return (performance.now() - started) / 1000
}

async function timePlainGit(github, output, clone) {
  const settings = [
    `http.extraHeader=Authorization: ${basicAuth(github.token)}`,
    'user.name=a',
    'user.email=a@localhost',
  ]
  const git = (cwd, ...args) => run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd })
  const started = performance.now()
  await git(
    dirname(clone),
    'clone',
    '--quiet',
    '--depth=1',
    '--branch=plain',
    `${github.origin}/${REPOSITORY}.git`,
    clone,
  )
  cpSync(output, clone, { recursive: true })
  await git(clone, 'add', '--all')
  await git(clone, 'commit', '--quiet', '--message=Publish')
  await git(clone, 'push', '--quiet')
  const seconds = (performance.now() - started) / 1000
  rmSync(clone, { recursive: true })
  return seconds
}

export default async function publish({ scratch, makeSite, cli }) {
  const [site, temp, outputs] = ['site', 'temp', 'outputs'].map((name) => join(scratch, name))
  for (const folder of [site, temp]) mkdirSync(folder)
  writeFileSync(outputs, '')
  await makeSite(site, POSTS)
  const github = await new GitHub(join(scratch, 'server')).start()
  const action = join(dirname(cli), 'index.js')
  const env = {
    ...github.env,
    INPUT_PUBLISH: 'branch',
    INPUT_TOKEN: github.token,
    GITHUB_WORKSPACE: site,
    GITHUB_OUTPUT: outputs,
    GITHUB_REF: 'refs/heads/main',
    RUNNER_TEMP: temp,
  }
  try {
    await timeAction(action, env, /^Pushed /m)
    const url = /^url<<.*\n(.*)/m.exec(readFileSync(outputs, 'utf8'))[1]
    const buildOnly = { ...env, INPUT_PUBLISH: 'none', 'INPUT_BASE-URL': url }
    github.repository.git('branch', 'plain', 'gh-pages')
    const [ours, plain] = [[], []]
    for (let round = 0; round < ROUNDS; round++) {
      appendFileSync(join(site, 'posts/note-1.md'), `\nEdit ${round}.\n`)
      const building = await timeAction(action, buildOnly, /^Built /m)
      ours.push((await timeAction(action, env, /^Pushed /m)) - building)
      plain.push(await timePlainGit(github, join(site, 'build'), join(scratch, 'clone')))
    }
    const measured = `${median(ours).toFixed(2)} s more than building, against ${median(plain).toFixed(2)} s`
    return [
      {
        name: 'Publishing 1 changed page of 1,000, against clone, copy, commit and push',
        measured,
        ratio: median(ours) / median(plain),
        atMost: 2,
      },
    ]
  } finally {
    github.stop()
  }
}
