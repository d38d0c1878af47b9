import { Tokenizer } from 'htmlparser2'
import { decodeHTMLAttribute } from 'entities/decode'
import { decodeEntities, type Decoded } from './reference.ts'

export interface StartTag {
  /** In lower case. */
  name: string
  /** Offsets of its `<` and past its `>`. */
  start: number
  end: number
  /** By lower-case name, as written. Of a repeated attribute a browser keeps the first. */
  attributes: Map<string, { start: number; end: number }>
}

interface Visitor {
  tag(tag: StartTag): void
  /** The text of a `<style>` element. */
  style?(start: number, end: number): void
}

const ignore = () => {}

/** Visits the start tags that a browser would see: none in comments, scripts or `<textarea>`. */
export function visitTags(html: string, visitor: Visitor): void {
  let tag: StartTag
  let attribute = ''
  let value: { start: number; end: number } | undefined
  let inStyle = false
  let svgDepth = 0
  const endTag = (last: number, selfClosed: boolean) => {
    tag.end = last + 1
    if (tag.name === 'svg' && !selfClosed) svgDepth++
    inStyle = tag.name === 'style' && !(selfClosed && svgDepth > 0)
    visitor.tag(tag)
  }
  const styleText = (start: number, end: number) => inStyle && visitor.style?.(start, end)
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = { name: html.slice(start, end).toLowerCase(), start: start - 1, end, attributes: new Map() }
      },
      onattribname(start, end) {
        attribute = html.slice(start, end).toLowerCase()
        value = undefined
      },
      onattribdata(start, end) {
        value = { start: value?.start ?? start, end }
      },
      onattribend(_quote, end) {
        if (!tag.attributes.has(attribute)) tag.attributes.set(attribute, value ?? { start: end, end })
      },
      onopentagend: (last) => endTag(last, false),
      onselfclosingtag: (last) => endTag(last, true),
      onclosetag(start, end) {
        inStyle = false
        if (svgDepth > 0 && html.slice(start, end).toLowerCase() === 'svg') svgDepth--
      },
      ontext: styleText,
      oncdata: (start, end, closerLength) => styleText(start, end - closerLength),
      // In SVG, `<title/>` and `<style/>` close themselves instead of swallowing the rest of the page.
      isInForeignContext: () => svgDepth > 0,
      onattribentity: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  )
  tokenizer.write(html)
  tokenizer.end()
}

/** An attribute's value with its entities decoded. */
export function attributeOf(html: string, tag: StartTag, name: string): Decoded | undefined {
  const range = tag.attributes.get(name)
  if (!range) return undefined
  const written = html.slice(range.start, range.end)
  if (!written.includes('&')) return { url: written, start: range.start, end: range.end }
  // The `=` belongs to the piece because `&copy=1` is no entity in an attribute.
  return decodeEntities(written, range.start, /&#?\w*[;=]?|[^&]+/g, decodeHTMLAttribute)
}
