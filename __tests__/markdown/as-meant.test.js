// Prose is read as its author meant it, or earns a warning.
import { html, inline, markdown, render, written } from './render.js'

const edition = 2
const span = (tex) => `<span class="math inline">\\(${tex}\\)</span>`
const warnings = async (text, options) =>
  (await render(text, options)).problems.map(
    (problem) => `${problem.severity} ${problem.code} ${written(text, problem)}`,
  )

describe('dollars', () => {
  test.each([
    'In $HOME, `\\n` is not $.',
    'A $b [c](http://d.e/$f)',
    'A$AP or Ke$ha',
    'Match ^foo$ and ^bar$ alone',
    'Use $foo. It ends in a$.',
    '$this->$name',
    'Files go in $HOME/bin. Add it to `$PATH` and run `tool`.',
    ...['Go to $(pwd)/$(date)', 'See $(BUILD)/$NAME'],
    ...['Entre 5 $ et 10 $ par jour.', 'It costs $5 ($USD).'],
    ...['Set $HOME and $PATH first.', 'Use $HOME/$USER', 'PATH=$PATH:$HOME/bin', 'Quote "$a" and "$b".'],
    ...['**$MY_HOME** or **$PATH**', '${A}/${B}', 'Run $(pwd) then $(ls)', 'Call $.get or $.post', 'Try $? and $!'],
    ...['It was 5$ and with 20% tax is 6$.', 'US$ 5 & up, or CA$ 7', '5$/month, 50$/year', '5$-6$', 'R$ 5, R$ 6'],
    ...['From $ 5 to $ 10', 'De 5 $ à 6 $', 'The $ sign and the $ key', '$5 for one, or 6$'],
  ])('%j is text in edition 2, and a warning in edition 1', async (text) => {
    expect(await render(text, { edition })).toEqual(await render(text, { edition, math: 'off' }))
    expect(await html(text)).toContain('class="math')
    expect(await warnings(text)).toEqual(['warning lost-text $'])
  })

  test.each([
    ...[
      '$x$',
      '$ x $',
      '$a + b $',
      '$n$th',
      'H$_2$O',
      '3$\\times$ 4',
      '10$^3$',
      '$k-$means',
      "$f'$s",
      '$AB$C',
      '$ sin x $',
    ],
    ...[
      '$\\alpha $x',
      '$2 + 2$',
      'step 2 $ x + 1 $',
      '$ dx dy $',
      '$P(heads or tails)$',
      '$ x \\text{ and } y $',
      '2$x$',
    ],
    "$\\text{``a''} = \\text{``b''}$",
  ])('%j is math in both editions', async (text) => {
    const first = await render(text)
    expect([first.html, first.problems]).toEqual([expect.stringContaining('class="math'), []])
    expect(await render(text, { edition })).toEqual(first)
  })

  test.each([
    ['$HOME and $x$', `$HOME and ${span('x')}`],
    ['$`x`$ $`a*b`$ *c*', `${span('x')} ${span('a*b')} <em>c</em>`],
    ['[a $(0,1]$](u)', `<a href="u">a ${span('(0,1]')}</a>`],
    ['![a $x_1*y*$](u)', '<img src="u" alt="a x_1*y*">'],
  ])('%j', async (text, expected) => {
    expect(await inline(text, { edition })).toBe(expected)
  })

  test('a math fence is math in edition 2', async () => {
    expect(await html('```math\nx\n```', { edition })).toBe(await html('$$\nx\n$$'))
    expect(await html('```math\nx\n```')).toContain('language-math')
  })
})

describe('emoji', () => {
  test.each(['2001:db8:100:1::1', 'std::thread::id', 'a:b:c', 'x:smile:', ':smile:x', '::thread::spawn', '10:100:'])(
    '%j is text in edition 2',
    async (text) => expect(await inline(text, { edition })).toBe(text),
  )

  test.each([':joy::joy::joy:', '(:joy:)', '_:joy:_', '好:joy:好', ':warning:: a', 'a :+1::no-such:'])(
    '%j has emoji',
    async (text) => expect(await inline(text, { edition })).toBe(await inline(text)),
  )

  test('edition 1 warns of one within a word', async () => {
    expect(await warnings('std::thread::id, and well done:tada:')).toEqual(['warning lost-text :thread:'])
  })
})

