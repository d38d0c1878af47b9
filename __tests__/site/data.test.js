import { buildPage, buildSite, render } from '../support/build.js'

const withData = (name, data, template) =>
  buildSite({ 'site.yaml': `pages:\n  - { path: /, template: t, data: { d: ${name} } }\n`, t: template, [name]: data })
const page = async (...args) => {
  const { out, messages } = await withData(...args)
  expect(messages).toEqual([])
  return out['index.html']
}

test.each(['1.10', '007', 'no', 'True', '2021-03-04', '1e3', '12345678901234567890', '0x1F', '.inf', '12:30'])(
  '%s prints as typed',
  async (typed) => {
    expect(await render('{{ data d.v }}', `v: ${typed}`)).toBe(typed)
  },
)

test('empty and null print nothing, unless quoted', async () => {
  expect(await render('{{ template [${d.a}${d.b}${d.c}|${d.e}] }}', 'a:\nb: null\nc: ~\ne: "null"')).toBe('[|null]')
})

test('any word is an ordinary key', async () => {
  const keys = [
    'n',
    'y',
    'on',
    '2021',
    'null',
    'shopping-list',
    'a_b',
    'größe',
    '名前',
    'constructor',
    '__proto__',
    'first name',
  ]
  const template = keys.map((key) => `{{ data d.${key} }}`).join()
  expect(await render(template, keys.map((key, index) => `${key}: ${index}`).join('\n'))).toBe([...keys.keys()].join())
})

test.each(['d.constructor', 'd.__proto__', 'd.l.length', 'd.s.length', 'constructor', 'toString'])(
  '%s reaches nothing in JavaScript',
  async (path) => {
    expect((await buildPage(`{{ data ${path} }}`, 'l: [a]\ns: a')).found).toEqual(['home.tmpl:1:9 unknown-key'])
  },
)

test('a file may be a list, and a list has indexes', async () => {
  expect(await render('{{ data d.1.a }}{{ loop d ${a} }}', '- a: x\n- a: y')).toBe('yxy')
})

test('anchors and merges work, with own keys and earlier merges first', async () => {
  const data = 'a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: 2 }\nc:\n  x: 3\n  <<: [*a, *b]\n  z: 4\ne: *a'
  expect(await render('{{ template ${d.c.x}${d.c.y}${d.c.z}${d.e.x} }}', data)).toBe('3141')
})

test('of a repeated key the last wins, with a warning', async () => {
  expect(await buildPage('{{ data d.a }}', 'a: 1\nb: 2\na: 3')).toMatchObject({
    page: '3',
    found: ['d.yaml:3:1 duplicate-key'],
  })
})

test.each([
  ['l:\n  - a: "one\n  two"\n    b: c\n  - a: d\n', '2:8', '{"l":[{"a":"one two","b":"c"},{"a":"d"}]}'],
  ["a: 'one\ntwo'\nb: c", '1:4', '{"a":"one two","b":"c"}'],
  ['m:\n  a: [\n  x,\ny\n]\n  b: c\nn: d', '2:6', '{"m":{"a":["x","y"],"b":"c"},"n":"d"}'],
])('%j is read as the Go program reads it, with a warning', async (data, place, page) => {
  expect(await buildPage('{{ data d | json }}', data)).toMatchObject({ page, found: [`d.yaml:${place} loose-indent`] })
})

test('a second document is not dropped silently, but a closing --- is fine', async () => {
  expect(await buildPage('{{ data d.a }}', 'a: 1\n---\na: 2')).toMatchObject({
    page: '1',
    found: ['d.yaml:2:1 ignored-input'],
  })
  expect(await render('{{ data d.a }}', '---\na: 1\n---\n')).toBe('1')
})

test.each([
  ['d.yaml', 'a: 1\nb: x: y', 2],
  ['d.yaml', 'a: 1\nb: *nope', 2],
  ['d.yaml', 'a: &a\n  b: *a', 2],
  ['d.yaml', 'a: 1\nb: {{ x }}', 2],
  ['d.json', '{\n"a": 1\n"b": 2}', 2],
  ['d.json', '{\n"a": nope}', 2],
  ['d.toml', 'a = 1\nb = \n', 2],
  ['d.csv', 'a,b\n1,2\n"3,4\n', 3],
  ['d.csv', 'a,b\n1,2\n\n3,4,5\n', 4],
])('a fault in %s (%j) is one error on line %i', async (name, data, line) => {
  const { diagnostics } = await withData(name, data, '{{ data d.a }}{{ loop d.b x }}')
  expect(diagnostics).toMatchObject([{ file: name, line, code: 'data-syntax' }])
})

test('JSON and TOML keep scalars as typed', async () => {
  const template = '{{ template ${d.a} ${d.t.big} ${d.l.1.x} }}'
  expect(
    await page('d.json', '{"a":1.10,"t":{"big":12345678901234567890},"l":[{"x":null},{"x":"\\u00e9"}]}', template),
  ).toBe('1.10 12345678901234567890 é')
  expect(await page('d.toml', 'a = 1.10\n[t]\nbig = 2021-03-04\n[[l]]\n[[l]]\nx = "é"', template)).toBe(
    '1.10 2021-03-04 é',
  )
})

test.each([
  ['d.csv', 'First Name,n\n"a, b",1.50\n\n,\nc,007\n'],
  ['d.csv', 'First Name;n\r\na, b;1.50\r\n;\r\nc;007'],
  ['d.csv', 'sep=;\nFirst Name;n;\na, b;1.50;\nc;007;'],
  ['d.csv', 'First Name; n\na, b; 1.50\nc; 007'],
  ['d.csv', 'First Name\tn\na, b\t1.50\nc\t007'],
  ['d.tsv', '\nFirst Name \tn\na, b\t1.50\nc\t007'],
])('%s holding %j is a list of rows', async (name, data) => {
  expect(await page(name, data, '{{ loop d [${First Name}=${n}] }}')).toBe('[a, b=1.50][c=007]')
})
