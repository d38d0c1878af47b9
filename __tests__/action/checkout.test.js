// The checkout is not always the event's commit.
import { writeFiles } from '../support/sites.js'
import { actionsCheckout } from './support/checkout.js'
import { REPOSITORY } from './support/github.js'
import { Author, RealPullRequest } from './support/real-pull-request.js'
import { actionTest, succeeded } from './support/runner.js'
import { post, site } from './support/sample-site.js'

const LIVE = { publish: 'branch', 'production-branch': 'main' }
const ABOUT = { id: 1, full_name: REPOSITORY, default_branch: 'main' }
const saying = (text) => ({ 'posts/first.md': post('First', text) })
const live = (repository) => repository.files()['posts/first.html']
const on = (event, sha, branch = 'main') => ({ event, env: { GITHUB_SHA: sha, GITHUB_REF: `refs/heads/${branch}` } })

/** The run `id`, which starts when the run `earlier.id` ends, while main is at `tip`. */
const after = (earlier, tip, id, attempt = 1) => ({
  event: 'workflow_run',
  payload: {
    repository: ABOUT,
    workflow_run: { event: 'push', head_branch: 'main', conclusion: 'success', ...earlier },
  },
  env: { GITHUB_SHA: tip, GITHUB_RUN_ID: String(id), GITHUB_RUN_ATTEMPT: String(attempt) },
})

function twoCommits(repository) {
  const author = new Author(repository)
  return { author, a: author.commit(site(saying('A.'))), b: author.commit(saying('B.')) }
}

actionTest('unmerged work does not go live, however it is checked out', async ({ github, runner, repository }) => {
  const pull = new RealPullRequest(runner, { base: site(), change: saying('Unmerged.') })
  const movedTo = (...command) => {
    const checkout = actionsCheckout(github, 'refs/heads/main', { isFull: true })
    checkout.git('fetch', repository.folder, 'refs/pull/7/head')
    checkout.git(...command, 'FETCH_HEAD')
    return checkout
  }
  const cases = [
    [actionsCheckout(github, 'refs/pull/7/head'), LIVE],
    [actionsCheckout(github, 'refs/pull/7/merge', { isFull: true }), { publish: 'pages' }],
    [actionsCheckout(github, pull.head), { publish: 'branch' }],
    [movedTo('reset', '--hard'), LIVE],
    [movedTo('merge', '--ff-only'), LIVE],
  ]
  for (const [index, [{ folder, git }, inputs]] of cases.entries()) {
    const options = on('workflow_dispatch', pull.start)
    const { summary } = succeeded(await runner.run(folder, { ...inputs, 'artifact-name': `a${index}` }, options))
    expect(summary).toMatch(new RegExp(`The live site stays: .*${git('rev-parse', '--short=7', 'HEAD')}.* is not on`))
  }
  expect([repository.tip(), github.deployments, github.artifacts.length]).toEqual(['', [], cases.length])
})

actionTest('what goes live is named, and is of the production branch', async ({ github, runner, repository }) => {
  const { author, a, b } = twoCommits(repository)
  const run = async (ref, options, inputs = LIVE) =>
    succeeded(await runner.run(actionsCheckout(github, ref).folder, inputs, options))
  await run(a, on('workflow_dispatch', b))
  expect([live(repository), repository.log()[0]]).toEqual([expect.stringContaining('A.'), expect.stringContaining(a)])

  const other = author.commit(saying('[Other](/nowhere)'), 'refs/heads/other')
  author.push('refs/tags/v1')
  expect((await run('refs/tags/v1', on('schedule', b))).summary).toContain('this run is of a tag')
  github.artifacts = []
  const onOther = { ...LIVE, 'production-branch': 'other' }
  expect((await run('refs/heads/main', on('push', other, 'other'), onOther)).summary).toContain('The live site stays')
  const { summary } = await run('refs/heads/other', on('schedule', b), onOther)
  expect(repository.log()[0]).toBe(`Publish the site from ${REPOSITORY}@${other}`)
  expect(summary).toContain(`/blob/${other}/posts/first.md`)
})

actionTest('a workflow may commit before the step', async ({ github, runner, repository }) => {
  const { b } = twoCommits(repository)
  for (const [ref, options] of [
    ['refs/heads/main', on('push', b)],
    [b, after({ head_sha: b }, b, 200)],
  ]) {
    const { folder, git } = actionsCheckout(github, ref)
    for (const text of ['Generated.', `Made on ${ref}.`]) {
      writeFiles(folder, saying(text))
      git('commit', '--all', '--message=Update')
      git('reset', '--hard')
    }
    expect(succeeded(await runner.run(folder, LIVE, options)).warnings).toEqual([])
    expect(live(repository)).toContain(`Made on ${ref}.`)
    expect(repository.log()[0]).toMatch(new RegExp(`@${b} .* ${git('rev-parse', 'HEAD')}$`))
  }
})

