import { createHash } from 'node:crypto'
import { buildWith } from './build-with.js'

const SAMPLES = {
  'a.html': '<!doctype html>\n<!-- note -->\n<p   class="a">\n    one\n    two\n</p>\n',
  'a.css': '/* note */\na ,\nb > i {\n  color : red ;\n}\n',
  'a.js': '// note\nfunction twice(number) {\n  return number * 2\n}\n',
  'a.svg': '<?xml version="1.0"?>\n<!-- note -->\n<svg xmlns="http://www.w3.org/2000/svg">\n  <g id="a"></g>\n</svg>\n',
}

const minified = async (path, content, others = {}) => {
  const { text, diagnostics } = await buildWith({ minify: true }, { [path]: content, ...others })
  expect(diagnostics).toEqual([])
  return text[path]
}

test('`true` minifies all four languages', async () => {
  expect((await buildWith({ minify: true }, SAMPLES)).text).toEqual({
    'a.html': '<!doctype html> <p class="a"> one two </p> ',
    'a.css': 'a,b>i{color:red}',
    'a.js': expect.stringMatching(/^function twice\((\w)\)\{return \1\*2\}$/),
    'a.svg': '<svg xmlns="http://www.w3.org/2000/svg"><g id="a"/></svg>',
  })
})

test('a list minifies only those languages, inside pages too', async () => {
  const page = `<style>${SAMPLES['a.css']}</style>  <script>${SAMPLES['a.js']}</script>`
  const { text } = await buildWith({ minify: ['html', 'css'] }, { ...SAMPLES, 'b.html': page })
  expect(text['b.html']).toBe(`<style>a,b>i{color:red}</style> <script>${SAMPLES['a.js']}</script>`)
  expect(text['a.js']).toBe(SAMPLES['a.js'])
  expect(text['a.svg']).toBe(SAMPLES['a.svg'])
})

test('markup whose white space or form means something stays as written', async () => {
  const pieces = [
    '<pre>\n a   <b>b</b>\n\n<!-- c --></pre>',
    '<PRE>a   b</PRE >',
    '<textarea>\n a   <!-- b --> </textarea>',
    '<code>a   b</code>',
    '<span class="math display">x % note\n  + y</span>',
    '<div class="mermaid">graph TD\n  A --&gt; B\n  <div>x</div>\n  B --> C\n</div>',
    '<math><mtext>a   b</mtext></math>',
    '<p>$$ x % note\n + y $$</p>',
    '<div style="white-space: pre-wrap">a   b</div>',
    '<script type="application/ld+json">{ "a":   "b   c" }</script>',
    '<script type="text/template"><p>  a  </p> <!-- b --></script>',
    '<svg><style>a &gt; b { fill: red }</style><text xml:space="preserve">a   b</text></svg>',
    '<svg viewBox="0 0 1 1"><linearGradient id="g"/></svg>',
    '<p>1 < 2</p>',
    '<input checked hidden="until-found">',
    '<br> \u00a0a\u00a0 <br>',
    '<meta name="viewport" content="width=500 initial-scale=1">',
    '<span><div>a</span>b</div></div></p>',
    '<p>\uE0000:0; \uE0001:0;</p>',
    '<!--[if IE]> <p>old</p> <![endif]-->',
    '<?php echo  1 ?>',
  ]
  expect(await minified('a.html', pieces.join('\n\n   '))).toBe(pieces.join(' '))
})

test('an unquoted value that holds `=` keeps its meaning', async () => {
  expect(await minified('a.html', '<a href=/x?v=1&w=checked id=b>a</a><!-- note -->')).toBe(
    '<a href="/x?v=1&w=checked" id="b">a</a>',
  )
})

test('white space stays wherever a stylesheet shows it', async () => {
  const css = `.poem, #log p { white-space: pre-line }  .card { color: red; &:hover { white-space: pre } }
    @media print { [data-raw], :is(address, .md\\:pre) { white-space: break-spaces } }  .other { white-space: nowrap }`
  const kept = [
    '<div class="x poem"><i>',
    '<p>',
    '<div class="card">',
    '<b data-raw>',
    '<address>',
    '<u class="md:pre">',
  ]
  const pieces = [...kept, '<q>'].map((tags) => `<section>${tags}a \n b</section>`).join('')
  const style = '<style>q{white-space:pre}</style>'
  expect(await minified('a.html', `${style}${pieces}<div class="other">a \n b</div>`, { 'a.css': css })).toBe(
    `${style}${pieces}<div class="other">a b</div>`,
  )
})

test('what only looks like a CSS comment stays', async () => {
  const css = 'a { background: /* note */ url(/a/*/b/*/c.png) ; content: "/* a */" }'
  expect(await minified('a.css', css)).toBe('a{background:url(/a/*/b/*/c.png);content:"/* a */"}')
})

test('CSS that is wrapped in an HTML comment is minified', async () => {
  expect(await minified('a.html', '<style>\n<!--\na { top: 0 }\n-->\n</style>')).toBe('<style>a{top:0}</style>')
})

