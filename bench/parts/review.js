// A pull request's whole run, which builds both sides and compares them, beside a run that only builds.
import { execFile } from 'node:child_process'
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { git } from '../../__tests__/action/support/git-server.js'
import { GitHub, REPOSITORY } from '../../__tests__/action/support/github.js'
import { median, seconds, timed } from '../measure.js'
import { postNumbered } from '../posts.js'
import { writeTree } from '../sites.js'

const POSTS = 1000
const ROUNDS = 3
const OTHER_FILES = 20_000

const asAuthor = (cwd, ...args) => git(cwd, ['-c', 'user.name=a', '-c', 'user.email=a@localhost', ...args]).trim()
const replaceIn = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to))

function commit(site) {
  if (!existsSync(join(site, '.git'))) git(site, ['init', '--quiet', '--initial-branch=main'])
  asAuthor(site, 'add', '--all')
  asAuthor(site, 'commit', '--quiet', '--message=Edit')
}

/** Makes pull request `number` from an edit, and checks out its merge one commit deep. Gives a run's environment. */
function propose({ github, site, scratch }, number, edit) {
  asAuthor(site, 'checkout', '--quiet', '--detach', 'main')
  edit()
  commit(site)
  const head = asAuthor(site, 'rev-parse', 'HEAD')
  asAuthor(site, 'checkout', '--quiet', '--detach', 'main')
  asAuthor(site, 'merge', '--quiet', '--no-ff', '--no-edit', head)
  const ref = `refs/pull/${number}/merge`
  asAuthor(site, 'push', '--quiet', github.repository.folder, 'main', `HEAD:${ref}`, `${head}:refs/pull/${number}/head`)
  const workspace = join(scratch, `checkout-${number}`)
  git(scratch, ['init', '--quiet', workspace])
  git(workspace, ['fetch', '--quiet', '--depth=1', github.repository.folder, ref])
  git(workspace, ['checkout', '--quiet', 'FETCH_HEAD'])
  git(workspace, ['remote', 'add', 'origin', `${github.serverUrl}/${REPOSITORY}`])
  const event = join(scratch, `event-${number}.json`)
  const pullRequest = { number, head: { sha: head, repo: { full_name: REPOSITORY } }, base: { ref: 'main' } }
  writeFileSync(event, JSON.stringify({ action: 'synchronize', pull_request: pullRequest }))
  return {
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: event,
    GITHUB_REF: ref,
    GITHUB_SHA: asAuthor(site, 'rev-parse', 'HEAD'),
  }
}

/** Gives `use` the means to make pull requests on a site, and to time the Action on them. */
async function withPullRequests({ scratch, cli }, site, use) {
  commit(site)
  const github = await new GitHub(join(scratch, 'server')).start()
  const [temp, summary, outputs] = ['temp', 'summary', 'outputs'].map((name) => join(scratch, name))
  mkdirSync(temp)
  let runs = 0
  async function time(env, expected) {
    for (const file of [summary, outputs]) writeFileSync(file, '')
    const files = { RUNNER_TEMP: temp, GITHUB_STEP_SUMMARY: summary, GITHUB_OUTPUT: outputs }
    const all = {
      PATH: process.env.PATH,
      ...github.env,
      ...files,
      INPUT_PUBLISH: 'none',
      INPUT_TOKEN: github.token,
      ...env,
    }
    const started = performance.now()
    await promisify(execFile)(process.execPath, [join(dirname(cli), 'index.js')], { env: all })
    const ms = performance.now() - started
    const said = readFileSync(summary, 'utf8')
    if (!expected.test(said)) throw new Error(`The job summary lacks ${expected}:\n${said.slice(0, 2000)}`)
    renameSync(join(env.GITHUB_WORKSPACE, 'build'), join(scratch, `old-${runs++}`))
    return ms
  }
  try {
    return await use((number, edit) => propose({ github, site, scratch }, number, edit), time)
  } finally {
    github.stop()
  }
}