test('a wiki link leads to the heading that it names', async () => {
  const text =
    '[[#Next Steps]] [[#set up]] [[#Own]] [[p#Next Steps]] [[p#ownId]]\n\n# Next Steps\n\n# Set up {#go}\n\n# own\n\n<a id="Own"></a>'
  const urls = async (options) => (await render(text, options)).links.map(({ url }) => url)
  expect(await urls({ edition })).toEqual(['#next-steps', '#go', '#Own', 'p.html#next-steps', 'p.html#ownId'])
  expect((await urls({}))[0]).toBe('#Next%20Steps')
})

test.each([
  [{ math: 'off' }, '$x$ $$y$$'],
  [{ emoji: false }, ':joy:'],
  [{ hashtags: false }, '#tag'],
  [{ wikiLinks: false }, '[[a]]'],
])('%j leaves %j as text', async (options, text) => {
  expect(await inline(text, options)).toBe(text)
})

test.each([
  ['|a|b|\n|-|-|\n| $P(A|B)$ |c|', ['warning lost-text |c|']],
  ['|a|\n|-|\n|b| |<!-- c -->|', []],
  ['| $P(A|B)$ | c |\n|---|---|\n|a|b|', ['warning lost-text |---|---|']],
  ['\\begin{align}\na \\\\\nb\n\\end{align}', ['warning bad-math \\begin{align}']],
  ['\\begin{equation} a \\end{equation} `\\begin{align}` $$\\begin{align}a\\\\b\\end{align}$$', []],
  ['<div>\n\\begin{align}a \\\\ b\\end{align}\n</div>', []],
  [
    '{% for a in b %} {% endfor %}\n\n{{< figure src="a" >}}',
    ['warning foreign-syntax {% for a in b %}', 'warning foreign-syntax {{< figure src="a" >}}'],
  ],
  ['!!! note "A"\n    b\n\n:::tip\nc\n:::', ['warning foreign-syntax !!! note "A"', 'warning foreign-syntax :::tip']],
  ['`{% a %}` {{#include x.rs}}', ['warning foreign-syntax {{#include x.rs}}']],
  ['<code>{% a %}</code> <!-- {% a %} --> \\{% a %} $\\{% a %}$\n\n    :::tip\n\n!!! what a day', []],
  [
    '{{ data global.term }} {{ data other.x }} `{{ data global.a }}`',
    ['warning stray-placeholder {{ data global.term }}'],
  ],
])('warnings of %j', async (text, expected) => {
  expect(await warnings(text, { names: ['global'] })).toEqual(expected)
})

test.each([
  ['[a]({{ site.baseurl }}/a/)', 'a Liquid value'],
  ['![i]({{ "/i.png" | relative_url }})', 'a Liquid value'],
  ['{% hint style="info" %}\na\n{% endhint %}', 'a GitBook hint'],
  ['{% raw %}`a`{% endraw %}', "Liquid's `raw`"],
  ['{{% note %}}', 'a Hugo shortcode'],
  ['a\n{: .note }', 'a kramdown or MkDocs attribute list'],
  ['![](a.png){ width=300 }', 'a kramdown or MkDocs attribute list'],
  ['=== "Tab"\n\n    a', 'a MkDocs tab'],
  ['??? tip\n    a', 'a collapsible MkDocs admonition'],
  ['--8<-- "a.md"', 'a MkDocs snippet'],
  ['[TOC]', "MkDocs' table of contents"],
  ['/// note | A\nb\n///', 'a MkDocs block'],
  ['{* ../a.py hl[2] *}', "a MkDocs plugin's include"],
  ['<<< ./a.py', 'a VitePress snippet'],
  ['{% tabs %}\n{% endtabs %}', 'a GitBook block'],
  ['<div class="a" markdown>\n*b*\n</div>', 'HTML that asks for the Markdown in it to be read'],
  ['::: httpx.request', 'a mkdocstrings reference'],
])('%j is named as %s', async (text, name) => {
  const { problems } = await render(text, { edition })
  expect(problems.map(({ cause }) => cause)).toEqual([`This is ${name}, which Goo publishes as text`])
})