actionTest('its own commit stays its own after a visit to another', async ({ github, runner, repository }) => {
  const { a, b } = twoCommits(repository)
  const { folder, git } = actionsCheckout(github, 'refs/heads/main', { isFull: true })
  git('checkout', '-b', 'generated')
  writeFiles(folder, saying('Generated.'))
  git('commit', '--all', '--message=Update')
  git('checkout', a)
  git('checkout', 'main')
  git('merge', '--ff-only', 'generated')
  expect(succeeded(await runner.run(folder, LIVE, on('push', b))).warnings).toEqual([])
  expect(live(repository)).toContain('Generated.')

  // As a later job finds it on a runner that keeps its workspace.
  git('update-ref', 'refs/remotes/pull/7/head', 'HEAD')
  git('checkout', 'refs/remotes/pull/7/head')
  expect(succeeded(await runner.run(folder, LIVE, on('workflow_dispatch', b))).summary).toContain('The live site stays')
})

actionTest(
  "a run of the production branch may publish a tag in that branch's history",
  async ({ github, runner, repository }) => {
    const { a, b } = twoCommits(repository)
    repository.git('tag', 'v1', a)
    succeeded(await runner.run(actionsCheckout(github, 'refs/tags/v1').folder, LIVE, on('schedule', b)))
    expect([live(repository), repository.log()[0]]).toEqual([expect.stringContaining('A.'), expect.stringContaining(a)])
  },
)

actionTest('a tag publishes its version, whatever started the run', async ({ github, runner, repository }) => {
  const { author, a, b } = twoCommits(repository)
  author.git('tag', '--message=One', 'v1', a)
  author.git('tag', 'v2', b)
  author.git('push', '--tags', repository.folder)
  const run = (version, ref, options) => runner.run(actionsCheckout(github, ref).folder, { ...LIVE, version }, options)
  const ofTag = { head_sha: a, head_branch: 'v1', head_repository: ABOUT }
  for (const other of [
    { head_branch: 'v2' },
    { event: 'pull_request' },
    { head_repository: { full_name: 'a/fork' } },
  ]) {
    succeeded(await run('0', a, after({ ...ofTag, ...other }, b, 20)))
  }
  expect((await run('../1', a, after(ofTag, b, 20))).failure).toContain('one plain folder name')
  expect(repository.tip()).toBe('')
  succeeded(await run('1', a, after(ofTag, b, 21)))
  succeeded(await run('2', 'refs/tags/v2', after({ head_sha: a }, b, 22)))
  succeeded(await run('3', 'refs/tags/v2', on('workflow_dispatch', b, 'develop')))
  expect(repository.log()).toEqual([b, b, a].map((sha, index) => `Publish ${3 - index} from ${REPOSITORY}@${sha}`))
})

actionTest("a pull request's files on a checkout of main are a preview", async ({ github, runner, repository }) => {
  const pull = new RealPullRequest(runner, { base: site(), change: saying('Proposed.') })
  const { folder, git } = actionsCheckout(github, 'refs/heads/main')
  const run = async () => succeeded(await runner.run(folder, LIVE, pull.event({ event: 'pull_request_target' })))
  writeFiles(folder, saying('Generated.'))
  expect((await run()).warnings[0].message).toMatch(/^No preview/)
  git('fetch', repository.folder, pull.head)
  git('checkout', 'FETCH_HEAD', '--', 'posts')
  expect((await run()).warnings).toEqual([])
  expect(repository.files()['pr-preview/pr-7/posts/first.html']).toContain('Proposed.')
  expect(github.comments[0].body).toContain(`built from ${pull.head.slice(0, 7)}`)
})

