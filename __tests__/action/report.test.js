import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import remarkHtml from 'remark-html'
import { findingItem, link, listWithin, plain, prose } from '../../src/action/report/markdown.ts'
import { inFolder } from '../support/sites.js'
import { FORBIDDEN } from './support/github.js'
import { actionTest, HEAD_SHA, NOT_ON_WINDOWS, SHA, succeeded } from './support/runner.js'
import { faultyPosts, post, site, SITE_YAML } from './support/sample-site.js'

const placesOf = (annotations) => annotations.filter(({ file }) => file).map(({ file, line }) => `${file}:${line}`)
const toHtml = (markdown) => String(remark().use(remarkGfm).use(remarkHtml, { sanitize: false }).processSync(markdown))

actionTest('five faults in five files give five annotations and no upload', async ({ github, runner }) => {
  const files = site({
    'site.yaml':
      SITE_YAML.replace(
        'home.tmpl }',
        'home.tmpl }\n  - { title: B, path: /b, template: b.tmpl, data: { d: d.yaml } }',
      ) + 'partials:\n  foot: foot.tmpl\nescape: perhaps\n',
    'b.tmpl': 'B',
    'd.yaml': 'a: 1\nb: *nowhere\n',
    'home.tmpl': '<h1>\n\n{{ titel }}\n',
    'post.tmpl': '{{ content }}{{ partial foot }}',
    'foot.tmpl': '<p>\n{{ data global.nothing }}\n',
    ...faultyPosts(1),
  })
  const { status, errors, failure, outputs, summary } = await runner.run(files)
  expect(status).toBe(1)
  expect(placesOf(errors)).toEqual(['d.yaml:2', 'foot.tmpl:2', 'home.tmpl:3', 'posts/bad-000.md:3', 'site.yaml:10'])
  expect(errors[2].message).toContain('`title`')
  expect(failure).toContain('5 errors')
  expect(outputs).toMatchObject({ 'error-count': '5', 'output-dir': '', 'artifact-id': '' })
  expect(summary).toContain(`(${github.serverUrl}/Octo/notes/blob/${SHA}/home.tmpl#L3)`)
  expect(summary).toContain('/posts/bad-000.md?plain=1#L3)')
  expect(github.requests).toEqual([])
})

actionTest("paths start at the repository's root, wherever the checkout and the site lie", async ({ runner }) => {
  const files = { 'clone/.git/HEAD': '', ...inFolder('clone/www', site(faultyPosts(1))) }
  const { errors } = await runner.run(files, { config: 'clone/www/site.yaml' })
  expect(placesOf(errors)).toEqual(['www/posts/bad-000.md:3'])
})

actionTest('changed files come first, and the rest go in a check run, 50 a request', async ({ github, runner }) => {
  github.changedFiles = [...Array.from({ length: 150 }, (_, i) => `other/${i}`), 'posts/bad-119.md']
  const { errors, failure, summary } = await runner.run(site(faultyPosts(120)), {}, runner.pullRequest())
  expect(errors).toHaveLength(10)
  expect(errors[0].file).toBe('posts/bad-119.md')
  expect(failure).toContain('111 more errors')
  expect(summary.match(/^- \*\*error/gm)).toHaveLength(120)
  const [checkRun] = github.checkRuns
  expect(checkRun).toMatchObject({ head_sha: HEAD_SHA, conclusion: 'failure' })
  expect(github.requested(/check-runs/)).toHaveLength(3)
  const all = [...placesOf(errors), ...checkRun.annotations.map(({ path, start_line }) => `${path}:${start_line}`)]
  expect(all.sort()).toEqual(Object.keys(faultyPosts(120)).map((path) => `${path}:3`))
})

const BROKEN_LINKS = Array.from({ length: 13 }, (_, i) => `[x](/nowhere-${i})`).join('\n\n')