const addAfterthought = (site) => appendFileSync(join(site, 'posts/note-1.md'), '\nAn afterthought.\n')

function pullRequests(context) {
  const site = context.makeSite(join(context.scratch, 'site'), POSTS)
  replaceIn(join(site, 'post.tmpl'), '</body>', '<footer>Written by a lecturer.</footer></body>')
  return withPullRequests(context, site, async (proposal, time) => {
    const post = proposal(1, () => addAfterthought(site))
    const footer = proposal(2, () => replaceIn(join(site, 'post.tmpl'), 'lecturer', 'professor'))
    const times = [[], [], []]
    for (let round = 0; round < ROUNDS; round++) {
      times[0].push(await time({ ...post, INPUT_COMPARE: 'false' }, /1,000 pages/))
      times[1].push(await time(post, /afterthought/))
      times[2].push(await time(footer, /on 1,000 pages[^]*professor/))
    }
    const [plain, ...compared] = times.map(median)
    return [
      ['one post', 2.2],
      ['the footer', 3],
    ].map(([what, atMost], index) => ({
      name: `A pull request on 1,000 posts that edits ${what}, against building alone`,
      measured: `${seconds(compared[index])} against ${seconds(plain)}`,
      ratio: compared[index] / plain,
      atMost,
    }))
  })
}

/** The median times of a pull request's run and of `goo diff`, on a small site among `others` files. */
function timeAmong(others, { scratch: outer, makeSite, cli }) {
  const scratch = join(outer, `among-${others}`)
  const site = makeSite(join(scratch, 'site'), 30)
  const nameOf = (n) => `packages/p${n % 200}/src/file-${n}.js`
  writeTree(site, Object.fromEntries(Array.from({ length: others }, (_, n) => [nameOf(n), `export default ${n}\n`])))
  return withPullRequests({ scratch, cli }, site, async (proposal, time) => {
    const env = proposal(1, () => addAfterthought(site))
    const times = [[], []]
    for (let round = 0; round < 2 * ROUNDS + 1; round++) {
      times[0].push(await time(env, /afterthought/))
      const { ms, stdout } = timed(process.execPath, [cli, 'diff', '--base=main'], { cwd: site })
      if (!stdout.includes('afterthought')) throw new Error('`goo diff` missed the change')
      times[1].push(ms)
    }
    return times.map(median)
  })
}

async function amongOtherFiles(context) {
  const [alone, among] = [await timeAmong(0, context), await timeAmong(OTHER_FILES, context)]
  return ['A pull request', '`goo diff`'].map((what, index) => ({
    name: `${what} on 30 posts among 20,000 other files, against none`,
    measured: `${seconds(among[index])} against ${seconds(alone[index])}`,
    ratio: among[index] / alone[index],
    atMost: 1.5,
  }))
}

function rewrittenPage({ scratch, makeSite, cli }) {
  const site = makeSite(join(scratch, 'long'), 1)
  const write = (first) => {
    let text = postNumbered(first)
    for (let number = first + 1; text.length < 1e6; number++) text += postNumbered(number).replace(/^---[^]*?---\n/, '')
    writeTree(site, { 'posts/note-0.md': text })
  }
  write(0)
  commit(site)
  write(1000)
  const args = [cli, 'diff', '--format=json', '--output', join(scratch, 'long-output')]
  const { ms, stdout } = timed(process.execPath, args, { cwd: site })
  const outcome = { words: 'compared', 'too-different': 'declared too different' }[JSON.parse(stdout).changed[0].kind]
  if (!outcome) throw new Error('The rewritten page was not found to differ')
  const name = '`goo diff --output` on a 1 MB page rewritten from end to end, against 5 s'
  return { name, measured: `${outcome} in ${seconds(ms)}`, ratio: ms / 5000, atMost: 1 }
}

export default async function review(context) {
  return [...(await pullRequests(context)), ...(await amongOtherFiles(context)), rewrittenPage(context)]
}
