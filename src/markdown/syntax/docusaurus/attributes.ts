// JSX attributes as HTML's.
import { escapeHtml } from '../../../html/escape.ts'
import type { Edit, Source } from '../../source.ts'
import type { Attribute, Tag } from '../components/scan.ts'
import { stringIn, valueOf, VOID, warnOfCode } from '../components/tags.ts'

const RENAMED = new Map(Object.entries({ className: 'class', htmlFor: 'for', to: 'href' }))
const ADDRESS = /^\{\s*(?:(useBaseUrl)|require)\(([^()]{1,1000})\)(?:\.default)?\s*\}$/
const DECLARATION = /\s{0,99}(["']?)([\w-]{1,99})\1\s*:\s*("[^"\n]*"|'[^'\n]*'|-?[\d.]+)\s*(?:,|$)/gy
const UNITLESS = /^(?:opacity|zIndex|fontWeight|lineHeight|flex(?:Grow|Shrink)?|order|zoom|aspectRatio|grid\w+|--.*)$/

/** Docusaurus' own ways to name a file of `static`. */
export const SITE_PREFIX = /^(?:@site\/static(?=\/)|pathname:\/\/)/

/** The edits that make a tag one line of HTML. What is HTML already stays, and so keeps its place. */
export function asHtml(tag: Tag, source: Source, name = tag.name): Edit[] {
  const edits: Edit[] = []
  const write = (start: number, end: number, text: string) => {
    if (text !== source.text.slice(start, end)) edits.push({ start, end, text })
  }
  const opening = tag.type === 'close' ? '</' : '<'
  let at = tag.start + opening.length + tag.name.length
  write(tag.start, at, opening + name)
  for (const attribute of tag.attributes) {
    const { start, end, written = '' } = attribute
    const key = RENAMED.get(attribute.name) ?? attribute.name
    const isHtml = !/^\{|\n/.test(written) && !SITE_PREFIX.test(written.slice(1))
    const value = isHtml ? '' : key && plainValue(attribute)
    // Markdown is read in every element, with or without the attribute that asks other tools to.
    if (key === 'markdown') write(at, end, '')
    else if (isHtml || (key && value !== undefined)) {
      write(at, start + attribute.name.length, ` ${key}`)
      if (!isHtml) write(start + attribute.name.length, end, `="${escapeHtml(value!.replace(/\s+/g, ' '))}"`)
    } else {
      write(at, end, '')
      if (written !== '{false}') warnOfCode(source, attribute)
    }
    at = end
  }
  // In HTML, `<iframe />` would take in the rest of the page.
  write(at, tag.end, tag.type === 'empty' && !VOID.test(name) ? `></${name}>` : '>')
  return edits
}

function plainValue(attribute: Attribute): string | undefined {
  const { name, written = '' } = attribute
  if (name === 'style' && /^\{\s*\{/.test(written)) return css(written.slice(1, -1).trim().slice(1, -1).trim())
  const [, isRooted, argument] = ADDRESS.exec(written) ?? []
  const value = argument ? stringIn(argument) : valueOf(attribute)
  return isRooted ? value?.replace(/^(?![a-z]+:|\/)/, '/') : value?.replace(SITE_PREFIX, '')
}

function css(object: string): string | undefined {
  const declarations = [...object.matchAll(DECLARATION)]
  if (declarations.map(([whole]) => whole).join('') !== object) return undefined
  return declarations
    .map(([, , key, value]) => {
      const property = key!.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
      return `${property}: ${stringIn(value!) ?? value + (UNITLESS.test(key!) ? '' : 'px')}`
    })
    .join('; ')
}