actionTest('goes on where the token may neither list files nor make a check run', async ({ github, runner }) => {
  github.fault(/\/api\//, FORBIDDEN)
  const files = site({ 'posts/first.md': post('First', BROKEN_LINKS), 'posts/second.md': post('Second', '[x](/no)') })
  const { warnings, log } = succeeded(await runner.run(files, { publish: 'none' }, runner.pullRequest()))
  expect(placesOf(warnings)).toHaveLength(10)
  expect(log).toContain('4 more warnings')
  expect(log).toContain('`checks: write`')
})

actionTest("the Action's own warnings stay among the ten that GitHub shows", async ({ github, runner }) => {
  github.pages = undefined
  const files = site({ 'posts/first.md': post('First', BROKEN_LINKS) })
  const { warnings } = succeeded(await runner.run(files, { publish: 'branch' }))
  expect(warnings).toHaveLength(10)
  expect(github.checkRuns[0]).toMatchObject({ conclusion: 'neutral', annotations: { length: 4 } })
})

actionTest('`strict` fails on a warning', async ({ github, runner }) => {
  const { failure, warnings } = await runner.run(site({ 'site.yaml': `${SITE_YAML}nmae: x\n` }), { strict: true })
  expect(placesOf(warnings)).toEqual(['site.yaml:7'])
  expect(failure).toMatch(/1 warning, and `strict` is on/)
  expect(github.artifacts).toEqual([])
})

actionTest('the summary gives pages, drafts, size and time', async ({ runner }) => {
  const { summary } = succeeded(await runner.run(site(), { publish: 'none' }))
  expect(summary).toMatch(/Pages \| 3 [^]*Drafts left out \| 1 [^]*Size \| \d+ B [^]*Time \| [\d.]+ s/)
})

actionTest('the summary stays under 1 MiB', async ({ runner }) => {
  const links = Array.from({ length: 5000 }, (_, i) => `<a href="/${'é'.repeat(40)}-${i}">x</a>\n`).join('')
  const files = site({ 'home.tmpl': links })
  const { summary } = succeeded(await runner.run(files, { publish: 'none', token: '' }))
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024)
  expect(summary).toMatch(/- … and \d+ more\n$/)
})

actionTest(
  "a site's text starts no command and no markup",
  async ({ runner }) => {
    const name = 'posts/a\n::warning::b,c ##[group]d <img src=x> [e](f).md'
    const files = site({
      [name]: post('x', '', 'draft: "\\n::notice::g ##[error]h <script>"\n'),
      '::notice::i.tmpl': '{{ nothing }}',
      'site.yaml': SITE_YAML.replace('home.tmpl', '"::notice::i.tmpl"'),
    })
    const { commands, summary } = await runner.run(files)
    expect(commands.map(({ name, file }) => [name, file])).toEqual([
      ['error', '::notice::i.tmpl'],
      ['error', name],
      ['error', undefined],
    ])
    const tags = new Set(toHtml(summary).match(/(?<=<)\w+/g))
    expect([...tags].sort()).toEqual(['a', 'code', 'h2', 'h3', 'li', 'p', 'strong', 'ul'])
    expect(toHtml(summary).match(/<a /g)).toHaveLength(2)
  },
  NOT_ON_WINDOWS,
)

describe('text in Markdown', () => {
  const shown = (html) =>
    html
      .replace(/^<p>x |<\/p>\n$|\u200b/g, '')
      .replace(/&#x(\w+);/g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)))

  test.each([
    '**a** _b_ ~c~ `d` snake_case_name __e__ \\* &amp;',
    '[a](b) ![c](d) [^1] <b>e</b> <!-- f | g $h$',
    'https://example.com www.example.com me@example.com',
  ])('%s renders as itself', (text) => {
    const html = toHtml(`x ${plain(text)}`)
    expect(html.match(/</g)).toHaveLength(2)
    expect(shown(html)).toBe(text)
  })

  test('mentions, issues and emoji are broken', () => {
    expect(plain('@octo @org/team #12 GH-3 :joy:')).not.toMatch(/@\w|#\d|GH-\d|:\w+:/)
  })

  test('a URL cannot end its link, nor a name its code', () => {
    expect(toHtml(link('a', 'http://localhost/x) <b>')).trim()).toBe(
      '<p><a href="http://localhost/x%29%20%3Cb%3E">a</a></p>',
    )
    expect(toHtml(prose('Not `</code><b>`.'))).not.toContain('<b>')
    expect(findingItem({ severity: 'error', path: 'a\nb', line: 1, message: 'c\nd', code: 'e' })).not.toContain('\n')
  })

  test('a list that is cut says how much is missing', () => {
    expect(listWithin(8, ['a', 'b', 'c'], (item) => `- ${item}`)).toBe('- a\n- b\n- … and 1 more')
  })
})
