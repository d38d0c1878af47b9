import { BLOG, buildPage, buildSite } from '../support/build.js'

const range = (length, each) => Array.from({ length }, (_, index) => each(index))
const partials = (length, text) => [
  `partials: { ${range(length, (n) => `p${n}: p${n}`).join(', ')} }`,
  Object.fromEntries(range(length, (n) => [`p${n}`, n + 1 < length ? text(`{{ partial p${n + 1} }}`) : 'x'])),
]
const aliases = (length, width) =>
  `a0: &a0 [x]\n${range(length, (n) => `a${n + 1}: &a${n + 1} [${range(width, () => `*a${n}`).join()}]`).join('\n')}`
const longList = (length) => `l: [${range(length, String).join()}]`

test.each([
  ['nested actions', ['{{ if title '.repeat(10_000)], 'home.tmpl', 'too-deep'],
  ['a nested condition', [`{{ if ${'('.repeat(10_000)}title x }}`], 'home.tmpl', 'too-deep'],
  ['a chain of partials', ['{{ partial p0 }}', '', ...partials(60, (next) => next)], 'p49', 'too-deep'],
  [
    'actions within partials',
    ['{{ partial p0 }}', '', ...partials(40, (next) => '{{ if title '.repeat(90) + next + ' }}'.repeat(90))],
    'p4',
    'too-deep',
  ],
  [
    'partials that multiply',
    ['{{ partial p0 }}', '', ...partials(11, (next) => next.repeat(10))],
    /^p\d+$/,
    'too-complex',
  ],
  ['nested loops', ['{{ loop d.l {{ loop d.l {{ loop d.l x }} }} }}', longList(2000)], 'home.tmpl', 'too-complex'],
  ['a huge page', [`{{ loop d.l ${'x'.repeat(100_000)} }}`, longList(2000)], 'home.tmpl', 'too-large'],
  [
    'text that filters keep doubling',
    [`{{ data d.v ${'| json '.repeat(100)}}}`, "v: '\"'"],
    'home.tmpl',
    /too-(large|complex)/,
  ],
  ['a huge source', ['', `#${'x'.repeat(9 * 2 ** 20)}`], 'd.yaml', 'too-large'],
  ['nested YAML', ['', `a: ${'['.repeat(100_000)}`], 'd.yaml', 'too-deep'],
  ['nested block YAML', ['', `${'- '.repeat(100_000)}x`], 'd.yaml', 'too-deep'],
  ['an alias bomb', ['{{ data d | json }}', aliases(30, 10)], 'd.yaml', 'too-large'],
  ['a chain of aliases', ['{{ data d | json }}', aliases(1000, 1)], 'd.yaml', 'too-deep'],
  ['nested TOML', ['', '', 'global: { t: t.toml }', { 't.toml': `a = ${'['.repeat(100_000)}` }], 't.toml', 'too-deep'],
  [
    'a dotted TOML key',
    ['', '', 'global: { t: t.toml }', { 't.toml': `${'a.'.repeat(1000)}a = 1` }],
    't.toml',
    'too-deep',
  ],
  [
    'a wide, sparse table',
    ['', '', 'global: { t: t.csv }', { 't.csv': `${range(5000, (n) => `c${n}`).join()}\n${'x\n'.repeat(5000)}` }],
    't.csv',
    'too-large',
  ],
])('%s give one diagnostic', async (_, page, file, code) => {
  expect((await buildPage(...page)).diagnostics).toMatchObject([
    { file: expect.stringMatching(file), code: expect.stringMatching(code) },
  ])
})

test('a limit that every page would pass is met once', async () => {
  const posts = Object.fromEntries(range(200, (n) => [`posts/${n}.md`, '']))
  const template = '{{ loop global.l {{ loop global.l {{ loop global.l {{ if no x }} }} }} }}'
  const { diagnostics } = await buildSite({
    'site.yaml': `${BLOG}global:\n  ${longList(1000)}`,
    'post.tmpl': template,
    ...posts,
  })
  expect(diagnostics).toMatchObject([{ code: 'too-complex' }])
})

test('a template that is all faults is not read to its end', async () => {
  const { diagnostics } = await buildPage('{{ data a\n'.repeat(200_000))
  expect([diagnostics.at(-1).code, diagnostics.length <= 50_000]).toEqual(['too-many', true])
})

test('too many pages', async () => {
  const tags = `---\ntags: ${range(100_001, (n) => `t${n}`).join()}\n---\n`
  const site = 'collections:\n  - { path: /, template: t, posts: p, tags: { path: /t, template: t } }'
  expect((await buildSite({ 'site.yaml': site, t: '', 'p/a.md': tags })).found).toEqual(['p/a.md:2:7 too-many'])
})

test('what is just within the limits builds', async () => {
  const template = `${'{{ if title '.repeat(99)}{{ partial p0 }}${' }}'.repeat(99)}`
  expect(
    await buildPage(template, `${'['.repeat(100)}x${']'.repeat(100)}`, ...partials(50, (next) => next)),
  ).toMatchObject({ found: [], page: 'x' })
})