test.each([
  ['!!! note', {}, 'Set `markdown.dialect: mkdocs` in site.yaml.'],
  [
    ':::tip',
    { dialect: 'mdbook' },
    'Set `markdown.dialect: docusaurus` or `markdown.dialect: vitepress` or `markdown.co',
  ],
  ['!!! note', { dialect: 'mkdocs', mkdocsExtensions: {} }, 'List `admonition` in mkdocs.yml'],
  ['!!! note', { dialect: 'hugo' }, 'Write a quote'],
])('the hint for %j under %j starts %j', async (text, options, hint) => {
  expect((await render(text, options)).problems.map((each) => each.hint.slice(0, hint.length))).toEqual([hint])
})

test.each([
  ['<Listing number="1">\n\na\n\n</Listing>\n\n<Listing number="2">', ['warning foreign-syntax <Listing']],
  ['<a-b c="d"> <note> <note class="a"> `<T a>` <svg><path d="M0"/></svg> <font color="red">', []],
  ['/// a comment\n\n/// b\n\n{* a} <<< b', []],
])('unknown elements and near misses in %j', async (text, expected) => expect(await warnings(text)).toEqual(expected))

test('syntax that a plugin handles is not foreign', async () => {
  const { default: pluggable } = await import('remark-directive')
  expect((await markdown({}, [{ owner: 'test', pluggable }])(':::tip\na\n:::')).problems).toEqual([])
})

describe('quoted math', () => {
  test.each([
    ['\\Theta(n \\log n)', 'Θ(n log n)'],
    ['\\frac{a+1}{2} \\le \\sqrt{x_i^2}', '(a + 1)/2 ≤ √(xᵢ²)'],
    ['e^{-\\lambda t}, \\mathbb{R}', 'e^(−λt), ℝ'],
    ['\\mine{x}', '\\(\\mine{x}\\)'],
  ])('%s is %s', async (tex, text) => {
    expect((await render(`Takes $${tex}$.`)).summary).toBe(`Takes ${text}.`)
  })

  test("a heading's is text, and HTML for the table of contents", async () => {
    expect((await render('# *A* & $x^2$')).headings).toMatchObject([{ text: 'A & x²', html: `A &amp; ${span('x^2')}` }])
  })
})

test('equations are numbered without a script', async () => {
  const text =
    '$\\eqref{b}$ $\\ref{c}$ $\\eqref{no}$\n\n$$\\begin{align}x\\\\y\\notag\\\\\\begin{matrix}z\\end{matrix}\\label{b}\\end{align}$$\n\n$$w\\tag{A}\\label{c}$$'
  const { html, problems } = await render(text, { math: 'mathml' })
  expect(html.replace(/<[^>]*>|\s/g, '')).toBe('(2)A(???)x(1)yz(2)w(A)')
  expect(problems.map((problem) => written(text, problem))).toEqual(['$\\eqref{no}$'])
})

test.each([
  ['ภาษาไทยเป็นภาษาที่สวยงาม '.repeat(100), 400, 700],
  ['ខ្ញុំស្រឡាញ់អ្នក'.repeat(100), 250, 400],
  ['ሰላም፡ለዓለም፡'.repeat(100), 200, 200],
  ['한국어 단어 '.repeat(100), 200, 200],
])('words are counted in any script, %#', async (text, least, most) => {
  const { words } = await render(text)
  expect(words).toBeGreaterThanOrEqual(least)
  expect(words).toBeLessThanOrEqual(most)
})

test("the footnotes' heading is the site's, as text", async () => {
  expect(await html('a[^b]\n\n[^b]: c', { footnotesLabel: 'Fußnoten <$&>' })).toContain('>Fußnoten &lt;$&amp;></h2>')
})
