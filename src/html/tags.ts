// HTML's tokenizer as regular expressions. htmlparser2's takes a character at a time, which was a tenth of a real
// book's build. The tests hold this one to it.
import { decodeHTMLAttribute } from 'entities/decode'
import { decodeEntities, type Decoded } from './reference.ts'

export interface StartTag {
  /** In lower case. */
  name: string
  /** Offsets of its `<` and past its `>`. */
  start: number
  end: number
  /** It ends in `/>`, which closes it only in SVG and MathML. */
  isSelfClosed: boolean
  /** By lower-case name, as written. Of a repeated attribute a browser keeps the first. */
  attributes: ReadonlyMap<string, { start: number; end: number }>
}

export interface TextVisitor {
  /** What stands between tags, entities undecoded. */
  text?(start: number, end: number): void
  /** A comment, doctype, CDATA section or processing instruction. */
  comment?(start: number, end: number): void
}

interface Visitor extends TextVisitor {
  /** Lets the scan pass over most tags: those that hold no URL and no id, and are no heading's. Not for use with `text`. */
  skipsPlainTags?: boolean
  /** Ends the scan once it is set. */
  isDone?: boolean
  tag(tag: StartTag): void
  close?(name: string, start: number, end: number): void
  /** The text of a `<style>` element. */
  style?(start: number, end: number): void
}

const SPACE = '\\t\\n\\f\\r '
/** Elements whose content is text, whatever it looks like. */
const RAW = ['iframe', 'noembed', 'noframes', 'script', 'style', 'textarea', 'title', 'xmp']
const RAW_ENDS = new Map(RAW.map((name) => [name, new RegExp(`</${name}[${SPACE}/>]`, 'gi')])).set('plaintext', /$/g)

const COMMENT = '!--(?:-?>|[^]*?(?:--!?>|$))'
const CDATA = '!\\[CDATA\\[([^]*?)(?:\\]\\]>|$)'
const AFTER_BRACKET = `(?:([a-zA-Z][^${SPACE}/>]*)|/([a-zA-Z][^${SPACE}/>]*)[^>]*>?|${COMMENT}|${CDATA}|[!?/][^>]*>?)`
const PLAIN = `(?!/?(?:${[...RAW_ENDS.keys(), 'svg', 'h[1-6]'].join('|')}))/?[a-z][a-z\\d]*(?: (?:class|style)="[\\w #:;.-]*")?>`
const MARKUP = new RegExp(`<${AFTER_BRACKET}`, 'g')
const MARKUP_LESS_PLAIN = new RegExp(`<(?!${PLAIN})${AFTER_BRACKET}`, 'g')
const ATTRIBUTE = new RegExp(
  `([${SPACE}/]*)(?:(>)|$|([^][^${SPACE}/>=]*)(?:[${SPACE}]*=[${SPACE}]*(?:"([^"]*)"?|'([^']*)'?|([^${SPACE}>]*)))?)`,
  'y',
)
const NO_ATTRIBUTES: StartTag['attributes'] = new Map()

/** Visits the tags that a browser would see: none in comments, scripts or `<textarea>`. */
export function visitTags(html: string, visitor: Visitor): void {
  let inStyle = false
  let svgDepth = 0
  for (let at = 0; !visitor.isDone;) {
    const markup: RegExp = visitor.skipsPlainTags && !inStyle ? MARKUP_LESS_PLAIN : MARKUP
    markup.lastIndex = at
    const found = markup.exec(html)
    const textEnd = found?.index ?? html.length
    if (textEnd > at) visitText(at, textEnd)
    if (!found) return
    // Not `lastIndex`: a visitor may have scanned another text by now.
    at = found.index + found[0].length
    if (found[1]) {
      const tag = readTag(html, found[1].toLowerCase(), found.index, at)
      if (!tag) return
      // In SVG, `<title/>` and `<style/>` close themselves instead of swallowing the rest of the page.
      const rawEnd = svgDepth === 0 && RAW_ENDS.get(tag.name)
      if (tag.name === 'svg' && !tag.isSelfClosed) svgDepth++
      inStyle = tag.name === 'style' && !(tag.isSelfClosed && svgDepth > 0)
      visitor.tag(tag)
      at = tag.end
      if (!rawEnd) continue
      rawEnd.lastIndex = at
      at = rawEnd.exec(html)?.index ?? html.length
      if (at > tag.end) visitText(tag.end, at)
    } else if (found[2]) {
      const name = found[2].toLowerCase()
      inStyle = false
      if (name === 'svg' && svgDepth > 0) svgDepth--
      visitor.close?.(name, found.index, at)
    } else if (found[3] !== undefined && inStyle && found[0].endsWith(']]>')) {
      visitor.style?.(at - 3 - found[3].length, at - 3)
    } else visitor.comment?.(found.index, at)
  }

  function visitText(start: number, end: number): void {
    if (inStyle) visitor.style?.(start, end)
    visitor.text?.(start, end)
  }
}

/** Reads a start tag on from the end of its name. Nothing if the text ends first. */
function readTag(html: string, name: string, start: number, at: number): StartTag | undefined {
  if (html[at] === '>') return { name, start, end: at + 1, isSelfClosed: false, attributes: NO_ATTRIBUTES }
  const attributes = new Map<string, { start: number; end: number }>()
  for (ATTRIBUTE.lastIndex = at; ;) {
    const found = ATTRIBUTE.exec(html)!
    const end = ATTRIBUTE.lastIndex
    if (found[2]) return { name, start, end, isSelfClosed: found[1]!.includes('/'), attributes }
    if (!found[3]) return undefined
    const attribute = found[3].toLowerCase()
    const quoted = found[4] ?? found[5]
    const valueEnd = quoted === undefined ? end : end - 1
    const length = (quoted ?? found[6] ?? '').length
    if (!attributes.has(attribute)) attributes.set(attribute, { start: valueEnd - length, end: valueEnd })
  }
}

/** An attribute's value with its entities decoded, or `''`. */
export const valueOf = (html: string, tag: StartTag, name: string): string => attributeOf(html, tag, name)?.url ?? ''

/** An attribute's value with its entities decoded, and where it is written. */
export function attributeOf(html: string, tag: StartTag, name: string): Decoded | undefined {
  const range = tag.attributes.get(name)
  if (!range) return undefined
  const written = html.slice(range.start, range.end)
  if (!written.includes('&')) return { url: written, start: range.start, end: range.end }
  // The `=` belongs to the piece because `&copy=1` is no entity in an attribute.
  return decodeEntities(written, range.start, /&#?\w*[;=]?|[^&]+/g, decodeHTMLAttribute)
}
