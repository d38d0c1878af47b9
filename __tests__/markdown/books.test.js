// Text that is written for GitHub or mdBook.
import { buildPage } from '../support/build.js'
import { html, inline, markdown, render } from './render.js'

const edition = 2

describe('alerts', () => {
  const box = (kind, title, body) =>
    `<div class="markdown-alert markdown-alert-${kind}">\n<p class="markdown-alert-title">${title}</p>\n${body}\n</div>`

  test.each([
    ['> [!NOTE]\n> a', box('note', 'Note', '<p>a</p>')],
    ['> [!tip]  \n> *a*', box('tip', 'Tip', '<p><em>a</em></p>')],
    ['> [!IMPORTANT]\n> `a`', box('important', 'Important', '<p><code>a</code></p>')],
    ['> [!WARNING]\n>\n> a', box('warning', 'Warning', '<p>a</p>')],
    ['> [!CAUTION]\n> - a', box('caution', 'Caution', '<ul>\n<li>a</li>\n</ul>')],
  ])('%j', async (text, expected) => {
    expect(await render(text, { edition })).toMatchObject({ html: `${expected}\n`, summary: 'a' })
  })

  test.each(['> [!NOTE]', '> [!NOTE]*a*', '> [!HINT]\n> a', '> \\[!NOTE]\n> a', '> a\n> [!NOTE]'])(
    '%j stays a quote',
    async (text) => expect(await html(text, { edition })).toMatch(/^<blockquote>/),
  )

  test('are quotes in edition 1', async () => {
    expect(await html('> [!NOTE]\n> a')).toBe('<blockquote>\n<p>[!NOTE]\na</p>\n</blockquote>')
  })

  test('are left to a plugin that draws them', async () => {
    const pluggable = () => (tree) => {
      const [quote] = tree.children
      if (quote.children[0].children[0].value.startsWith('[!NOTE]')) quote.data = { hName: 'aside' }
    }
    const rendered = await markdown({ edition }, [{ owner: 'test', pluggable }])('> [!NOTE]\n> a')
    expect(rendered.html).toBe('<aside>\n<p>[!NOTE]\na</p>\n</aside>\n')
  })
})

describe('highlight: classes', () => {
  const fenced = (info, code) => html(`~~~${info}\n${code}\n~~~`, { highlight: 'classes' })
  const block = (language, code) =>
    `<pre tabindex="0" class="language-${language}"><code class="language-${language}">${code}</code></pre>`

  test('colours by the first word', async () => {
    expect(await fenced('rust,ignore', 'let a')).toBe(block('rust', '<span class="token keyword">let</span> a\n'))
  })

  test('writes other blocks in the same form, as text', async () => {
    expect(await fenced('a"b', '<i>')).toBe(block('a&quot;b', '&lt;i>\n'))
    expect(await fenced('', 'a')).toBe('<pre tabindex="0"><code>a\n</code></pre>')
  })

  test.each(['js title="<a> {1}.js" {2,4-9}', "js{2,4-9} title='<a> {1}.js'"])('%s', async (info) => {
    const comment = (text) => `<span class="token comment">${text}</span>\n`
    const code = `${comment('/* a')}<mark class="line">${comment('b */')}</mark>c\n<mark class="line">d\n</mark>`
    expect(await fenced(info, '/* a\nb */\nc\nd')).toBe(
      `<figure class="code-block"><figcaption>&lt;a> {1}.js</figcaption>${block('js', code)}</figure>`,
    )
  })
})

describe('in a tree', () => {
  const options = { edition, dialect: 'mdbook' }
  const code = async (text, more) => (await html(text, { ...options, ...more })).replace(/<[^>]*>/g, '')

  test("mdBook's hidden lines are left out", async () => {
    const rust = '```rust,ignore\n# fn main() {\n#[a]\n  #\n## b\n# }\n```'
    expect(await code(rust)).toBe('#[a]\n# b\n')
    expect(await code(rust, { dialect: undefined })).toContain('# fn main')
    expect(await code('```sh\n# a\n```')).toBe('# a\n')
    expect(await code('```python,hidelines=!!!\n!!!a\nb\n```')).toBe('b\n')
  })

  test("mdBook's math is math", async () => {
    expect(await inline('\\\\( a_1 * b\\_2 * c \\\\) \\\\[ d \\\\\\\\ e \\\\]', options)).toBe(
      '<span class="math inline">\\(a_1 * b_2 * c\\)</span> <span class="math display">\\[d \\\\ e\\]</span>',
    )
  })

  test('a title for the tab is left out, and nothing is taken for a tag or a wiki link', async () => {
    const { html, problems } = await render('{{#title T}}\n\n#fff [[1]]\n\n[1]: u', options)
    expect([html.trim(), problems]).toEqual(['<p>#fff [<a href="u">1</a>]</p>', []])
  })
})

test("a tree's headings have the anchors that GitHub gives them", async () => {
  const text = '## Lib ![b](c)\n\n<h2 align="center"><a href="d">Install</a></h2>\n\n## Install'
  const { html, headings, links } = await render(text, { dialect: 'mdbook', headingIds: 'github' })
  expect(html).toContain('<span id="lib-"></span></h2>\n<h2 id="install-1" align="center">')
  expect(headings.map(({ id }) => id)).toEqual(['lib', 'install-1', 'install'])
  expect(links.map(({ offset, length }) => text.slice(offset, offset + length))).toEqual(['c', 'd'])
})

test('an action that nothing will fill in stays as it was written, with a warning', async () => {
  const { page, found } = await buildPage(
    '{{ data d.a | markdown }}',
    'a: "By {{ data site.name }}{{ comment b }}"',
    'markdown: { actions: on }',
  )
  expect([page.trim(), found]).toEqual(['<p>By {{ data site.name }}</p>', ['d.yaml:1:4 stray-placeholder']])
})