for (const [event, ref] of [
  ['pull_request_target', 'github.event.pull_request.head.sha'],
  ['pull_request', 'github.event.pull_request.head.sha'],
  ['issue_comment', 'github.event.issue.number }}/head'],
  ['workflow_run', 'github.event.workflow_run.head_sha'],
]) {
  actionTest(`under ${event}, main is no preview`, async ({ github, runner, repository }) => {
    const pull = new RealPullRequest(runner, { base: site(saying('[a](/secnod)')), change: saying('Proposed.') })
    const options = pull.event({ event })
    const earlier = { event: 'pull_request', head_sha: pull.head, head_branch: 'topic', pull_requests: [{ number: 7 }] }
    if (event === 'issue_comment') options.payload = { repository: ABOUT, issue: { number: 7, pull_request: {} } }
    if (event === 'workflow_run') options.payload = after(earlier).payload
    const run = async (each) => succeeded(await runner.run(actionsCheckout(github, each).folder, LIVE, options))
    const { warnings, summary } = await run('refs/heads/main')
    expect(warnings[0].message).toMatch(new RegExp(`^No preview: .*\`main\`.*ref: .*${ref}`))
    expect(summary).toContain(`/blob/${pull.start}/`)
    expect([repository.tip(), github.comments, github.reviews]).toEqual(['', [], []])
    await run('refs/pull/7/merge')
    expect(repository.files()['pr-preview/pr-7/posts/first.html']).toContain('Proposed.')
    expect(github.comments[0].body).toContain(`built from ${pull.head.slice(0, 7)}`)
  })
}

actionTest("a pull request's ref that has moved on is named as it is", async ({ github, runner }) => {
  const pull = new RealPullRequest(runner, { base: site(), change: saying('One.') })
  const options = pull.event({ event: 'pull_request_target' })
  pull.push(saying('Two.'))
  succeeded(await runner.run(actionsCheckout(github, 'refs/pull/7/head').folder, LIVE, options))
  expect(github.comments[0].body).toContain(`built from ${pull.head.slice(0, 7)}`)
})

actionTest('workflow_run publishes only the commit that was tested', async ({ github, runner, repository }) => {
  const { a, b } = twoCommits(repository)
  for (const publish of ['branch', 'pages']) {
    const { folder } = actionsCheckout(github, 'refs/heads/main', { isFull: true })
    const { warnings } = succeeded(await runner.run(folder, { publish }, after({ id: 10, head_sha: a }, b, 20)))
    expect(warnings[0].message).toMatch(new RegExp(`^Nothing is published: .*${a.slice(0, 7)}.*${b.slice(0, 7)}`))
  }
  expect([repository.tip(), github.deployments]).toEqual(['', []])
})

actionTest("an older commit's tests that end last roll nothing back", async ({ github, runner, repository }) => {
  const { author, a, b } = twoCommits(repository)
  const c = author.commit(saying('C.'))
  const run = async (head_sha, id, ...more) => {
    succeeded(await runner.run(actionsCheckout(github, head_sha).folder, LIVE, after({ id, head_sha }, c, ...more)))
    return /[ABC]\./.exec(live(repository))[0]
  }
  expect([await run(b, 11, 20), await run(a, 10, 21)]).toEqual(['B.', 'B.'])
  // An earlier release recorded the id of the publishing run, which can be above that of C's tests.
  repository.commit({ '.goo-publish.json': '{"version":1,"runId":"20","bytes":1}' })
  expect([await run(a, 10, 21), await run(c, 12, 22), await run(a, 10, 21, 2)]).toEqual(['B.', 'C.', 'A.'])
})

actionTest('nor do they on Pages', async ({ github, runner, repository }) => {
  const { author, a, b } = twoCommits(repository)
  const c = author.commit(saying('C.'))
  for (const [index, head_sha] of [b, a, c].entries()) {
    github.artifacts = []
    const { folder } = actionsCheckout(github, head_sha)
    succeeded(await runner.run(folder, { publish: 'pages' }, after({ head_sha }, c, 20 + index)))
  }
  expect(github.deployments.map((each) => each.pages_build_version)).toEqual([b, c])
})

actionTest("another repository's pull request is not ours of that number", async ({ github, runner, repository }) => {
  const pull = new RealPullRequest(runner, { base: site(), change: saying('Proposed.') })
  const into = (number, id, name) => ({
    number,
    head: { sha: pull.head },
    base: { ref: 'main', repo: { id, name: 'notes', url: `${github.origin}/api/repos/${name}` } },
  })
  const run = async (...pull_requests) => {
    const earlier = { head_sha: pull.head, head_branch: 'topic', head_repository: ABOUT, pull_requests }
    return succeeded(await runner.run(actionsCheckout(github, pull.head).folder, LIVE, after(earlier, pull.start, 20)))
  }
  await run(into(3, 2, 'stranger/notes'))
  expect(repository.tip()).toBe('')
  pull.event()
  expect((await run(into(3, 2, 'stranger/notes'), into(7, 1, REPOSITORY))).outputs.url).toMatch(/pr-7\/$/)
})
