import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { globbySync } from 'globby'
import { parse } from 'yaml'
import { makeFolder, PROJECT } from '../support/sites.js'
import { REPOSITORY } from './support/github.js'
import { RealPullRequest } from './support/real-pull-request.js'
import { ACTION, actionTest, succeeded } from './support/runner.js'
import { post, site } from './support/sample-site.js'

/** The parser imports JSON in a way that only a bundler accepts. */
function loadParser() {
  const outfile = join(makeFolder(), 'parser.cjs')
  const contents = `export * from '@actions/workflow-parser'\nexport * from '@actions/workflow-parser/actions/index'\nexport * as expressions from '@actions/expressions'`
  buildSync({ stdin: { contents, resolveDir: PROJECT }, outfile, bundle: true, platform: 'node', logLevel: 'error' })
  return createRequire(import.meta.url)(outfile)
}

const parser = loadParser()
const read = (path) => readFileSync(join(PROJECT, path), 'utf8')
const find = (...globs) => globbySync(globs, { cwd: PROJECT, dot: true }).sort()
const messages = ({ context }) => context.errors.getErrors().map(({ message }) => message)

async function faultsOf(content) {
  const result = parser.parseWorkflow({ name: 'workflow.yml', content }, new parser.NoOperationTraceWriter())
  if (result.value) await parser.convertWorkflowTemplate(result.context, result.value)
  return messages(result)
}

/** The workflows in a page's YAML blocks. Steps shown by themselves get a job around them. */
function workflowsIn(path) {
  const blocks = [...read(path).matchAll(/^( *)```ya?ml.*\n([^]*?)^\1```/gm)]
  return blocks.flatMap(([, indent, indented], index) => {
    const text = indented.replace(new RegExp(`^${indent}`, 'gm'), '')
    const name = `${path}, YAML block ${index + 1}`
    if (/^jobs:/m.test(text)) return [[name, text]]
    const job = `on: push\njobs:\n  site:\n    runs-on: ubuntu-latest\n    steps:\n${text.replace(/^/gm, '      ')}`
    return /^- (.*\n +)*uses: /.test(text) ? [[name, job]] : []
  })
}

const workflows = [
  ...find('.github/workflows/*', '{starter,examples}/**/workflows/*').map((path) => [path, read(path)]),
  ...find('README.md', '{docs,starter,examples}/**/*.md').flatMap(workflowsIn),
]

test('action.yml is valid, and describes every input and output', () => {
  const file = { name: 'action.yml', content: read('action.yml') }
  expect(messages(parser.parseAction(file, new parser.NoOperationTraceWriter()))).toEqual([])
  expect(ACTION.runs).toEqual({ using: 'node24', main: 'dist/index.js' })
  for (const { description } of [ACTION.inputs, ACTION.outputs].flatMap(Object.values)) expect(description).toBeTruthy()
})

test('the search finds workflows, and the parser finds faults', async () => {
  expect(workflows.filter(([name]) => name.startsWith('docs/workflows.md')).length).toBeGreaterThanOrEqual(6)
  expect(workflows.map(([name]) => name)).toContain('.github/workflows/ci.yml')
  expect(await faultsOf('on: push\njobs:\n  a:\n    run-on: x\n')).not.toEqual([])
})

test.each(workflows)('%s is valid, and uses the Action as action.yml allows', async (_, content) => {
  expect(await faultsOf(content)).toEqual([])
  const { on, jobs } = parse(content)
  const steps = Object.values(jobs).flatMap((job) => job.steps ?? [])
  for (const { uses = '' } of steps) expect(uses).not.toMatch(/^actions\/checkout@(?!v7$)/)
  const events = [on].flat().flatMap((each) => (typeof each === 'string' ? each : Object.keys(each)))
  for (const { with: inputs = {} } of steps.filter(({ uses = '' }) => /^(goo\/build-action@|\.\/$)/.test(uses))) {
    expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)))
    // "Run workflow" offers every branch.
    if (events.includes('workflow_dispatch') && ['branch', 'pages'].includes(inputs.publish)) {
      expect(inputs).toHaveProperty('production-branch')
    }
    if (inputs.publish !== 'branch' || inputs.preview === false) continue
    for (const event of events.filter((name) => name.startsWith('pull_request'))) {
      expect(on[event]?.types).toContain('closed')
    }
  }
})

/** The value of a workflow's expression, by GitHub's own evaluator. */
function evaluate(text, github) {
  const { Evaluator, Lexer, Parser, data } = parser.expressions
  const tree = new Parser(new Lexer(text.replace(/^\$\{\{|\}\}$/g, '')).lex().tokens, ['github'], []).parse()
  return new Evaluator(tree, JSON.parse(JSON.stringify({ github }), data.reviver)).evaluate().coerceString()
}

actionTest("the manual's workflow_run workflow previews a fork's commit", async ({ github, runner, repository }) => {
  const { jobs } = parse(workflowsIn('docs/workflows.md').find(([, text]) => text.includes('workflow_run:'))[1])
  const [checkout, action] = jobs.preview.steps.filter(({ uses }) => uses)
  const pull = new RealPullRequest(runner, { base: site(), change: { 'posts/first.md': post('First', 'Edited.') } })
  const { env, payload } = pull.event({ event: 'workflow_run', from: 'stranger/notes' })
  const eventWith = (more) => ({
    repository: payload.repository,
    workflow_run: {
      event: 'pull_request',
      conclusion: 'success',
      head_sha: pull.head,
      head_branch: 'topic',
      head_repository: { full_name: 'stranger/notes' },
      pull_requests: [],
      ...more,
    },
  })
  const valueOf = (text, more) => evaluate(text, { repository: REPOSITORY, event: eventWith(more) })
  const others = [{ event: 'push' }, { conclusion: 'failure' }, { head_repository: { full_name: REPOSITORY } }]
  expect([{}, ...others].map((more) => valueOf(jobs.preview.if, more))).toEqual(['true', 'false', 'false', 'false'])
  expect([jobs.preview.environment, valueOf(checkout.with.ref)]).toEqual(['fork-preview', pull.head])

  succeeded(await runner.run(pull.checkOut('head'), action.with, { event: 'workflow_run', payload: eventWith(), env }))
  expect(repository.files()['pr-preview/pr-7/posts/first.html']).toContain('Edited.')
  expect(repository.files()).not.toHaveProperty(['index.html'])
  expect(github.comments[0].body).toMatch(/Changed: \[First\]/)
})
