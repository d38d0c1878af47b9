// Every difference between two builds is in the report, and once.
import fc from 'fast-check'
import { diffText } from '../../src/cli/diff-text.ts'
import { post } from '../support/build.js'
import { fuzzing } from '../support/fuzz.js'
import { compare, page, SITE } from './support.js'

// Each edit has a text before and after, and what the report must then say. `N` becomes a number of its own.
const INLINE = [
  ['oldN', 'newN', '[-oldN-]', '{+newN+}'],
  ['[itN](https://good.example/N)', '[itN](https://other.example/N)', 'good.example/N"', 'other.example/N"'],
  ['[oneN](https://a.example/N)', '[twoN](https://b.example/N)', 'b.example/N"', 'twoN+}'],
  ['plainN', '[plainN](https://c.example/N)', 'c.example/N"'],
  ['[looseN](https://d.example/N)', 'looseN', 'd.example/N"'],
  ['trueN', '~~trueN~~', '{+<del>+}'],
  ['**loudN**', 'loudN', '[-<strong>-]'],
  ['![catN](/a.png)', '![dogN](/a.png)', 'alt="catN"', 'alt="dogN"'],
  ['<span>shyN</span>', '<span hidden="N">shyN</span>', 'hidden="N"'],
  ['<b>tapN</b>', '<b onclick="goN()">tapN</b>', 'goN()'],
  ['endN', 'endN <!-- noteN -->', 'noteN'],
]
const BLOCKS = [
  ['', '<script>runN()</script>', 'runN()'],
  ['<script>wasN()</script>', '<script>isN()</script>', 'wasN()', 'isN()'],
  ['<style>.aN {}</style>', '', '.aN {}'],
  ['', '<iframe src="https://e.example/N"></iframe>', 'e.example/N"'],
  ['', '<form action="/formN"><p>Send it</p></form>', '/formN'],
  ['', 'See [moreN](https://f.example/N).', 'f.example/N"', 'moreN'],
  ['1. firstN\n2. second', '- firstN\n- second', '[-<ol>-]{+<ul>+}'],
  ['## TopicN', '### TopicN', '{+<h3'],
  ['## OldtopicN', '#### NewtopicN', '{+<h4', '{+NewtopicN+}'],
  ['QuoteN', '> QuoteN', '{+<blockquote>+}'],
  ['GoneN for good.', '', 'GoneN'],
]
const refresh = (host) => `<meta http-equiv="refresh" content="0; url=https://${host}.example/N">`
const FILES = [
  ['static/goN.html', refresh('g'), refresh('h'), 'h.example/N'],
  ['static/toN.html', null, refresh('i'), 'i.example/N'],
  ['static/fileN.pdf', 'a', 'b', 'fileN.pdf'],
  ['static/lostN.js', 'a', null, 'lostN.js'],
  ['static/dN/feed.xml', '<feed><entry>a', '<feed><entry>b', 'dN/feed.xml'],
  ['posts/bornN.md', null, post('title: Born', 'Words.'), 'blog/bornN.html'],
  ['post.tmpl', page('{{ content }}'), page('{{ content }}').replace('<body>', '<body class="wideN">'), 'wideN'],
]
const POSTS = ['ants', 'bees']

const edit = fc.oneof(
  ...Object.entries({ inline: INLINE, block: BLOCKS, file: FILES }).map(([kind, rows]) =>
    fc.record({ kind: fc.constant(kind), row: fc.constantFrom(...rows), post: fc.constantFrom(...POSTS) }),
  ),
)

function siteWith(edits, side) {
  const textsOf = (kind, name) =>
    edits.filter((each) => each.kind === kind && each.post === name).map(({ row }) => row[side])
  const posts = POSTS.map((name) => {
    const sentence = `It starts so, ${textsOf('inline', name).join(' and it carries on at length with ')} and so it ends.`
    const blocks = textsOf('block', name).map((text, index) => `${text}\n\nParagraph ${index} stays as it is.`)
    return [`posts/${name}.md`, [SITE[`posts/${name}.md`], sentence, ...blocks].join('\n\n')]
  })
  const files = edits.filter(({ kind }) => kind === 'file').map(({ row }) => [row[0], row[side + 1]])
  return { 'static/a.png': '', ...Object.fromEntries([...posts, ...files]) }
}

test('each of one to three edits of any kind is reported once', async () => {
  const edits = fc.uniqueArray(edit, { minLength: 1, maxLength: 3, size: 'max', selector: ({ row }) => row })
  await fc.assert(
    fc.asyncProperty(edits, async (drawn) => {
      const numbered = drawn.map((each, n) => ({
        ...each,
        row: each.row.map((text) => text?.replace(/N(?![a-z])/g, 71 + n) ?? null),
      }))
      const report = diffText(await compare(siteWith(numbered, 1), siteWith(numbered, 0)), (_, text) => text)
      const wanted = numbered.flatMap(({ kind, row }) => row.slice(kind === 'file' ? 3 : 2))
      // The words inside a changed tag are named beside it.
      const told = report.replace(/(>-\]|>\+\}) \w.*/g, '$1')
      const counts = wanted.map((text) => [text, told.split(text).length - 1])
      expect([report, counts]).toEqual([report, wanted.map((text) => [text, 1])])
    }),
    fuzzing(0.3),
  )
}, 120_000)
