import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { loadBinding } from '../../src/markdown/parse/binding.ts'
import { needsRemark } from '../../src/markdown/parse/differences.ts'
import { readerOf, referenceProcessor } from '../../src/markdown/parse/reference.ts'
import { parseWithSatteri } from '../../src/markdown/parse/satteri.ts'
import { Document } from '../../src/markdown/document.ts'
import { writeHtml } from '../../src/markdown/write/html.ts'
import { makeFolder, NODE, PROJECT, run, writeFiles } from '../support/sites.js'
import { expectBothSound, expectParsersToAgree } from './differential.js'

const hasNative = existsSync(join(PROJECT, 'node_modules/@bruits/satteri-linux-x64-gnu'))

const EVERYDAY = [
  '# Title 😀\n\nSome **bold 🎉** text, \\*stars\\*, $x_1$, www.a.bc and me@a.bc.[^n]\n\n[^n]: A note.',
  '- [ ] a\n- [x] *b*\n\t- c\n\n> d\n>\n> 1. e\n\n| f | g |\n| - | -: |\n| `h` | [i][j] |\n\n[j]: k',
  'It costs $5 or $10.\n\n```js\n\tl()\n```\n\n    m\n\n<div>\nn\n</div>',
  '_~/a_, _http://a.bc_, [https://a.bc][d], e@1.2, `f\ng`\n\n> - h\n>\n> i\n\n# j\n    k\n\n[d]: l\n<!-- m -->\n|n|\n|-|',
]

test.each(EVERYDAY)('the parsers agree on %j', expectParsersToAgree)

test('the fast parser takes everyday Markdown itself', () => expect(EVERYDAY.filter(needsRemark)).toEqual([]))

test.each(['**好🎉**的', '- [x]\n-', '> a|b\n> \t-|-', '[a [^n]](b)\n\n[^n]: c'])(
  'remark is given %j, of which satteri makes a wrong page',
  async (text) => {
    const remark = readerOf(referenceProcessor())
    expect(writeHtml(parseWithSatteri(await loadBinding(), text))).not.toBe(writeHtml(remark(new Document(text), '')))
    await expectParsersToAgree(text)
  },
)

test.each(['a\0b', 'a\rb', '\ufeffa', 'a\ud800'])('remark is given %j, which satteri changes', expectParsersToAgree)

test.each([
  ...['$\\$$', '$a\\$b$', '$a$1', '$5 $x$', '$$a\nb\n$$', '$$\na$$\nb', '>$$\n>', '![a $x^2$](b)'],
  ...['![$x$][a]\n\n[a]: b', '|a|\n|-|\n|$\\|x\\|$|', '|a|\n|-|\n|*$\\|$*|'],
])('the parsers agree on the math in %j', expectParsersToAgree)

test.each([
  ...['😀*𝒳**', '_(_😀', '*\\**I', '_*5**'],
  ...['- [x] |\n  |-', '- [x] >\n**\n  -', '>-\n> >', '>>\n>-'],
  ...['😀www.', '/e@a.b', '/_a@b.c', 'http://.j', '[www.1. .', 'http://t’_$', 'mailto:a@b.cd', 'xmpp:a@b.cd'],
  ...[
    '    s\n7)',
    '\t*\n>*',
    '-\n#\n    e\n    s',
    '- ~~~\n ',
    '[b]:>\n>\n>-',
    '-\t<!d\n\n',
    '- `\n <b>\n',
    '- <div\n   ',
  ],
  ...[
    '>* )\n>\n>',
    '> - a\n>\n> 1. b',
    '>1. !\n>\n>>[',
    '>|||\n> \t-|-',
    '[a]:\n-:',
    '>)||\n>-|-\n>|\n’||\n-|-',
    '[^n]:e\n]||\n    -|-',
  ],
  ...['[a]:u\n|-', '- [a]:u\n[ ] a', '[^n]:a\n<b>\n', '><div\n> \t\n', '-   \t[ ] >', '[/a@b.a@b.c'],
  ...['- [a]:-\n<b>\n', '+\n  [ ] t', '*_y_*w', '[😀\\\n]()'],
  ...['[[][^n]]()\n[^n]:n', 'u||\n-|-\n<b>', '```>  '],
  ...[']\n[^ &]:', '[ [^n]]()\n[^n]:e', '- [^n]:\n  a', '[^n]:[^b]:\n        $\nx', '[^n]:e\n    - z\n\n    - g'],
])('either reading of %j is sound', expectBothSound)

