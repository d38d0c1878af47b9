import { placeWithin, referenceTo, trimmedSlice, type Decoded, type Reference } from './reference.ts'
import { scanCss } from './scan-css.ts'
import { attributeOf, valueOf, visitTags, type StartTag } from './tags.ts'

export interface HtmlScan {
  references: Reference[]
  /** What a `#fragment` can lead to: each `id`, and each `name` of an `<a>`. */
  ids: string[]
  /** The start tags, less most that have nothing but a simple `class` or `style`. */
  tags: StartTag[]
}

type Finder = (value: string) => Decoded[]

const whole: Finder = (value) => [trimmedSlice(value, 0, value.length)]

// `none` is a value of some tags that otherwise hold a URL.
const urlOrWord: Finder = (value) => (/[./]/.test(value) ? whole(value) : [])

const FINDERS = new Map<string, Finder>([
  ['href', whole],
  ['xlink:href', whole],
  ['src', whole],
  ['poster', whole],
  ['action', whole],
  ['formaction', whole],
  ['srcset', srcsetUrls],
  ['imagesrcset', srcsetUrls],
  ['style', scanCss],
])

const META_WITH_URL =
  /^(og:(url|logo|(image|audio|video)(:url|:secure_url)?)|twitter:(url|image(:src)?|player(:stream)?)|msapplication-(tileimage|config|starturl|\w+logo)|citation_\w+_url|image|logo|thumbnail(url)?)$/i

/** The URLs and anchors of a page or a piece of one, in order. */
export function scanHtml(html: string): HtmlScan {
  const references: Reference[] = []
  const ids: string[] = []
  const tags: StartTag[] = []
  visitTags(html, {
    skipsPlainTags: true,
    tag(tag) {
      tags.push(tag)
      for (const attribute of tag.attributes.keys()) {
        const isAnchor = attribute === 'id' || (attribute === 'name' && tag.name === 'a')
        if (isAnchor) ids.push(attributeOf(html, tag, attribute)!.url)
        const find = finderFor(html, tag, attribute)
        if (!find) continue
        const value = attributeOf(html, tag, attribute)!
        for (const url of find(value.url)) references.push(referenceTo(placeWithin(value, url), tag.name, attribute))
      }
    },
    style(start, end) {
      const css = { url: html.slice(start, end), start, end }
      for (const url of scanCss(css.url)) references.push(referenceTo(placeWithin(css, url), 'style', ''))
    },
  })
  return { references, ids, tags }
}

function finderFor(html: string, tag: StartTag, attribute: string): Finder | undefined {
  if (attribute === 'data' && tag.name === 'object') return whole
  if (attribute === 'content' && tag.name === 'meta') {
    const read = (name: string) => valueOf(html, tag, name)
    if (['property', 'name', 'itemprop'].some((name) => META_WITH_URL.test(read(name)))) return urlOrWord
    return read('http-equiv').toLowerCase() === 'refresh' ? refreshUrl : undefined
  }
  return FINDERS.get(attribute)
}

/** A comma ends a candidate only after its descriptors or at the end of its URL, so `data:` URLs stay whole. */
function srcsetUrls(value: string): Decoded[] {
  const urls: Decoded[] = []
  const word = /[^\s,]\S*/g
  for (let match = word.exec(value); match; match = word.exec(value)) {
    let end = word.lastIndex
    while (value[end - 1] === ',') end--
    urls.push(trimmedSlice(value, match.index, end))
    if (end < word.lastIndex) continue
    word.lastIndex = value.indexOf(',', end) + 1 || value.length
  }
  return urls
}

function refreshUrl(value: string): Decoded[] {
  const head = /^\s*[\d.]+(?:\s*[;,]|\s)\s*(?:url\s*=\s*)?(['"]?)/i.exec(value)
  if (!head) return []
  const close = head[1] ? value.indexOf(head[1], head[0].length) : -1
  return [trimmedSlice(value, head[0].length, close < 0 ? value.length : close)]
}
