// What lecture notes hold: macros, LaTeX's environments and labels, and other tools' marks for math.
import { writeFileSync } from 'node:fs'
import { createCache } from '../../src/source/cache.ts'
import { buildFolder, buildSite } from '../support/build.js'
import { makeFolder } from '../support/sites.js'
import { html, inline, lineOf, render, written } from './render.js'

const tex = String.raw
const span = (math) => `<span class="math inline">\\(${math}\\)</span>`
const shown = (math) => `<span class="math display">\\[${math}\\]</span>`
const block = (math) => `<p>${shown(`${math}\n`)}</p>`
const textOf = (page) => page.replace(/<[^>]*>|[\s\u2061]/g, '')

async function drawn(text, options) {
  const { html, problems } = await render(text, { edition: 2, math: 'mathml', ...options })
  expect(problems).toEqual([])
  return html
}

test.each([
  [tex`$\DeclareMathOperator*{\tr}{tr}$ $\tr A$`, 'trA'],
  [tex`$\mathds{1} \mathbbm{R}$`, '𝟙ℝ'],
  [tex`$\newcommand{\R}{Q} \R$ $\R$`, 'QQ'],
  [tex`$\renewcommand{\fresh}{a} \providecommand{\fresh}{b}$ $\fresh$`, 'a'],
  [tex`$\newcommand{\p}[2][n]{#1+#2}$ $\p{a} \p[m]{b}$`, 'n+am+b'],
  [tex`$\DeclarePairedDelimiter\abs{[}{]}$ $\abs*{a}\abs{b}\abs[\big]{c}$`, '[a][b][c]'],
  [tex`$\let\old\pi \renewcommand{\pi}{\old\old}$ $\pi$`, 'ππ'],
  [tex`$\def\a{x}\a\def\a{y}\a$ $\a$`, 'xyy'],
  [tex`$\newcommand{iid}{z}$ $\iid \ensuremath{y}\xspace$`, 'zy'],
  [tex`$\text{# of a_b} + x_\max$`, '#ofa_b+xmax'],
  [tex`So $\begin{align} a \end{align}$`, 'Soa(1)'],
])('MathML of %s', async (text, expected) => {
  expect(textOf(await drawn(text))).toBe(expected)
})

test('eqnarray is align, and a matrix within it keeps its columns', async () => {
  const matrix = tex`\begin{matrix}1&2&3\end{matrix}`
  expect(await drawn(tex`$$\begin{eqnarray}a &=& ${matrix} \nonumber \\ &<& c\end{eqnarray}$$`)).toBe(
    await drawn(tex`$$\begin{align}a &= ${matrix} \nonumber \\ &< c\end{align}$$`),
  )
})

test('labels that differ only in punctuation or script stay apart', async () => {
  const labels = ['eq:1.1', 'eq:11', 'один', 'два']
  const equations = labels.map((label) => tex`$$\begin{equation}x\label{${label}}\end{equation}$$`).join('\n\n')
  const page = await drawn(`${labels.map((label) => tex`$\eqref{${label}}$`).join(' ')}\n\n${equations}`)
  expect(textOf(page)).toBe('(1)(2)(3)(4)x(1)x(2)x(3)x(4)')
  expect(page.match(/(?<=href="#)[^"]*/g)).toEqual(page.match(/(?<=<mtr id=")[^"]*/g))
})

describe('what edition 2 reads otherwise, and edition 1 warns of', () => {
  test.each([
    ['Text\n$$x$$\nmore', `<p>Text\n${shown('x')}\nmore</p>`, `<p>Text\n${span('x')}\nmore</p>`],
    ['Split <span>$</span>100 as $a/2$', `Split <span>$</span>100 as ${span('a/2')}`, '\\(&lt;/span'],
    ['[s.$on](a.md#x) and [s.$off](b.md)', '<a href="a.md#x">s.$on</a> and <a href="b.md">s.$off</a>', '\\(on]'],
    ['<figcaption>Of $y&lt;1$</figcaption>', `<figcaption>Of ${span('y&lt;1')}</figcaption>`, 'Of $y&lt;1$<'],
    [tex`$\label{e}$ See \eqref{e}.`, `See ${span('\\eqref{e}')}.`, 'See \\eqref{e}.'],
  ])('%j', async (text, corrected, kept) => {
    const [first, second] = [await render(text), await render(text, { edition: 2 })]
    expect([second.html, second.problems]).toEqual([expect.stringContaining(corrected), []])
    expect(first.html).toContain(kept)
    expect(first.problems).toMatchObject([{ severity: 'warning' }])
  })
})

