// Emoji, wiki links and hashtags.
import { html, inline } from './render.js'

const tag = (name) => `<span class="hashtag">${name}</span>`

test.each([
  [':joy: :+1::white_check_mark:', '😂 👍✅'],
  [':nope:joy: :constructor: 10:30:15', ':nope😂 :constructor: 10:30:15'],
  ['[:joy:](a)', '<a href="a">😂</a>'],
  ['http://a.bc/:joy:/d', '<a href="http://a.bc/:joy:/d">http://a.bc/:joy:/d</a>'],
])('emoji: %j', async (text, expected) => {
  expect(await inline(text)).toBe(expected)
})

test.each([
  ['[[page]]', '<a href="page.html">page</a>'],
  ['[[page|a <label>]]', '<a href="page.html">a &lt;label></a>'],
  ['[[page#part]]', '<a href="page.html#part">page#part</a>'],
  ['[[#part]]', '<a href="#part">#part</a>'],
  ['[[dir/Café 100%?]]', '<a href="dir/Caf%C3%A9%20100%25%3F.html">dir/Café 100%?</a>'],
  ['[[__init__]] *b*', '<a href="__init__.html">__init__</a> <em>b</em>'],
  ['[[javascript:x]]', '<a href="javascript%3Ax.html">javascript:x</a>'],
  ['[[a]]\n\n[a]: /defined', '<a href="a.html">a</a>'],
  ['![[x]] ![[#y]]', '![[x]] ![[#y]]'],
  ['[[]] [[a|]] [[a\nb]] [[1], [2]]', '[[]] [[a|]] [[a\nb]] [[1], [2]]'],
  ['[see [[a]]](b)', '<a href="b">see [[a]]</a>'],
])('wiki links: %j', async (text, expected) => {
  expect(await inline(text)).toBe(expected)
})

test('a wiki link in a table escapes its bar', async () => {
  expect(await html('| [[a\\|b]] |\n| - |')).toContain('<th><a href="a.html">b</a></th>')
})

test.each([
  ['#tag, (#tag/sub) #été-2_b.', `${tag('#tag')}, (${tag('#tag/sub')}) ${tag('#été-2_b')}.`],
  ['**#a** _#b_\n#1st', `<strong>${tag('#a')}</strong> <em>${tag('#b')}</em>\n${tag('#1st')}`],
  ['#123 a#b é#c C# a/#d ##e', '#123 a#b é#c C# a/#d ##e'],
  ['**a**#b &#xA9;', '<strong>a</strong>#b ©'],
])('hashtags: %j', async (text, expected) => {
  expect(await inline(text)).toBe(expected)
})

describe.each([':joy:', '[[a]]', '#a', '{{ data post.a }}'])('%s stays as it is', (syntax) => {
  const options = { values: { a: 'value' } }

  test('in code and math', async () => {
    expect(await inline(`\`${syntax}\``, options)).toBe(`<code>${syntax}</code>`)
    expect(await html(`    ${syntax}`, options)).toContain(syntax)
    expect(await inline(`$${syntax}$`, options)).toContain(`\\(${syntax}\\)`)
  })

  test('after a backslash, and written with an entity', async () => {
    expect(await inline(`\\${syntax}`, options)).toBe(syntax)
    expect(await inline(`&#${syntax.charCodeAt(0)};${syntax.slice(1)}`, options)).toBe(syntax)
  })

  test('but not after an escaped backslash, an entity or a quote mark', async () => {
    const alone = await inline(syntax, options)
    expect(alone).not.toBe(syntax)
    expect(await html(`> \\\\ &copy; 😀\n>   \\* ${syntax} z`, options)).toContain(`\\ © 😀\n* ${alone} z`)
  })
})
