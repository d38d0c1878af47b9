import { decodeXML } from 'entities/decode'
import type { HtmlPage } from '../../html/page.ts'
import { decodeEntities, placeWithin, trimmedSlice, type Decoded } from '../../html/reference.ts'
import { scanCss } from '../../html/scan-css.ts'
import { scanHtml } from '../../html/scan-html.ts'
import { attributeOf } from '../../html/tags.ts'
import { decodePath, splitUrl } from '../../html/url.ts'
import type { FileType } from './file-types.ts'

/** How one file refers to others. */
export interface References {
  /** The URLs that can be rewritten. */
  urls: Decoded[]
  /** File names in strings and queries that a program reads. Where such a string leads cannot be told, so it is not rewritten. */
  mentions: string[]
  /** Those of `mentions` that are imported as modules. */
  imports: string[]
}

const ABSOLUTE_URL = /^https?:\/\/\S+$/i
const QUOTED_NAME = /["'`(]([^"'`()\n]{1,500}\.\w+(?:[?#][^"'`()\s]{0,500})?)(?=\\?["'`)])/g
const IMPORTED_NAME = /\b(?:from|import)\s*(?:\(\s*)?["'`]([^"'`\n]+)/g

export function findReferences(file: HtmlPage, type: FileType): References {
  const { text } = file
  if (type === 'css') return { urls: scanCss(text), mentions: [], imports: [] }
  if (type === 'js' || type === 'json') return { urls: [], ...namesInCode(text) }
  const found = inMarkup(file, type)
  if (type === 'xml') found.urls = found.urls.concat(inXmlText(text))
  if (type !== 'html') found.urls = found.urls.concat(stylesheetInstructions(text))
  found.mentions = found.mentions.concat(found.urls.flatMap(({ url }) => namesInQuery(url)))
  return found
}

function inMarkup(page: HtmlPage, type: FileType): References {
  const { references, tags } = page.scan
  const urls: Decoded[] = [...references]
  const followed = new Set(
    references.map(({ tag, attribute, start }) => (tag === 'meta' ? start : `${tag} ${attribute}`)),
  )
  const code: string[] = []
  const importMaps: string[] = []
  const scriptEnd = /<\/script|$/gi
  for (const tag of tags) {
    for (const name of tag.attributes.keys()) {
      if (followed.has(`${tag.name} ${name}`)) continue
      const value = attributeOf(page.text, tag, name)!
      if (followed.has(value.start)) continue
      if (type === 'xml' && ABSOLUTE_URL.test(value.url)) urls.push(value)
      else if (!/^(alt|title|download|aria-.*)$/.test(name)) code.push(`"${value.url.replace(/[\s,]+/g, '""')}"`)
    }
    if (tag.name !== 'script') continue
    scriptEnd.lastIndex = tag.end
    const script = page.text.slice(tag.end, scriptEnd.exec(page.text)!.index)
    ;(page.attribute(tag, 'type') === 'importmap' ? importMaps : code).push(script)
  }
  const { mentions, imports } = namesInCode(code.join('\n'))
  return { urls, mentions, imports: imports.concat(namesInCode(importMaps.join('\n')).mentions) }
}

/** A feed holds URLs as the whole text of an element, and in the escaped HTML of its entries. */
function inXmlText(xml: string): Decoded[] {
  return [...xml.matchAll(/<!\[CDATA\[([^]*?)(?:\]\]>|$)|(?<=>)[^<]+/g)].flatMap(({ 0: whole, 1: cdata, index }) => {
    const start = index + '<![CDATA['.length
    const text = cdata === undefined ? unescaped(whole, index) : { url: cdata, start, end: start + cdata.length }
    const trimmed = trimmedSlice(text.url, 0, text.url.length)
    const urls = ABSOLUTE_URL.test(trimmed.url) ? [trimmed] : scanHtml(text.url).references
    return urls.map((url) => placeWithin(text, url))
  })
}

function unescaped(written: string, start: number): Decoded {
  return decodeEntities(written, start, /&#?\w*;?|[^&]+/g, decodeXML)
}

function stylesheetInstructions(xml: string): Decoded[] {
  return [...xml.matchAll(/(<\?xml-stylesheet\s[^<>]*?\bhref\s*=\s*["'])([^"'<>]*)/g)].map((match) =>
    unescaped(match[2]!, match.index + match[1]!.length),
  )
}

function namesInCode(code: string): Omit<References, 'urls'> {
  const [quoted, imported] = [QUOTED_NAME, IMPORTED_NAME].map((pattern) =>
    [...code.matchAll(pattern)].map((match) => match[1]!),
  )
  const nameOf = (url: string) => decodePath(splitUrl(url).path.split('/').at(-1)!)
  return { mentions: quoted!.flatMap((url) => [nameOf(url), ...namesInQuery(url)]), imports: imported!.map(nameOf) }
}

/** The file names that `viewer.html?file=/slides.pdf` hands to a program, however they are encoded. */
function namesInQuery(url: string): string[] {
  const { suffix } = splitUrl(url)
  if (!/\.|%2e/i.test(suffix) || /^#[^=/]*$/.test(url)) return []
  const once = suffix.split(/[?#&=/]/).map(decodePath)
  const names = [...once, ...once.flatMap((value) => value.split(/[?#&=/,;|]/))].map(decodePath)
  return names.flatMap((name) => [name, name.replaceAll('+', ' ')])
}
