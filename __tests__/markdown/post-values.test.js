import { html, inline, render, written } from './render.js'

const values = { title: '*A* <b>#b</b> {{ data post.title }}', 'a._b_': 'nested', cover: 'c.png', name: 'R&amp;D' }

test('writes a value as it is, and reads nothing in it', async () => {
  expect(await inline('{{ data post.title }}, {{data post.a._b_}}', { values })).toBe(`${values.title}, nested`)
})

test('works in headings, raw HTML, titles and the text of images', async () => {
  expect((await render('# {{ data post.name }}', { values })).headings[0].text).toBe('R&D')
  expect(await html('<img src="{{ data post.cover }}">', { values })).toBe('<img src="c.png">')
  expect(await inline('![{{ data post.name }}](a "{{ data post.cover }}")', { values })).toBe(
    '<img src="a" alt="R&amp;D" title="c.png">',
  )
})

test('leaves every other pair of braces', async () => {
  const text = '{{ title }} {{ data global.a }} }} {{ data post.name | upper }} {{'
  expect(await render(text, { values })).toMatchObject({ html: `<p>${text}</p>\n`, unknownKeys: [] })
})

test('does nothing without values', async () => {
  expect(await render('{{ data post.name }}')).toMatchObject({ html: '<p>{{ data post.name }}</p>\n', unknownKeys: [] })
})

test('names each missing key at its place', async () => {
  const text = '😀 &amp; {{ data post.one }}\n\n> <div>\n> {{ data post.name }} {{  data post.t.wo }}'
  const { unknownKeys } = await render(text, { values })
  expect(unknownKeys.map((missing) => [missing.key, written(text, missing)])).toEqual([
    ['one', 'post.one'],
    ['t.wo', 'post.t.wo'],
  ])
})
