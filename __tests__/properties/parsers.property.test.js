import fc from 'fast-check'
import { EditedText } from '../../src/html/edited-text.ts'
import { rewriteHtmlUrls } from '../../src/html/rewrite.ts'
import { scanCss } from '../../src/html/scan-css.ts'
import { scanHtml } from '../../src/html/scan-html.ts'
import { parseDataFile } from '../../src/site/data/data-file.ts'
import { parseFlatYaml } from '../../src/site/data/flat-yaml.ts'
import { parseYaml } from '../../src/site/data/yaml.ts'
import { readFrontMatter, splitFrontMatter } from '../../src/site/front-matter.ts'
import { readDate } from '../../src/source/dates.ts'
import { decodeText } from '../../src/source/decode.ts'
import { Problems } from '../../src/source/problems.ts'
import { SourceFile } from '../../src/source/source-file.ts'
import { dict } from '../../src/source/value.ts'
import { parseTemplate } from '../../src/template/parse.ts'
import { fuzzing, soupOf } from '../support/fuzz.js'

const TEMPLATE = '{{ }} { } ${ \\ ( ) | " . == title data loop if else partial template inline upper d.l x'
  .split(' ')
  .concat(' ', ' ', '\n', '{{ loop d.l ', '{{ else }}')
const DATA = [
  '---',
  '...',
  '\n',
  '\n',
  ' ',
  '  ',
  '\t',
  'a',
  'b: ',
  '- ',
  '? ',
  '"',
  "'",
  '[',
  ']',
  '{',
  '}',
  ',',
  ';',
  '&a ',
  '*a',
  '<<: ',
  '|',
  '#',
  '!!set ',
  '!!omap ',
  '=',
  '.',
  '1',
]
const HTML = [
  '<a',
  '<svg>',
  '<style>',
  '</style>',
  '<script>',
  '<!--',
  '-->',
  '>',
  '/>',
  ' ',
  ' href=',
  ' srcset=',
  ' style=',
  '"',
  "'",
  '/',
  '/a',
  ',',
  '&amp;',
  '&#47;',
  '&',
  'url(',
  ')',
  '\\',
  '\\2f ',
  '@import ',
  '/*',
  '*/',
  '<meta http-equiv=refresh content="0;url=',
]

const check = (arbitraries, holds) =>
  fc.assert(
    fc.asyncProperty(...arbitraries, async (...values) => void (await holds(...values))),
    fuzzing(4),
  )
const expectInside = (text, { offset, length }) =>
  expect(offset >= 0 && length >= 0 && offset + length <= text.length).toBe(true)

test('the template parser never throws, and every position lies inside the file', () =>
  check([soupOf(TEMPLATE), fc.record({ escapes: fc.boolean(), keepUnknown: fc.boolean() })], (text, syntax) => {
    const { template, problems } = parseTemplate(new SourceFile('t', text), syntax)
    for (const { place } of [...problems, ...template.nodes, ...template.filters]) expectInside(text, place)
  }))

