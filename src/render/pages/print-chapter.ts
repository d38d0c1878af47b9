// A page's HTML as one chapter of many: its ids are its own, and its links to other chapters stay on the page.
import { EditedText } from '../../html/edited-text.ts'
import { rewriteHtmlUrls } from '../../html/rewrite.ts'
import { visitTags } from '../../html/tags.ts'
import { encodePath, findServed, isExternal, resolvePath } from '../../html/url.ts'
import type { Post } from '../../site/types.ts'

// No chapter's id holds it, so no two ids on the page come out the same.
const JOINT = '--'
const NAMES_IDS = /^(id|for|form|list|headers|popovertarget|aria-(labelledby|describedby|controls|details|owns))$/
const NAMED_TAGS = /^(a|map|details)$/
const PAINTS = /^(fill|stroke|filter|mask|clip-path|marker(-\w+)?)$/

/** An id for each post, by its output path. */
export function chapterIds(posts: Post[]): Map<string, string> {
  const taken = new Set<string>()
  return new Map(
    posts.map(({ path, flatPath }) => {
      const name = ['page', ...(flatPath.replace(/\.html$/, '').match(/[\p{L}\p{N}]+/gu) ?? [])].join('-')
      const id = taken.has(name) ? `${name}_${taken.size}` : name
      taken.add(id)
      return [path, id]
    }),
  )
}

/** `scripts` are those that earlier chapters have loaded. */
export function chapterHtml(path: string, html: string, ids: Map<string, string>, scripts: Set<string>): string {
  const linked = rewriteHtmlUrls(html, ({ url, tag, attribute }) => {
    if (isExternal(url)) return undefined
    const whole = URL.parse(url, `http://site/${encodePath(path)}`)
    if (!whole) return undefined
    const isLink = /^(a|area)$/.test(tag) && attribute === 'href' && whole.search === ''
    const target = findServed(resolvePath(whole.pathname, path) ?? '', (file) => ids.has(file))?.file
    if (target === undefined || !(isLink || url.startsWith('#'))) return whole.pathname + whole.search + whole.hash
    return `#${ids.get(target)}${whole.hash && JOINT + whole.hash.slice(1)}`
  })
  return withPrefixedIds(linked, ids.get(path) + JOINT).replace(/<script src="[^"<>]*"><\/script>/g, (script) =>
    scripts.has(script) ? '' : (scripts.add(script), script),
  )
}

function withPrefixedIds(html: string, prefix: string): string {
  const edited = new EditedText(html)
  visitTags(html, {
    skipsPlainTags: true,
    tag({ name: tag, attributes }) {
      for (const [name, { start, end }] of attributes) {
        const value = html.slice(start, end)
        const renamed = rename(tag, name, value, prefix)
        if (renamed !== value) edited.replace(start, end, renamed)
      }
    },
  })
  return edited.takeEdited()
}

function rename(tag: string, attribute: string, value: string, prefix: string): string {
  if (attribute === 'id' || (attribute === 'name' && NAMED_TAGS.test(tag))) return value && prefix + value
  if (NAMES_IDS.test(attribute)) return value.replace(/\S+/g, (id) => prefix + id)
  if (attribute === 'usemap') return value.replace('#', `#${prefix}`)
  return PAINTS.test(attribute) ? value.replace(/url\(['"]?#/, (start) => start + prefix) : value
}
