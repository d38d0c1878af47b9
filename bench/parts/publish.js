// Publishing one changed page of 1,000, beside a plain shallow clone, copy, commit and push to the same server.
import { execFile } from 'node:child_process'
import { appendFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { basicAuth } from '../../__tests__/action/support/git-server.js'
import { GitHub, REPOSITORY } from '../../__tests__/action/support/github.js'
import { median } from '../measure.js'

const POSTS = 1000
const ROUNDS = 5

const run = promisify(execFile)
/** Seconds from the end of the build, which the Action logs, to the end of the process. */
async function timeAction(action, env) {
  const running = run(process.execPath, [action], { env: { PATH: process.env.PATH, ...env } })
  let built
  running.child.stdout.on('data', (text) => /^Built /m.test(text) && (built = performance.now()))
  const { stdout } = await running
  if (!built || !/^Pushed /m.test(stdout)) throw new Error(`The Action pushed nothing:\n${stdout}`)
  return (performance.now() - built) / 1000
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
    await timeAction(action, env)
    github.repository.git('branch', 'plain', 'gh-pages')
    const [ours, plain] = [[], []]
    for (let round = 0; round < ROUNDS; round++) {
      appendFileSync(join(site, 'posts/note-1.md'), `\nEdit ${round}.\n`)
      ours.push(await timeAction(action, env))
      plain.push(await timePlainGit(github, join(site, 'build'), join(scratch, 'clone')))
    }
    const measured = `${median(ours).toFixed(2)} s after the build; clone, copy, commit and push ${median(plain).toFixed(2)} s`
    return [{ name: 'Publishing 1 changed page of 1,000', measured, ratio: median(ours) / median(plain), atMost: 2 }]
  } finally {
    github.stop()
  }
}