test('text with no action is one piece of text', () =>
  check([soupOf(TEMPLATE).map((text) => text.replace(/\{+/g, '{'))], (text) => {
    const { template, problems } = parseTemplate(new SourceFile('t', text), { escapes: false, keepUnknown: false })
    let written = ''
    for (const node of template.nodes)
      node.render({ write: (piece) => (written += piece), chargeSite() {} }, { names: dict({}) })
    expect([written, problems]).toEqual([text, []])
  }))

test('the front matter splitter loses nothing, and front matter is read or reported', () =>
  check([fc.constantFrom('', '---\n', '\n--- \n'), soupOf(DATA)], (opener, rest) => {
    const text = opener + rest
    const split = splitFrontMatter(text)
    if (opener) expect(split.kind).not.toBe('none')
    if (split.kind === 'closed')
      expect([text.slice(0, split.start), text.slice(split.end, split.bodyStart)].join('')).toMatch(/^[\s.-]+$/)
    const problems = new Problems()
    expect(readFrontMatter(new SourceFile('p.md', text), 1, problems) === undefined).toBe(problems.errorCount > 0)
    for (const { place } of problems.list()) expectInside(text, place)
  }))

test('the shortcut for flat front matter gives what the YAML parser gives', async () => {
  const text = soupOf([...'aaaaé111   :#,-?&*!|>%@`[]{}"\'\\\t\u00a0\u2028\ufeff', 'null', 'word'], 4)
  const scalar = fc
    .tuple(fc.constantFrom('', '', '"', "'"), fc.constantFrom('', 'a', 'a', '1'), text)
    .map(([mark, ...parts]) => mark + parts.join('') + mark)
  const value = fc.oneof(
    scalar,
    fc.array(scalar, { maxLength: 2 }).map((items) => `[${items.join(', ')}]`),
  )
  const lines = fc.array(fc.tuple(fc.constantFrom('a: ', 'b-c:  ', 'null: '), value), { minLength: 1, maxLength: 2 })
  let taken = 0
  await check([lines], (pairs) => {
    const file = new SourceFile('p.md', `---\n${pairs.map((pair) => `${pair.join('')}\n`).join('')}---\n`)
    const [start, end, problems] = [4, file.text.length - 4, new Problems()]
    const quick = parseFlatYaml(file, start, end)
    if (!quick) return
    taken++
    expect([parseYaml(file, problems, { start, end }), problems.list()]).toEqual([quick, []])
  })
  expect(taken).toBeGreaterThan(100)
})

test('a data file gives a value or an error inside the file', () =>
  check([fc.constantFrom('yaml', 'json', 'toml', 'csv'), soupOf(DATA, 20)], async (extension, text) => {
    const problems = new Problems()
    const value = await parseDataFile(new SourceFile(`d.${extension}`, text), problems)
    expect(value.kind === 'broken').toBe(problems.errorCount > 0)
    for (const { place } of problems.list()) expectInside(text, place)
  }))

test('the decoder takes any bytes, and leaves no carriage return', () =>
  check([fc.constantFrom('', 'fffe', 'feff', 'efbbbf', 'fffe0000'), fc.uint8Array()], (mark, bytes) => {
    expect(decodeText(Buffer.concat([Buffer.from(mark, 'hex'), bytes])).text).not.toContain('\r')
  }))

test('the decoder gives the same text from every Unicode encoding', () =>
  check([fc.string({ unit: 'grapheme' })], (text) => {
    const marked = `\ufeff${text}`
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(marked),
      Buffer.from(marked, 'utf16le'),
      Buffer.from(marked, 'utf16le').swap16(),
    ]) {
      expect(decodeText(bytes)).toEqual({ text })
    }
  }))

test('a date is read or explained', () =>
  check(
    [soupOf(['2023', '02', '1', '31', '99', '-', '/', ' ', ':', 'T', 'Z', '+', 'Feb', 'pm', '.', ','], 14)],
    (text) => {
      const { date, fault } = readDate(text, { timezone: 'Europe/Paris', language: 'fr' })
      expect(date?.isValid ?? fault.length > 0).toBe(true)
    },
  ))

test.each([
  ['HTML', rewriteHtmlUrls, (text) => scanHtml(text).references],
  ['CSS', (css, rewrite) => new EditedText(css).rewrite(scanCss(css), rewrite).takeEdited(), scanCss],
])('the %s rewriter inserts a prefix and changes nothing else', (_, rewrite, scan) =>
  check([soupOf(HTML)], (text) => {
    const PREFIX = '/PREFIX'
    const prefixed = ({ url }) => (url.startsWith('/') ? PREFIX + url : url)
    for (const { start, end } of scan(text)) expectInside(text, { offset: start, length: end - start })
    const rewritten = rewrite(text, prefixed)
    expect(rewritten.replaceAll(PREFIX, '')).toBe(text)
    expect(scan(rewritten).map(({ url }) => url)).toEqual(scan(text).map(prefixed))
  }),
)