test('licence comments stay', async () => {
  const { text } = await buildWith(
    { minify: true },
    {
      'a.html': '<!-- Copyright A --><!-- note --><p>a',
      'a.css': '/*! A */ /* MIT License */ /* note */ a { top: 0 }',
      'a.js': '/*! A */ /** @license MIT */ /* note */ go()',
      'a.svg': '<svg><!--! A --><!-- Licence: CC BY --><!-- note --></svg>',
    },
  )
  expect(Object.values(text).map((each) => each.match(/A\b|MIT|CC BY|note/g))).toEqual([
    ['A', 'MIT'],
    ['A'],
    ['A', 'MIT'],
    ['A', 'CC BY'],
  ])
})

test('an SVG keeps what other files may use, and every digit', async () => {
  const body =
    '<symbol id="unused-here"><path d="M0.123456 1L2 3"/></symbol><view id="v"/><text>a <tspan>b</tspan> c</text>'
  expect(await minified('a.svg', `<svg>\n  ${body}\n</svg>`)).toBe(`<svg>${body}</svg>`)
  const withHtml = '<svg>\n  <foreignObject><p><b>a</b> <i>b</i></p></foreignObject>\n</svg>'
  expect(await minified('a.svg', withHtml)).toBe(withHtml)
})

test('files in other encodings, minified files and files with an integrity hash keep their bytes', async () => {
  const sealed = 'go( 1 )\n'
  const hash = createHash('sha256').update(sealed).digest('base64')
  const files = {
    'latin.css': Buffer.from('a::after { content: "é" }\n', 'latin1'),
    'wide.html': Buffer.from('\uFEFF<p>  é  </p>', 'utf16le'),
    'lib.min.js': Buffer.from('go( 1 )\n'),
    'sealed.js': Buffer.from(sealed),
    'a.html': Buffer.from(`<script src="sealed.js" integrity="sha256-${hash}"></script>`),
    'b.html': Buffer.from(
      `<meta http-equiv="Content-Security-Policy" content="script-src 'sha256-${hash}'"><script>${sealed}</script>`,
    ),
  }
  const { bytes, diagnostics } = await buildWith({ minify: true }, files)
  expect(bytes).toEqual(files)
  expect(diagnostics).toEqual([])
})

test('a byte order mark stays, and an ASCII script stays ASCII', async () => {
  const { text } = await buildWith({ minify: true }, { 'a.css': '\uFEFFa { top: 0 }', 'a.js': 'go( "\\u2603" )' })
  expect(text).toEqual({ 'a.css': '\uFEFFa{top:0}', 'a.js': 'go("\\u2603");' })
})

test('a file that cannot be parsed is left as it is, with a warning on its line', async () => {
  const files = {
    'a.css': 'a { top: 0 }\r\n\r\nb { color: red\r\n',
    'a.html': '<pre>\n</pre>\n<p>a</p>\n  <a href="x" "y">b</a>\n',
    'a.js': 'go()\nlet a = = 1\n',
    'a.mjs': 'await go()\n\n\nlet a = = 1\n',
    'a.svg': '<svg>\n<g>\n</svg>\n',
    'deep.js': `a = ${'['.repeat(50_000)}${']'.repeat(50_000)}`,
  }
  const { text, diagnostics } = await buildWith({ minify: true }, files)
  expect(text).toEqual(files)
  expect(diagnostics.map(({ severity, code, file, line }) => `${severity} ${code} ${file}:${line}`)).toEqual(
    ['a.css:3', 'a.html:4', 'a.js:2', 'a.mjs:4', 'a.svg:3', 'deep.js:1'].map(
      (place) => `warning minify-failed static/${place}`,
    ),
  )
})

test('a broken inline script is one warning at its template, and the rest of each page is minified', async () => {
  const script = '<script>\ngo()\nlet a = = 1\n</script>'
  const { text, diagnostics } = await buildWith(
    { minify: true },
    { 'a.txt': '' },
    {
      site: { collections: [{ path: '/p', posts: 'posts', template: 'post.tmpl' }] },
      sources: { 'post.tmpl': `{{ content }}\n\n${script}`, 'posts/a.md': 'a\n\nb\n\nc', 'posts/b.md': 'b' },
    },
  )
  expect(text['p/b.html']).toBe(`<p>b</p> ${script}`)
  expect(diagnostics).toMatchObject([{ code: 'minify-failed', file: 'post.tmpl', line: 5 }])
})

test("what a plugin's `after` hook adds is minified too", async () => {
  const sources = { 'p.mjs': 'export default (goo) => goo.after((output) => output.add("b.css", "b { top: 0 }"))' }
  const { text } = await buildWith({ minify: true }, { 'a.txt': '' }, { site: { plugins: ['./p.mjs'] }, sources })
  expect(text['b.css']).toBe('b{top:0}')
})
