import { html, render } from './render.js'

const ids = async (text, options) => (await render(text, options)).headings.map(({ id }) => id)

test.each([
  ['## B+ Trees & `code`', 'b-trees--code'],
  ['# snake_case and-dash', 'snake-case-and-dash'],
  ['# [Link](http://a.b/c) *x*', 'linkhttpabc-x'],
  ['# Café $x^2$ :joy:', 'caf-x2-joy'],
  ['# A &amp; B ##', 'a-amp-b'],
  ['# 日本語', 'heading'],
  ['#', 'heading'],
  ['> First\n> Last line\n> ---', 'last-line'],
])("Goo's id of %j is %s", async (text, id) => {
  expect(await ids(text)).toEqual([id])
})

test.each([
  ['## B+ Trees & `code`', 'b-trees--code'],
  ['# snake_case Café 日本語', 'snake_case-café-日本語'],
  ['# [Link](http://a.b/c) <b>x</b>', 'link-x'],
  ['# :rocket: Launch', 'rocket-launch'],
  ['# ?', 'heading'],
])("GitHub's id of %j is %s", async (text, id) => {
  expect(await ids(text, { headingIds: 'github' })).toEqual([id])
})

test.each(['goo', 'github'])('numbers repeats without a clash (%s)', async (headingIds) => {
  expect(await ids('# a\n# a-1\n# a\n# b\n# c {#b}', { headingIds })).toEqual(['a', 'a-1', 'a-2', 'b-1', 'b'])
})

test('lists headings as plain text', async () => {
  expect((await render('## *A* `<b>` &amp; c {#x}')).headings).toEqual([{ level: 2, id: 'x', text: 'A <b> & c' }])
})

test.each([
  ['## Title {#id .class key=value}', '<h2 id="id" class="class" key="value">Title</h2>'],
  ['## *T* {.a .b class=c} ##', '<h2 class="a b c" id="t"><em>T</em></h2>'],
  ['T {data-x="a \'b\' & c" title=_u_}\n===', '<h1 data-x="a &#x27;b&#x27; &amp; c" title="_u_" id="t">T</h1>'],
  ['## Sets {a, b}', '<h2 id="sets-a-b">Sets {a, b}</h2>'],
  ['## T \\{.a}', '<h2 id="t-a">T {.a}</h2>'],
  ['## T `{.a}`', '<h2 id="t-a">T <code>{.a}</code></h2>'],
  ['## {.a} T', '<h2 id="a-t">{.a} T</h2>'],
])('attributes: %j', async (text, expected) => {
  expect(await html(text)).toBe(expected)
})
