import fc from 'fast-check'
import { Tokenizer } from 'htmlparser2'
import { scanHtml } from '../../src/html/scan-html.ts'
import { visitTags } from '../../src/html/tags.ts'
import { fuzzing } from '../support/fuzz.js'

/** The start tags, end tags and CSS that htmlparser2 finds. */
function byLibrary(html) {
  const found = []
  let tag, attribute, value, inStyle
  let svgDepth = 0
  const endTag = (isSelfClosed) => (last) => {
    if (tag.name === 'svg' && !isSelfClosed) svgDepth++
    inStyle = tag.name === 'style' && !(isSelfClosed && svgDepth > 0)
    found.push([tag.name, tag.start, last + 1, [...tag.attributes]])
  }
  const text = (start, end, closer = 0) => inStyle && found.push(...html.slice(start, end - closer))
  const handlers = {
    onopentagname: (start, end) =>
      (tag = { name: html.slice(start, end).toLowerCase(), start: start - 1, attributes: new Map() }),
    onattribname: (start, end) => ([attribute, value] = [html.slice(start, end).toLowerCase(), '']),
    onattribdata: (start, end) => (value += html.slice(start, end)),
    onattribend: () => tag.attributes.has(attribute) || tag.attributes.set(attribute, value),
    onopentagend: endTag(false),
    onselfclosingtag: endTag(true),
    onclosetag(start, end) {
      const name = html.slice(start, end).toLowerCase()
      inStyle = false
      if (name === 'svg' && svgDepth > 0) svgDepth--
      found.push([name])
    },
    ontext: text,
    oncdata: text,
    isInForeignContext: () => svgDepth > 0,
  }
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    new Proxy(handlers, { get: (_, name) => handlers[name] ?? (() => {}) }),
  )
  tokenizer.write(html)
  tokenizer.end()
  return found
}

function byUs(html, skipsPlainTags) {
  const found = []
  visitTags(html, {
    skipsPlainTags,
    tag: ({ name, start, end, attributes }) =>
      found.push([name, start, end, [...attributes].map(([key, range]) => [key, html.slice(range.start, range.end)])]),
    close: (name) => found.push([name]),
    style: (start, end) => found.push(...html.slice(start, end)),
  })
  return found
}

const PIECES =
  `<a|<A|<p|<p>|</p>|<span style="color:#fff">|<b class="x y">|<svg|<svg>|</svg>|<style|<style>|</style>|</STYLE |<script>|</script>|<scripts>
|<title|</title>|<textarea>|</textarea>|<plaintext>|<!--|-->|--!>|-|<![CDATA[|]]>|<!doctype|<!|<?|</|<|>|>|/>|/| | |=|="|"|'| href| id=| style="|url(a)|x|é|&amp;`.split(
    '|',
  )
// A last `>` with quotes of both kinds: htmlparser2 is its own judge of a tag that the text cuts short.
const pages = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' })
  .map((pieces) => `${pieces.join('')}x>"'>"'>`)

test('finds the tags that htmlparser2 does', () => {
  fc.assert(
    fc.property(pages, (html) => void expect(byUs(html)).toEqual(byLibrary(html))),
    fuzzing(6),
  )
})

test('passes over no tag with a URL or an id, and no CSS', () => {
  const telling = (found) =>
    found.filter(
      (each) => !Array.isArray(each) || each[3]?.some(([name, value]) => !/class|style/.test(name) || /\(/.test(value)),
    )
  fc.assert(
    fc.property(pages, (html) => void expect(telling(byUs(html, true))).toEqual(telling(byUs(html)))),
    fuzzing(6),
  )
})

test.each(['<a ', '<a b="', '<!--', '<![CDATA[', '</a', '<', '<a b', ' b', '<style>'])(
  'reads a long run of %s',
  (piece) => {
    expect(scanHtml(`<a href="/a"><i${piece.repeat(500_000)}`).references).toMatchObject([{ url: '/a' }])
  },
)
