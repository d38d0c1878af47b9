import { visitElements } from '../../src/html/elements.ts'
import { textOfHtml } from '../../src/html/text.ts'

/** The page with every element's end marked. */
function nesting(html) {
  let shown = ''
  visitElements(html, {
    open: ({ name }) => (shown += `${name}(`),
    close: (_, start, end) => (shown += start < end ? ')' : ']'),
    text: (start, end) => (shown += html.slice(start, end)),
    comment: () => (shown += '!'),
  })
  return shown
}

test.each([
  ['<p>a<p>b<div>c</div>', 'p(a]p(b]div(c)'],
  ['<ul><li><p>a<li>b<ul><li>c</ul></ul>', 'ul(li(p(a]]li(bul(li(c])])'],
  ['<table><tr><td>a<td>b<tr><th>c</table>', 'table(tr(td(a]td(b]]tr(th(c]])'],
  ['<b>a</i><br>b<!-- </b> -->', 'b(abr(]b!]'],
  ['<div/>a</div><svg><g/>b</svg><math><mspace/></math>', 'div(a)svg(g(]b)math(mspace(])'],
  ['<script><b></script>', 'script(<b>)'],
])('%s nests as a browser nests it', (html, expected) => expect(nesting(html)).toBe(expected))

test('many stray end tags in a deep page are passed over', () => {
  expect(nesting('<b>'.repeat(200_000) + '</i>'.repeat(200_000))).toHaveLength(600_000)
})

test.each([
  ['<h1>Install<br>Guide</h1>', 'Install Guide'],
  ['<p>a</p><p>b</p><ul><li>c<li>d</ul>', 'a b c d'],
  ['un<b>believ</b>able', 'unbelievable'],
  ['a <script>"<p>"</script><style>b{}</style><!-- c -->&lt;d&gt; &amp;amp;', 'a <d> &amp;'],
  ['<math><mi>x</mi><annotation>\\x</annotation></math> < 2', 'x < 2'],
])('the text of %s', (html, text) => expect(textOfHtml(html)).toBe(text))
