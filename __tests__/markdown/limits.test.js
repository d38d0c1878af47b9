import { LIMITS } from '../../src/source/limits.ts'
import { BLOG } from '../support/build.js'
import { goo, makeFolder } from '../support/sites.js'
import { html, lineOf, markdown, PARSERS, render } from './render.js'

const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('')

test.each([
  ['nested brackets', 'too-deep', `${'['.repeat(500)}a${']'.repeat(500)}`],
  ['10,000 nested brackets', 'too-complex', `${'['.repeat(10_000)}a${']'.repeat(10_000)}`],
  ['nested images', 'too-deep', `${'!['.repeat(2000)}a${'](b)'.repeat(2000)}`],
  ['nested quotes', 'too-deep', `${'>'.repeat(50_000)} a`],
  ['nested lists', 'too-deep', `${'- '.repeat(50_000)}a`],
  ['nested footnotes', 'too-deep', `${'[^a]: '.repeat(5000)}a`],
  ['nested emphasis', 'too-deep', `${'*'.repeat(500)}a${'*'.repeat(500)}`],
  ...[...'*_$`~<'].map((mark) => [`a run of ${mark}`, 'too-complex', `a ${`${mark}b `.repeat(50_000)}`]),
  ['a wide table of short rows', 'too-complex', `${'a|'.repeat(500)}\n${'-|'.repeat(500)}\n${'b\n'.repeat(500)}`],
  ['a long URL used often', 'too-complex', `${'[a] '.repeat(1000)}\n\n[a]: ${'b'.repeat(100_000)}`],
])('refuses %s on its line', async (_name, code, hostile) => {
  const text = `Fine.\n\n${hostile}`
  const { problems, html } = await render(text)
  expect(problems).toMatchObject([{ severity: 'error', code }])
  expect([lineOf(text, problems[0]), html]).toEqual([3, ''])
})

test('refuses a list that is indented ever further', async () => {
  const text = numbered(110, (index) => `${'  '.repeat(index)}- a\n`)
  expect(lineOf(text, (await render(text)).problems[0])).toBe(LIMITS.markdownDepth + 1)
})

test('refuses a post with too many marks or footnotes', async () => {
  const { problems } = await render('a\n\n'.repeat(LIMITS.markdownMarks))
  expect(problems[0].cause).toBe('This post has more than 500,000 characters of Markdown syntax')
  const notes = await markdown()(`${'a[^a]\n\n'.repeat(LIMITS.markdownFootnotes)}[^a]: b`)
  expect(notes.problems[0].cause).toBe('This post has more than 10,000 footnote marks')
})

test('refuses a value that is repeated past the size of a page', async () => {
  const { problems } = await render('{{ data post.a }} '.repeat(100), { values: { a: 'b'.repeat(1_000_000) } })
  expect(problems).toMatchObject([{ code: 'too-complex' }])
})

test.each([
  ['quotes at the limit', `${'> '.repeat(LIMITS.markdownDepth)}a`],
  ['a long rule', '- '.repeat(300)],
  ['anything in fenced code', `\`\`\`\n${'>'.repeat(500)}\n${'['.repeat(6000)}${']'.repeat(6000)}\n\`\`\``],
  ['anything in a script', `<script>\n\n${'a[0]*'.repeat(6000)}\n</script>`],
  ['a long list', '- *a* `b` [c](d)\n'.repeat(1500)],
  ['a long table', `a|b\n-|-\n${'*c* `d`|[e](f)\n'.repeat(1500)}`],
])('takes %s', async (_name, text) => {
  expect((await render(text)).problems).toEqual([])
})

test('remark takes a list that is too long for the seconds that it starts with', async () => {
  const cwd = makeFolder({
    'site.yaml': `${BLOG}markdown: { parser: remark }`,
    'post.tmpl': '{{ content }}',
    'posts/a.md': numbered(10_000, (index) => `- [item ${index}](http://x.test/${index}), with *text*\n`),
  })
  expect(await goo(['check'], { cwd })).toMatchObject({ status: 0, stderr: '' })
})

test('shows code past the limit without colours', async () => {
  const page = await html(`\`\`\`js\n${`let ${'a'.repeat(996)}\n`.repeat(1001)}\`\`\``)
  expect(page).toMatch(/^<pre tabindex="0" style="[^>]*><code>let a/)
})

test('stops a grammar that takes too long, at its block', async () => {
  const text = `a\n\n\`\`\`js\n${'`${'.repeat(150_000)}\n\`\`\``
  expect((await markdown()(text)).problems).toMatchObject([{ code: 'too-complex', offset: 3 }])
})

test('stops what only looks like code', async () => {
  const { problems } = await markdown()(`- \`\`\`\n${'- '.repeat(200_000)}a`)
  expect(problems).toMatchObject([{ severity: 'error', code: 'too-complex' }])
})

describe.each(PARSERS)('with the %s parser, as MathML', (parser) => {
  test.each([
    ['a macro that never ends', '\\def\\a{\\a}\\a'],
    ['a macro that doubles', '\\def\\a#1{\\a{#1#1}}\\a x'],
    ['deep braces', `${'{'.repeat(20_000)}x${'}'.repeat(20_000)}`],
  ])('%s is an error on its line', async (_name, tex) => {
    const text = `a\n\n$${tex}$`
    const { problems } = await markdown({ parser, math: 'mathml' })(text)
    expect(problems.map((problem) => [problem.severity, lineOf(text, problem)])).toEqual([['error', 3]])
  })
})
