import { remark } from 'remark'
import { FORBIDDEN } from './support/github.js'
import { RealPullRequest } from './support/real-pull-request.js'
import { actionTest, succeeded } from './support/runner.js'
import { post, site, SITE_YAML } from './support/sample-site.js'

const NONE = { publish: 'none' }
const FILLER = Array.from({ length: 20 }, (_, i) => `Line ${i}.`).join('\n')
const BASE = site({ 'site.yaml': `edition: 2\n${SITE_YAML}`, 'posts/publishing.md': post('Publishing') })
const TYPO = { 'posts/new.md': post('New', '[a](publishng.md)') }

/** Each suggestion, as a Markdown parser reads it. */
const suggested = ({ reviews }) =>
  reviews
    .flatMap(({ comments }) => comments)
    .map(({ path, line, body }) => {
      const blocks = remark()
        .parse(body)
        .children.filter(({ type }) => type === 'code')
      expect(blocks.map(({ lang }) => lang)).toEqual(['suggestion'])
      return [path, line, blocks[0].value]
    })

actionTest(
  "suggests on the head's lines of the diff only, a line at a time, and never twice",
  async ({ github, runner }) => {
    const text = (top, last) => post('First', `${top}[old](publishng.md)\n${FILLER}\n${last}`).replaceAll('\n', '\r\n')
    const typos = 'See ```` [a](publishng.md) and [b](Second.md).'
    const pull = new RealPullRequest(runner, {
      base: { ...BASE, 'posts/first.md': text('', 'End.') },
      since: { 'posts/first.md': text('A\nB\n', 'End.') },
      change: { 'posts/first.md': text('', typos) },
    })
    succeeded(await pull.run(NONE))
    const once = [['posts/first.md', 26, 'See ```` [a](publishing.md) and [b](second.md).']]
    expect(suggested(github)).toEqual(once)

    pull.push({ ...TYPO, 'posts/first.md': text('', `Moved down.\n${typos}`) })
    succeeded(await pull.run(NONE))
    expect(suggested(github)).toEqual([...once, ['posts/new.md', 5, '[a](publishing.md)']])
  },
)

actionTest('suggests at most 20, also when the build fails', async ({ github, runner }) => {
  const typos = Array.from({ length: 25 }, (_, i) => `[${i}](publishng.md)`).join('\n')
  const pull = new RealPullRequest(runner, { base: BASE, change: { 'posts/new.md': post('New', typos) } })
  for (const strict of [true, false]) await pull.run({ ...NONE, strict })
  expect(github.reviews.map(({ comments }) => comments.length)).toEqual([20])
})

actionTest('suggests nothing where it may not, and makes no noise', async ({ github, runner }) => {
  const pull = new RealPullRequest(runner, { base: BASE, change: TYPO })
  for (const off of [{ suggest: false }, { comment: false }, { 'dry-run': true }]) {
    succeeded(await pull.run({ ...NONE, ...off }))
  }
  succeeded(await pull.run(NONE, { from: 'stranger/notes' }))
  expect(github.requested(/reviews|comments/)).toEqual([])
  github.fault(/reviews/, FORBIDDEN)
  const { warnings, log } = succeeded(await pull.run(NONE))
  expect(github.requested(/reviews/)).toHaveLength(1)
  expect(warnings.map(({ title }) => title)).toEqual(['broken-link'])
  expect(log).not.toMatch(/suggest|403/i)
})

actionTest('suggests again what GitHub has marked outdated', async ({ github, runner }) => {
  const pull = new RealPullRequest(runner, { base: BASE, change: TYPO })
  succeeded(await pull.run(NONE))
  github.reviews[0].comments[0].isOutdated = true
  for (let run = 0; run < 2; run++) succeeded(await pull.run(NONE))
  expect(suggested(github)).toEqual(Array(2).fill(['posts/new.md', 5, '[a](publishing.md)']))
})
