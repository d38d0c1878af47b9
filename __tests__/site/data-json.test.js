import fc from 'fast-check'
import { parseJson } from '../../src/site/data/json.ts'
import { parseYaml } from '../../src/site/data/yaml.ts'
import { Problems } from '../../src/source/problems.ts'
import { SourceFile } from '../../src/source/source-file.ts'
import { buildSite } from '../support/build.js'

const build = (json) =>
  buildSite({
    'site.yaml': 'pages: [{ path: /, template: t, data: { d: d.json } }]',
    t: '{{ data d | json }}',
    'd.json': json,
  })

test('JSON gives the values and places that the YAML parser gives', () => {
  const check = (json, indent) => {
    const file = new SourceFile('d.json', JSON.stringify(json, null, indent))
    expect(parseJson(file, new Problems())).toEqual(parseYaml(file, new Problems(), { format: 'JSON' }))
  }
  fc.assert(fc.property(fc.jsonValue(), fc.constantFrom(0, 2), check), { seed: 1, numRuns: 300 })
})

test('keys keep their order, and a repeated one earns a warning', async () => {
  expect(await build('{"b": 1, "2": 2,\n"b": 3}')).toMatchObject({
    out: { 'index.html': '{"b":3,"2":2}' },
    found: ['d.json:2:1 duplicate-key'],
  })
})

test('a last comma is forgiven', async () => {
  expect(await build('[1, 2,]')).toMatchObject({ out: { 'index.html': '[1,2]' }, found: [] })
})

test.each([
  ['{\n  "a": "http://x/*",\n  // Why\n  "b": 1\n}', '3:3', 'a comment'],
  ['/* Why */\n{\n"a": 1\n}', '1:1', 'a comment'],
  ['```json\n{\n"a": 1\n}\n```\n', '1:1', 'a Markdown code fence'],
])('%j is refused for its true cause', async (json, place, cause) => {
  const { found, messages } = await build(json)
  expect([found, messages[0]]).toEqual([[`d.json:${place} data-syntax`], expect.stringContaining(cause)])
})

test('JSON that nests too deep is refused', async () => {
  expect((await build('['.repeat(5000) + ']'.repeat(5000))).found).toEqual(['d.json:1:102 too-deep'])
})
