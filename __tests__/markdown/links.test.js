import { render, written } from './render.js'

async function links(text, options) {
  return (await render(text, options)).links.map((link) => [link.tag, link.url, written(text, link)])
}

test('places each link at its URL', async () => {
  expect(await links('😀 [a.md\nb](a.md "a.md") ![c](<d é.png>) [[e]] www.f.gh [i]\n\n[i]: /j')).toEqual([
    ['a', 'a.md', 'a.md'],
    ['img', 'd%20%C3%A9.png', 'd é.png'],
    ['a', 'e.html', '[[e]]'],
    ['a', 'http://www.f.gh', 'www.f.gh'],
    ['a', '/j', '/j'],
  ])
  expect((await render('[a\n](a)')).links[0].offset).toBe(5)
})

test('finds those of raw HTML, within quotes and lists too', async () => {
  const text = '> - <div>\n>   <img srcset="a.png 1x, b.png 2x">\n>   <a href="c?d&amp;e">'
  expect(await links(text)).toEqual([
    ['img', 'a.png', 'a.png'],
    ['img', 'b.png', 'b.png'],
    ['a', 'c?d&e', 'c?d&amp;e'],
  ])
})

test('places one that a value wrote at its placeholder', async () => {
  const text = 'a {{ data post.link }}\n\n<img alt="{{ data post.url }}" src="{{ data post.url }}" srcset="z.png">'
  expect(await links(text, { values: { link: '<a href="x">', url: 'y.png' } })).toEqual([
    ['a', 'x', '{{ data post.link }}'],
    ['img', 'y.png', '{{ data post.url }}'],
    ['img', 'z.png', 'z.png'],
  ])
})

test('leaves out those that are not in the page', async () => {
  expect(await links('`[a](b)` <!-- <a href="c"> -->\n\n[^unused]: [d](e)\n\n[unused]: f')).toEqual([])
})

test('places a bare URL that remark finds late', async () => {
  expect(await links('[a &amp; www.b.cd')).toEqual([['a', 'http://www.b.cd', 'www.b.cd']])
})
