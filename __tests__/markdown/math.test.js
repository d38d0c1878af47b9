import { html, inline, lineOf, render, written } from './render.js'

const span = (tex) => `<span class="math inline">\\(${tex}\\)</span>`
const display = (tex) => `<p><span class="math display">\\[${tex}\\]</span></p>`

test.each([
  ['$x$', span('x')],
  ['a $$x$$ b', `a ${span('x')} b`],
  ['$a<b & *c*_1_$', span('a&lt;b &amp; *c*_1_')],
  ['$x^{y^{2}}$', span('x^{y^{2}}')],
  ['$ x $ $y $', `${span('x')} ${span('y ')}`],
  ['$a\nb$', span('a b')],
  ['$\\$5$', span('\\$5')],
  ['$a\\\\$ b', `${span('a\\\\')} b`],
  ['$5 and $10', '$5 and $10'],
  ['$5 *and* $10, or $x$', `$5 <em>and</em> $10, or ${span('x')}`],
  ['$2 + 2$ and $3$', `${span('2 + 2')} and ${span('3')}`],
  ['$a$1', '$a$1'],
  ['\\$x\\$ &#36;y$', '$x$ $y$'],
  ['`$x$`', '<code>$x$</code>'],
  ['$#a :joy: [[b]]$', span('#a :joy: [[b]]')],
])('inline: %j', async (text, expected) => {
  expect(await inline(text)).toBe(expected)
})

test.each([
  ['$$\na<b\n\n- c\n$$', display('a&lt;b\n\n- c\n')],
  ['$$x$$', display('x')],
  ['a\n$$\nx\n$$\nb', `<p>a</p>\n${display('x\n')}\n<p>b</p>`],
  ['> $$\n> x\n> $$', `<blockquote>\n${display('x\n')}\n</blockquote>`],
  ['$$\\begin{a}\n- x\n\\end{a}$$\n\nb', `${display('\\begin{a}\n- x\n\\end{a}\n')}\n<p>b</p>`],
])('display: %j', async (text, expected) => {
  expect(await html(text)).toBe(expected)
})

test('warns of a block that is never closed', async () => {
  const { problems } = await render('a\n\n$$\nx\n\n# b')
  expect(problems).toMatchObject([{ severity: 'warning', code: 'bad-math', offset: 3 }])
})

describe('as MathML', () => {
  const options = { math: 'mathml' }

  test('needs no script', async () => {
    expect(await inline('$x^2$', options)).toMatch(/^<span class="math inline"><math><msup><mi>x<\/mi><mn.*>2<\/mn>/)
    expect(await html('$$\nx\n$$', options)).toContain('<math display="block"')
  })

  test('keeps a global macro within its post', async () => {
    expect((await render('$\\gdef\\half{1/2}$ $\\half$', options)).problems).toEqual([])
    expect((await render('$\\half$', options)).problems).toHaveLength(1)
  })

  test('takes \\newcommand and \\mbox as MathJax does', async () => {
    const { problems, html } = await render(
      '$\\newcommand{\\a}{p}$ $\\a$ $\\newcommand{\\a}{q}$ $\\a \\mbox{r}$',
      options,
    )
    expect([problems, html.replace(/<[^>]*>|\s/g, '')]).toEqual([[], 'pqr'])
  })

  test('reports each piece of bad TeX at its place', async () => {
    const text = '😀 $a \\nope$\n\n> $$\n> x\n> y + \\wrong\n> $$\n\n$\\frac{1$'
    const { problems } = await render(text, options)
    expect(problems.map((problem) => [problem.severity, problem.code, lineOf(text, problem)])).toEqual([
      ['error', 'bad-math', 1],
      ['error', 'bad-math', 5],
      ['error', 'bad-math', 8],
    ])
    expect(written(text, { ...problems[1], length: 6 })).toBe('\\wrong')
    expect(problems[0].cause).toContain('\\nope')
  })

  test('draws lines over and through math with no stylesheet', async () => {
    const drawn = await html('$\\overline{a\\cancel{b}}$', options)
    expect(drawn).toMatch(
      /<mrow style="[^"]*border-top.*<mrow style="background:linear-gradient[^>]*><mi>b<\/mi><\/mrow>/,
    )
    expect(drawn).not.toContain('menclose')
  })

  test('makes no link', async () => {
    expect(await html('$\\href{javascript:x}{y}$', options)).not.toContain('href=')
  })
})