test.each([
  [tex`So \(a_1 + b\) is`, '$a_1 + b$'],
  [tex`\[ x^2 \]`, '$$ x^2 $$'],
])('%s gets a warning with a fix', async (text, meant) => {
  const { problems } = await render(text, { edition: 2 })
  expect(problems).toMatchObject([{ code: 'bad-math', meant }])
  expect(written(text, problems[0])).toMatch(/^\\[([].*\\[)\]]$/)
})

test.each([
  tex`See \[1\], \[x\], file\(s\) \(if you like\) and \ref{a}.`,
  tex`\(_disabled by default_\) f\(string\|array $a = null\)`,
  '<td>$5 to $10</td><td>$HOME and $PATH</td>',
  '<div><code>$x$</code></div><script>$a$</script>',
])('%s is no math', async (text) => {
  expect(await drawn(text)).not.toContain('<math')
})

test('a link after math in raw HTML keeps its place, and bad TeX there stays as written', async () => {
  const text = '<p>$x^2$ <a href="a.html">a</a> $\\nope$</p>'
  const { links, html, problems } = await render(text, { edition: 2, math: 'mathml' })
  expect(written(text, links[0])).toBe('a.html')
  expect(html).toMatch(/<msup>.* \$\\nope\$/)
  expect(problems).toMatchObject([{ severity: 'warning', offset: text.indexOf('\\nope') }])
})

test.each([undefined, 'jupyter'])('tildes in math open no code (%s)', async (dialect) => {
  const formula = '$$\na\n~~~~ b\n$$\n\n'
  const page = await html(`${formula}${formula}$c$`, { dialect })
  expect(page).toBe(`${block('a\n~~~~ b')}\n${block('a\n~~~~ b')}\n<p>${span('c')}</p>`)
})

test.each([
  ['mkdocs', tex`So \(a_1 * b_1 \{\}\) and \[1\]`, `<p>So ${span(tex`a_1 * b_1 \{\}`)} and [1]</p>`],
  ['mkdocs', '\\[\na \\\\[2pt]\n+ b\n\\]\n\nText', `${block('a \\\\[2pt]\n+ b')}\n<p>Text</p>`],
  ['mkdocs', '\\begin{align}\na\n- b\n\\end{align}', block('\\begin{align}\na\n- b\n\\end{align}')],
  ['mkdocs', '!!! note\n    \\[\n    x_1\n    \\]', block('x_1')],
  ['mkdocs', tex`<div>\(x\)</div>`, `<div>${span('x')}</div>`],
  ['mkdocs', '`\\(x\\)` \\\\(y\\\\)', '<p><code>\\(x\\)</code> \\(y\\)</p>'],
  ['jekyll', 'Text\n$$x$$\nmore', `<p>Text\n${span('x')}\nmore</p>`],
  [
    'jekyll',
    '$$a +\nb$$ is one, and $$c$$ too.\n\nNext',
    `<p>${span('a + b')} is one, and ${span('c')} too.</p>\n<p>Next`,
  ],
  ['jekyll', '- Item\n\n  $$ a\n  - b $$\n\nNext', block('a\n- b')],
  ['jekyll', tex`\\( x \\)`, span('x')],
  ['jupyter', 'So $$a\n- b$$ holds', `<p>So ${shown('a\n- b')} holds</p>`],
  ['gitbook', '$a$ and $$b$$', `<p>$a$ and ${span('b')}</p>`],
])('%s: %j', async (dialect, text, expected) => {
  expect(await html(text, { dialect })).toContain(expected)
})