test.each([
  ['references that add up to more than the post', `${'[a] '.repeat(300)}\n\n[a]: ${'b'.repeat(500)}`],
  ...[32].map((n) => [`${n} brackets in a URL`, `[a](${'('.repeat(n)}${')'.repeat(n)})`]),
  ...[999, 1000].map((n) => [
    `a label of ${n} letters`,
    `[${'é'.repeat(n)}] [^${'é'.repeat(n)}]\n\n[${'é'.repeat(n)}]: a\n\n[^${'é'.repeat(n)}]: b`,
  ]),
  ['deep brackets in a link', `[${'['.repeat(70)}www.a.bc${']'.repeat(70)} www.a.bc](d)`],
  ['deep braces in math', `$${'{'.repeat(40)}a$ b $${'}'.repeat(40)}$ $c}$ \${d$`],
  ['long runs of backticks', `${'`'.repeat(300)}a${'`'.repeat(300)}`],
])("the parsers agree at satteri's own limits: %s", (_name, text) => expectParsersToAgree(text))

test('the parsers agree on the posts of the examples and the starter, and on the docs', async () => {
  const files = ['examples', 'starter', 'docs'].flatMap((folder) =>
    readdirSync(join(PROJECT, folder), { recursive: true })
      .filter((file) => file.endsWith('.md'))
      .map((file) => join(PROJECT, folder, file)),
  )
  expect(files.length).toBeGreaterThan(5)
  for (const file of files) await expectParsersToAgree(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'))
})

describe('the bundle, away from node_modules', () => {
  const NATIVE = 'vendor/@bruits/satteri-linux-x64-gnu'
  const WASM = 'vendor/@bruits/satteri-wasm32-wasi'
  const isRemark = (dist, file) => readFileSync(join(dist, file), 'utf8').includes('gfmFootnoteCallString')
  const remarkChunks = (dist) =>
    readdirSync(join(dist, 'chunks'))
      .map((file) => `chunks/${file}`)
      .filter((file) => file.endsWith('.js') && isRemark(dist, file))

  /** Builds a post with a copy of the bundle that lacks some of its files. */
  async function buildWithout(missing, parser = 'fast') {
    const folder = makeFolder()
    const dist = join(folder, 'dist')
    cpSync(join(PROJECT, 'dist'), dist, { recursive: true })
    for (const path of missing(dist)) rmSync(join(dist, path), { recursive: true })
    writeFiles(folder, {
      'site.yaml': `markdown: {parser: ${parser}}\ncollections: [{path: /p, template: post.tmpl, posts: posts}]`,
      'post.tmpl': '{{ content }}',
      'posts/a.md': '*a* 😀\n\n```js\nlet b\n```',
    })
    const { status, stderr } = await run(NODE, [join(dist, 'cli.js'), 'build'], { cwd: folder })
    return { page: status === 0 && readFileSync(join(folder, 'build/p/a.html'), 'utf8'), stderr }
  }

  const built = {
    page: expect.stringMatching(/^<p><em>a<\/em> 😀<\/p>\n<pre.*>let<\/span> b/),
    stderr: expect.not.stringContaining('Warning'),
  }

  ;(hasNative ? test : test.skip)('parses natively, with no other parser to turn to', async () => {
    expect(await buildWithout((dist) => [WASM, ...remarkChunks(dist)])).toEqual(built)
  })

  test('parses with WebAssembly, with no other parser to turn to', async () => {
    expect(await buildWithout((dist) => [NATIVE, ...remarkChunks(dist)])).toEqual(built)
  })

  test('turns to remark where neither loads', async () => {
    expect(await buildWithout(() => [NATIVE, WASM])).toEqual(built)
  })

  test('needs remark when the site asks for it', async () => {
    expect((await buildWithout(remarkChunks, 'remark')).page).toBe(false)
  })
})
