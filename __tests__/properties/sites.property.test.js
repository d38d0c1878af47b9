import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { buildFolder, buildSite, post } from '../support/build.js'
import { fuzzing, soupOf } from '../support/fuzz.js'
import { goo, makeFolder, readFiles } from '../support/sites.js'

const SITE = {
  'site.yaml': `name: Café
edition: 2
url: https://x.test/r
sitemap: true
timezone: Europe/Paris
static_src: static
partials: { head: views/head.tmpl }
global: { rows: rows.csv, more: more.toml }
pages:
  - { title: Home, path: /, template: views/home.tmpl, data: { d: d.yaml }, paginate: { collection: blog, size: 2 } }
collections:
  - { path: /blog, template: views/post.tmpl, posts: posts, feed: true, tags: { path: /t, template: views/head.tmpl } }
`,
  'views/head.tmpl': '<title>{{ title | upper }}</title>\n{{ data site.now }}',
  'views/home.tmpl':
    '{{ partial head }}\n{{ loop\n${global.rows.name}\n}}{{ loop (d.l | sort) ${.} }}{{ data global.more.a }}\n{{ loop pager.items <a href="${url}">${date | date "ddd D MMMM"}</a> }}',
  'views/post.tmpl': '{{ content }}{{ data page.toc }}<a href="/gone">',
  'd.yaml': 'l: [ı, I, ä, z, "1,5"]\ntext: |\n  a\n  b\n',
  'rows.csv': 'name,n\n"é\nf",1\n',
  'more.toml': 'a = """\nb\nc"""\n',
  'posts/a.md': post(
    'title: Iİ\ndate: 2024-01-01T23:30:00\ntags: [É, i]',
    '# Tïtle\n\nline  \nbreak\n\n```js\nlet a\n```\n\n[b](b.md)',
  ),
  'posts/b.md': post('date: 2024-01-01T23:30:00\ntags: é'),
  'posts/B10.md': post('date: 1 Jan 2020'),
}
const whole = (files) => ({ ...files, 'static/x': '' })

const ENCODINGS = {
  utf8: (text) => text,
  bom: (text) => `\ufeff${text}`,
  utf16le: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  unmarkedUtf16: (text) => Buffer.from(text, 'utf16le'),
}

test('a site gives the same bytes and diagnostics in any encoding, line end, folder and order of creation', async () => {
  const reference = await buildSite(whole(SITE))
  expect([reference.pages.length, reference.found]).toEqual([7, ['views/post.tmpl:1:42 broken-link']])
  const names = Object.keys(SITE)
  const saving = fc.record({
    encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  })
  const property = fc.asyncProperty(
    fc.shuffledSubarray(names, { minLength: names.length }),
    fc.infiniteStream(saving),
    async (order, savings) => {
      const saved = order.map((name) => {
        const { encoding, lineEnd } = savings.next().value
        return [name, ENCODINGS[encoding](SITE[name].replaceAll('\n', lineEnd))]
      })
      const { out, diagnostics } = await buildSite(whole(Object.fromEntries(saved)))
      expect([out, diagnostics]).toEqual([reference.out, reference.diagnostics])
    },
  )
  await fc.assert(property, fuzzing(0.05))
})

test.each([
  { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' },
  { TZ: 'America/Los_Angeles', LC_ALL: 'ar_EG.UTF-8' },
  { TZ: 'Asia/Bangkok', LC_ALL: 'th_TH.UTF-8' },
])('and on a machine with %j', async (env) => {
  const cwd = makeFolder(whole(SITE))
  await goo(['build', '--now', '2030-01-01T00:00Z'], { cwd, env })
  expect(readFiles(join(cwd, 'build'))).toEqual((await buildFolder(cwd)).out)
})

const PIECES = {
  'views/home.tmpl': [
    '{{ loop d.l ',
    '{{ loop\n',
    '{{ if ',
    '{{ data ',
    '{{ else }}',
    ' }}',
    ' }}',
    '${',
    '}',
    '(',
    ')',
    ' ',
    'd',
    'd.l',
    '.',
    'pager.items',
    'tags.blog',
    'global.rows',
    ' == ',
    ' < ',
    '"a"',
    '2',
    '<a href="',
    '">',
    ...'default escape json url date markdown slug truncate length join where sort reverse limit group datauri'
      .split(' ')
      .map((name) => ` | ${name} `),
  ],
  'site.yaml': [
    '\n',
    '\n',
    '\n  ',
    '\n  - ',
    ' ',
    '[',
    ']',
    '{',
    '}',
    ', ',
    '/',
    '..',
    'posts',
    'views/head.tmpl',
    'true',
    '2',
    '*',
    '\\0',
    '"',
    ...'pages collections path template posts data tags paginate collection global partials static theme output links ignore assets include minify fingerprint __proto__'
      .split(' ')
      .map((key) => `${key}: `),
  ],
  'posts/a.md': [
    '---\n',
    '\n',
    '\n',
    '[',
    ']',
    '/',
    '..',
    'a',
    ' ',
    '2020-01-01',
    '{{ data post.',
    '}}',
    '](',
    ')',
    '#',
    '%',
    ...'title date tags slug aliases template draft summary publish_at url content'.split(' ').map((key) => `${key}: `),
  ],
}

test.each(Object.keys(PIECES))(
  'whatever %s holds, the build gives diagnostics inside their files and does not throw',
  async (name) => {
    const folder = makeFolder(whole(SITE))
    const property = fc.asyncProperty(soupOf(PIECES[name], 14), async (soup) => {
      const text = name.endsWith('.md') ? `---\n${soup}\n---\n${soup}` : soup
      writeFileSync(join(folder, name), text)
      const { ok, diagnostics } = await buildFolder(folder, { safe: true })
      expect(ok).toBe(diagnostics.every(({ severity }) => severity === 'warning'))
      const lines = text.split(/\r\n?|\n/)
      for (const { line, column } of diagnostics.filter(({ file }) => file === name))
        expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1)
    })
    await fc.assert(property, fuzzing(0.3))
  },
)
