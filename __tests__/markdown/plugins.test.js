import remarkDirective from 'remark-directive'
import noUndefinedReferences from 'remark-lint-no-undefined-references'
import { RemarkPluginError } from '../../src/markdown/types.ts'
import { lineOf, markdown, PARSERS, written } from './render.js'

function eachNode(node, visit) {
  visit(node)
  node.children?.forEach((child) => eachNode(child, visit))
}

const visiting = (visit) => () => (tree, file) => eachNode(tree, (node) => visit(node, file))

describe.each(PARSERS)('with the %s parser', (parser) => {
  const using = (...pluggables) =>
    markdown(
      { parser },
      pluggables.map((pluggable, index) => ({ pluggable, owner: `plugin-${index}` })),
    )

  test('runs plugins in order, with options, async or in a preset', async () => {
    const append = (text) => (tree) => void tree.children[0].children.push({ type: 'text', value: text })
    const later = () => async (tree) => append('c')(await Promise.resolve(tree))
    expect((await using([append, 'b'], { plugins: [later] })('a')).html).toBe('<p>abc</p>\n')
  })

  test('lets a plugin add syntax, in a long post too', async () => {
    const asides = visiting((node) => node.type === 'containerDirective' && (node.data = { hName: 'aside' }))
    const { html } = await using(remarkDirective, asides)(':::note\n#tag :joy: $x$\n\nb\n:::\n\nc\n\n'.repeat(100))
    const aside =
      '<aside><p><span class="hashtag">#tag</span> 😂 <span class="math inline">\\(x\\)</span></p><p>b</p></aside>'
    expect(html).toBe(`${aside}\n<p>c</p>\n`.repeat(100))
  })

  test("turns a lint rule's messages into problems at their place", async () => {
    const text = '😀 [[wiki]] [defined]\n\n> - a\n>   b [missing]\n\n[defined]: /a'
    const { problems } = await using(noUndefinedReferences)(text)
    expect(problems).toMatchObject([{ severity: 'warning', code: 'plugin-message' }])
    expect(written(text, problems[0])).toBe('[missing]')
    expect(problems[0].hint).toContain('no-undefined-references')
    expect((await using([noUndefinedReferences, ['error']])(text)).problems[0].severity).toBe('error')
  })

  test('places a message by line and column, and takes `fail` as an error', async () => {
    const complain = () => (_tree, file) => {
      file.message(file.path, { line: 3, column: 2 })
      file.message('nowhere')
      file.fail('stop', { line: 99, column: 1 })
    }
    const { problems } = await using(complain)('a\n\nbc')
    expect(problems.map(({ severity, cause, offset }) => [severity, cause, offset])).toEqual([
      ['warning', 'posts/a.md', 4],
      ['warning', 'nowhere', 0],
      ['error', 'stop', 5],
    ])
  })

  test('shows plugins code, math and heading ids, and finishes what they add', async () => {
    const seen = []
    const change = () => (tree) => {
      seen.push(...tree.children.map((node) => node.data?.hProperties.id ?? node.type))
      tree.children.push({ type: 'heading', depth: 2, children: [{ type: 'text', value: 'A' }] })
      tree.children.push({ type: 'code', lang: 'js', value: 'let b' })
    }
    const { html, headings } = await using(change)('# A\n\n```js\n1\n```\n\n$$\nx\n$$')
    expect(seen).toEqual(['a', 'code', 'math'])
    expect(headings.map(({ id }) => id)).toEqual(['a', 'a-1'])
    expect(html).toContain('>let</span> b')
  })

  test('lists the links that a plugin changes or adds', async () => {
    const relink = visiting((node) => {
      if (node.type === 'link') node.url = 'new.html'
      if (node.type === 'emphasis') node.data = { hName: 'img', hProperties: { src: 'i.png' } }
    })
    const text = 'a\n\n[b](old.html)\n\n*c*'
    const { links } = await using(relink)(text)
    expect(links.map((link) => [link.url, lineOf(text, link)])).toEqual([
      ['new.html', 3],
      ['i.png', 5],
    ])
  })

  const cause = new Error('broken')
  const fail = () => {
    throw cause
  }
  function brokenParser() {
    this.parser = fail
  }

  test.each([
    ['as it attaches', fail],
    ['as it runs', () => fail],
    ['later', () => () => Promise.reject(cause)],
    ['as it parses', brokenParser],
  ])('names the plugin that fails %s', async (_when, plugin) => {
    const error = await using(visiting(Boolean), plugin, visiting(Boolean))('a').catch((error) => error)
    expect(error).toBeInstanceOf(RemarkPluginError)
    expect(error).toMatchObject({ owner: 'plugin-1', cause })
  })
})
