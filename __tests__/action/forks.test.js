import { planRun } from '../../src/action/plan.ts'
import { proposalIn } from '../../src/action/proposal.ts'
import { REPOSITORY } from './support/github.js'
import { actionTest, HEAD_SHA, succeeded } from './support/runner.js'
import { faultyPosts, site } from './support/sample-site.js'

const BRANCH = { publish: 'branch' }
const FORK = 'stranger/notes'
const outsidePreview = (repository) =>
  Object.keys(repository.files()).filter((path) => !path.startsWith('pr-preview/pr-7/'))

const workflowRun = (more) => ({
  repository: { full_name: REPOSITORY, default_branch: 'main' },
  workflow_run: {
    event: 'pull_request',
    head_sha: HEAD_SHA,
    head_branch: 'topic',
    head_repository: { full_name: FORK },
    pull_requests: [],
    ...more,
  },
})

for (const [who, pull] of Object.entries({ 'a fork': { from: FORK }, Dependabot: { author: 'dependabot[bot]' } })) {
  actionTest(`${who} gets an artifact, a reason and a green run`, async ({ github, runner }) => {
    const { log, summary, warnings } = succeeded(await runner.run(site(), BRANCH, runner.pullRequest(pull)))
    for (const text of [log, summary])
      expect(text).toContain(`No preview: a pull request from ${who} gets a read-only token.`)
    expect(warnings).toEqual([])
    expect(github.artifacts).toHaveLength(1)
    expect((await runner.run(site(faultyPosts(12)), BRANCH, runner.pullRequest(pull))).errors).toHaveLength(10)
    succeeded(await runner.run({}, BRANCH, runner.pullRequest({ ...pull, action: 'closed' })))
    expect(github.requested(/\.git\/|^(POST|PATCH) \/api/)).toEqual([])
  })
}

actionTest("a fork's run stays green where artifacts are not to be had", async ({ github, runner }) => {
  const options = runner.pullRequest({ from: FORK, env: { GITHUB_SERVER_URL: github.origin } })
  expect(succeeded(await runner.run(site(), BRANCH, options)).warnings.at(-1).message).toContain('Enterprise Server')
})

actionTest('pull_request_target previews a fork, and touches nothing else', async ({ github, runner, repository }) => {
  const options = runner.pullRequest({ from: FORK, event: 'pull_request_target' })
  succeeded(await runner.run(site(), BRANCH, options))
  expect(outsidePreview(repository)).toEqual(['.nojekyll'])
  await runner.run(site(faultyPosts(1)), BRANCH, options)
  expect(github.comments[0].body).toContain(`/blob/${HEAD_SHA}/posts/bad-000.md`)
})

actionTest(
  "workflow_run finds a fork's pull request by repository and commit",
  async ({ github, runner, repository }) => {
    const options = { event: 'workflow_run', payload: workflowRun({ pull_requests: [{ number: 3 }] }) }
    runner.pullRequest({ number: 5, from: 'stranger/other' })
    runner.pullRequest({ number: 6, from: FORK })
    github.pulls[1].head.sha = 'c3'.repeat(20)
    expect(succeeded(await runner.run(site(), BRANCH, options)).log).toContain('no pull request was found')
    expect(repository.tip()).toBe('')

    runner.pullRequest({ from: FORK })
    expect(succeeded(await runner.run(site(), BRANCH, options)).outputs.url).toMatch(/pr-7\/$/)
    expect(outsidePreview(repository)).toEqual(['.nojekyll'])

    runner.pullRequest({ from: FORK, action: 'closed' })
    succeeded(await runner.run(site(), BRANCH, options))
    expect(Object.keys(repository.files())).toEqual(['.nojekyll'])
  },
)

describe('where `publish: branch` goes', () => {
  const own = { head_repository: { full_name: 'octo/NOTES' } }
  const wishes = { publish: 'branch', preview: true, comment: true }

  test.each([
    ['push', {}, 'branch'],
    ['schedule', { schedule: '0 0 * * *' }, 'branch'],
    ['pull_request', {}, 'none'],
    ['pull_request', { number: 1 }, 'preview'],
    ['pull_request', { pull_request: { number: '../..' } }, 'none'],
    ['pull_request', { pull_request: { number: 1, head: { repo: null } } }, 'artifact'],
    ['pull_request', { pull_request: { number: 1, head: { repo: { full_name: REPOSITORY, fork: true } } } }, 'preview'],
    ['pull_request', { action: 'labeled', pull_request: { number: 1, state: 'closed' } }, 'remove-preview'],
    ['pull_request_review', { pull_request: { number: 1 } }, 'preview'],
    ['issue_comment', { issue: { number: 1, pull_request: {} } }, 'preview'],
    ['merge_group', {}, 'none'],
    ['workflow_run', {}, 'none'],
    ['workflow_run', workflowRun({ ...own, event: 'push', head_branch: 'main' }), 'branch'],
    ['workflow_run', workflowRun({ ...own, event: 'push' }), 'none'],
    ['workflow_run', workflowRun({ ...own, head_branch: 'main' }), 'none'],
    ['workflow_run', workflowRun({ ...own, pull_requests: [{ number: 1, head: { sha: HEAD_SHA } }] }), 'preview'],
    ['workflow_run', workflowRun({ event: 'push', head_branch: 'main' }), 'none'],
  ])('%s with %j', (event, payload, to) => {
    const proposal = proposalIn(payload, { event, ref: 'refs/heads/main', repository: REPOSITORY })
    expect(planRun({ event, proposal }, wishes).to).toBe(to)
  })
})
