import type { Definition, Html, Image, Link, Nodes } from 'mdast'
import { normalizeUri } from 'micromark-util-sanitize-uri'
import { scanHtml } from '../html/scan-html.ts'
import { groupBy } from '../source/groups.ts'
import { remembered } from '../source/remembered.ts'
import { endOf, spanOf, startOf, type Document } from './document.ts'
import { htmlOffsets } from './html-offsets.ts'
import { keyOf, type Survey } from './survey.ts'
import type { RenderedMarkdown, Span } from './types.ts'

type Links = RenderedMarkdown['links']

/** The links and images that are written in Markdown. One by reference is at its definition, where its URL is. */
export function markdownLinks({ links, definitions }: Survey, doc: Document): Links {
  const found: Links = []
  const placeOf = remembered((target: Link | Image | Definition) => ({
    ...urlSpan(target, doc.source),
    url: encodeUrl(target.url),
  }))
  for (const node of links) {
    const target = 'url' in node ? node : definitions.get(keyOf(node))
    if (!target) continue
    if (target !== node) doc.willRepeat(endOf(target) - startOf(target), spanOf(node))
    const isImage = node.type === 'image' || node.type === 'imageReference'
    const { offset, length, url } = placeOf(target)
    found.push({ offset, length, url, tag: isImage ? 'img' : 'a', attribute: isImage ? 'src' : 'href' })
  }
  return found
}

/** A URL as remark-html writes it, before escaping. */
export function encodeUrl(url: string): string {
  return /^[\w!#$&-;=?@~]*$/.test(url) ? url : normalizeUri(url)
}

/** The destination itself where it is written as it reads, else the whole link. */
function urlSpan(node: Link | Image | Definition, source: string): Span {
  const start = startOf(node)
  const written = source.slice(start, endOf(node))
  const label = node.type === 'link' ? node.children.at(-1) : undefined
  const labelEnd = written.indexOf(node.type === 'definition' ? ']:' : '](', label ? endOf(label) - start : 0)
  const at = labelEnd < 0 || !node.url ? -1 : written.indexOf(node.url, labelEnd + 2)
  return at < 0 ? spanOf(node) : { offset: start + at, length: node.url.length }
}

const WHOLE_TAG =
  /<!--(?!-?>)(?:(?!--)[^]){0,5000}-->|<\/[a-z][\w-]*>|<(?!script|style|textarea|title|xmp|svg|math|iframe|no|plaintext)[a-z][\w-]*(?:\s+[\w:-]+(?:=(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?){0,50}\s*\/?>/gi

/** The links of a post's raw HTML. Nothing if a piece leaves a tag or comment open, or has one that hides what follows. */
export function linksOfClosedHtml(raw: Html[], source: string): Links | undefined {
  if (raw.some(({ value }) => value.replace(WHOLE_TAG, '').includes('<'))) return undefined
  return raw.flatMap((node) => rawLinks(node, source))
}

/**
 * The links of finished HTML, each at the source that wrote it. Raw HTML, footnotes and plugins can add links to
 * those of the tree or hide them, so there the HTML has the last word.
 */
export function placeLinks(html: string, written: Links, raw: Html[], withAttributes: Nodes[], doc: Document): Links {
  const inRawHtml = raw.flatMap((node) => rawLinks(node, doc.source))
  const inAttributes = withAttributes.flatMap((node) =>
    Object.values(node.data?.hProperties ?? {}).map((value) => ({ url: String(value), ...spanOf(node) })),
  )
  const lastFirst = [...written, ...inRawHtml, ...inAttributes].sort((a, b) => b.offset - a.offset)
  const places = groupBy(lastFirst, ({ url }) => url)
  return scanHtml(html).references.map(({ url, tag, attribute }) => {
    const { offset, length } = places.get(url)?.pop() ?? { offset: 0, length: 0 }
    return { offset, length, url, tag, attribute }
  })
}

function rawLinks(node: Html, source: string): Links {
  const references = /(?:href|src|srcset|poster|action|data|content|style)\s*=|<style/i.test(node.value)
    ? scanHtml(node.value).references
    : []
  if (references.length === 0) return []
  const offsets = htmlOffsets(node, source)
  return references.map(({ url, tag, attribute, start, end }) => {
    const offset = offsets[start] ?? startOf(node)
    return { offset, length: Math.max(0, (offsets[end] ?? endOf(node)) - offset), url, tag, attribute }
  })
}
