/* global DOMParser */
import fc from 'fast-check'
import { browserTest, newPage } from '../support/browser.js'
import { fuzzing, soupOf } from '../support/fuzz.js'
import { marked, reading } from './support.js'

// A page and its edit are drawn together: most parts are in both, and some in one only or different in each.
const same = (html) => [html, html]
const joined = (parts) => [0, 1].map((side) => parts.map((part) => part[side]).join(''))
const edited = (part) =>
  fc.oneof(
    { weight: 7, arbitrary: part },
    part.map(([old]) => [old, '']),
    part.map(([, current]) => ['', current]),
  )
const some = (part, maxLength) => fc.array(edited(part), { minLength: 1, maxLength }).map(joined)
const inside = (names, content) =>
  fc
    .tuple(fc.constantFrom(...names), fc.constantFrom(...names), fc.nat(9), content)
    .map(([a, b, chance, sides]) => [a, chance ? a : b].map((name, side) => `<${name}>${sides[side]}</${name}>`))

const WORDS = [
  'the ',
  'cat ',
  'sat ',
  'yes',
  'no ',
  'elephant ',
  ', ',
  ' ',
  '\n',
  '&amp;',
  '&lt;b&gt; ',
  '&copy ',
  '&nbsp;',
]
const OTHERS = [
  '日本語の文',
  'é',
  '👩‍🔬',
  '<br>',
  '<img src="a.png">',
  '<img src="b.png">',
  '\\(x &lt; y\\)',
  '<!-- a -->',
]
const FORMULAS = ['x', 'y'].map((name) => `<math><mfrac><mi>${name}</mi><mn>2</mn></mfrac></math>`)
const word = fc.constantFrom(...WORDS, ...WORDS, ...OTHERS, ...FORMULAS, '<script>1<2</script>').map(same)
const text = some(fc.oneof({ weight: 6, arbitrary: word }, inside(['em', 'code', 'del', 'ins'], some(word, 3))), 8)
const cell = fc.oneof(inside(['td'], text), fc.constant(same('<td></td>')))
const row = inside(['tr'], fc.tuple(cell, cell, cell).map(joined))
const { blocks } = fc.letrec((tie) => ({
  blocks: some(tie('block'), 4),
  block: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: inside(['p', 'h2', 'pre'], text) },
    text,
    inside(['table'], inside(['tbody'], some(row, 4))),
    inside(['ul', 'ol'], some(inside(['li'], fc.oneof(text, tie('blocks'))), 4)),
    inside(['div', 'blockquote', 'section'], tie('blocks')),
  ),
}))
const pages = blocks.map((sides) => sides.map((html) => `<!doctype html><html><body>${html}</body></html>`))

test('dropping the insertions gives the old text, and dropping the deletions the new', () => {
  fc.assert(
    fc.property(pages, ([old, current]) => {
      const html = marked(old, current)
      expect(reading(html, 'ins')).toBe(reading(old))
      expect(reading(html, 'del')).toBe(reading(current))
    }),
    fuzzing(2),
  )
})

test('a page of broken HTML keeps every character of its own, in order', () => {
  const pieces = ['<p>', '</p>', '<li>', '<td>', '<tr>', '</div >', '<div/>', '<a href=x>', '</a>', '<svg>', '</br>']
  const soup = soupOf(
    [...pieces, '<title>', '<form>', '<!--', '<b', '&amp', 'one ', 'two ', '<pre>', '<img>', '</>'],
    20,
  )
  fc.assert(
    fc.property(soup, soup, (old, current) => {
      const html = marked(old, current)
      let at = 0
      for (const character of current.split('')) expect((at = html.indexOf(character, at) + 1)).toBeGreaterThan(0)
      expect(marked(current, current)).toBe(current)
    }),
    fuzzing(),
  )
})

browserTest('a browser finds the marks where they were written, and every row as long as before', async () => {
  const samples = fc.sample(pages, fuzzing()).map(([old, current]) => [old, current, marked(old, current)])
  const page = await newPage()
  const faults = await page.evaluate((samples) => {
    const parse = (html) => new DOMParser().parseFromString(html, 'text/html').body
    const without = (html, selector) => {
      const body = parse(html)
      for (const each of body.querySelectorAll(`${selector}, script`)) each.remove()
      return body.textContent.replace(/\s/g, '')
    }
    const MISPLACED = ':is(ul, ol) > :not(li), :not(ul, ol) > li, tr > :not(td), math [data-goo], [data-goo] [data-goo]'
    return samples.filter(
      ([old, current, html]) =>
        without(html, 'ins[data-goo]') !== without(old, 'script') ||
        without(html, 'del[data-goo]') !== without(current, 'script') ||
        parse(html).querySelector(MISPLACED) ||
        [...parse(html).querySelectorAll('tr')].some(({ cells }) => cells.length !== 3),
    )
  }, samples)
  expect(faults.sort((a, b) => a[2].length - b[2].length).slice(0, 1)).toEqual([])
})