describe('markdown.macros', () => {
  const MACROS = tex`% Shared by all
\usepackage{amsmath}
\newcommand{\R}{\mathbb{R}} % the reals
\newcommand*{\vecs}[1]{\R^{#1}}
\DeclareMathOperator{\tr}{tr}
`
  const site = (macros, math = 'mathml', body = '# In $\\vecs{n}$\n\n$\\tr A$') => ({
    'site.yaml': `edition: 2\nmarkdown: { math: ${math}, macros: macros.tex }\ncollections: [{ path: /, posts: posts, template: t.tmpl, tree: true }]`,
    't.tmpl': '<title>{{ data post.title }}</title>{{ content }}',
    ...(macros !== undefined && { 'macros.tex': macros }),
    'posts/a.md': body,
    'posts/b.md': body,
  })

  test('holds on every page, and in a title', async () => {
    const { out, found } = await buildSite(site(MACROS))
    expect([found, textOf(out['a.html']), textOf(out['b.html'])]).toEqual([[], 'InℝⁿInℝntrA', 'InℝⁿInℝntrA'])
  })

  test("a page's own meaning wins, on that page alone", async () => {
    const { out } = await buildSite({ ...site(MACROS, 'mathml', '$\\R$'), 'posts/a.md': tex`$\newcommand{\R}{Q}\R$` })
    expect([textOf(out['a.html']), textOf(out['b.html'])]).toEqual(['AAQ', 'BBℝ'])
  })

  test('under MathJax, a formula starts with those that it uses', async () => {
    expect(await inline(tex`$\vecs2$ $x$ $\def\R{Q}$ $\R$`, { macros: MACROS })).toMatch(
      `${span(tex`\newcommand{\R}{\mathbb{R}}\newcommand{\vecs}[1]{\R^{#1}}\vecs2`)} ${span('x')}`,
    )
    expect(await inline(tex`$\def\R{Q}$ $\R$`, { macros: MACROS })).toContain(` ${span('\\R')}`)
  })

  test.each([
    [`${MACROS}\\newcommand{\\a}{\\frac{1}{2}\n`, 'mathml', 'macros.tex:6:16 bad-math', false],
    [`\\newcommand{\\a}{#1}\n${MACROS}`, 'mathjax', 'macros.tex:1:1 bad-math', false],
    [MACROS.replace('mathbb', 'mathbd'), 'mathml', 'macros.tex:3:17 bad-math', false],
    [`${MACROS}\\newcommand{\\unused}{\\nope}`, 'mathml', 'macros.tex:6:22 bad-math', true],
    [`${MACROS}\\newcomand{\\a}{b}`, 'mathjax', 'macros.tex:6:1 bad-math', true],
    [undefined, 'mathml', 'site.yaml:2:35 missing-file', false],
  ])('a fault is reported once, on its own line (%#)', async (macros, math, place, isOk) => {
    const { found, ok } = await buildSite(site(macros, math))
    expect([found, ok]).toEqual([[place], isOk])
  })

  test('a rebuild sees that it has changed', async () => {
    const [folder, cache] = [makeFolder(site(MACROS, 'mathml', '$\\R$')), createCache()]
    expect((await buildFolder(folder, { cache })).out['a.html']).toContain('ℝ')
    writeFileSync(`${folder}/macros.tex`, MACROS.replace('{R}', '{Z}'))
    expect((await buildFolder(folder, { cache })).out['a.html']).toContain('ℤ')
  })
})

test.each([
  [tex`<div>$$x$$ or \(y\)</div>`, 2, []],
  [tex`<div>\begin{align}a\end{align}</div>`, 1, []],
  [tex`Let \\(n_1\\) be`, 0, ['bad-math']],
  [tex`\begin{align} a \end{align}`, 0, ['bad-math']],
])('a bundled theme draws only marked math, so none is left to MathJax to find: %s', async (text, count, codes) => {
  const { out, diagnostics } = await buildSite({
    'site.yaml':
      'edition: 2\nname: A\ntheme: goo:blog\nmarkdown: { math: mathjax }\ncollections: [{ path: /, posts: p }]',
    'p/a.md': `# A\n\n${text}`,
  })
  expect(out['a.html'].split('<span class="math ').length - 1).toBe(count)
  expect(diagnostics.map(({ code }) => code)).toEqual(codes)
})

test.each([
  ['$$\nx\n$$ (label)\n\nText\n\n$$\ny\n$$', 'bad-math', '$$', 3],
  ['`{eq}` is code.\n\nSee {eq}`a` and {eq}`b`.', 'foreign-syntax', '{eq}', 3],
])("MyST's labels and roles get a warning: %j", async (text, code, part, line) => {
  const { problems } = await render(text, { edition: 2 })
  expect([problems[0].code, written(text, problems[0]), lineOf(text, problems[0])]).toEqual([code, part, line])
  expect(problems.filter(({ cause }) => cause === problems[0].cause)).toHaveLength(1)
})
