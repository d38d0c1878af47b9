import { decodePath } from '../../html/url.ts'
import type { Collection, Post, Site } from '../../site/types.ts'
import { quote } from '../../source/problems.ts'
import { child, oneOrMany, scalarText } from '../../source/value.ts'
import type { UnreadKey } from './unread-key.ts'

const ORDER_KEYS = ['nav_order', 'weight', 'sidebar_position']

const addressOf = (path: string) => decodePath(path).replace(/^\/|(\/|^)(index\.html)?$|\.html$/g, '')

/** Tells a key by which another generator places a page. Only in a tree or under `urls: folders`, which sites move to. */
export function foreignKeyFinder(
  { tree, menuName }: Collection,
  site: Site,
): (typed: string, post: Post) => UnreadKey | undefined {
  if (!tree && site.settings.valid.urls !== 'folders') return () => undefined
  const readsOrder = tree !== undefined && menuName === undefined
  const edition = site.edition > 1 ? '' : ' That needs `edition: 2`.'
  return (typed, { frontMatter, path, aliases }) => {
    const ignored = (result: string, hint: string, key?: string) =>
      ({ code: 'ignored-input', cause: `${quote(typed)} is ignored, so ${result}`, hint, key }) as const
    if (readsOrder && ORDER_KEYS.includes(typed) && !frontMatter.entries.has('order'))
      return ignored('the page is placed by its name', 'Write `order`.', 'order')
    if (typed !== 'permalink' && typed !== 'redirect_from') return undefined
    const served = new Set([path, ...aliases.map(({ text }) => text)].map(addressOf))
    const lost = oneOrMany(child(frontMatter, typed))
      .map((each) => scalarText(each) ?? '')
      .find((each) => !/^(false)?$/.test(each) && !served.has(addressOf(each)))
    if (lost === undefined) return undefined
    const rename = typed === 'permalink' ? `The page is at ${quote(site.urlOf(path))}, and \`slug\` renames it. ` : ''
    const mayBeRenamed = typed === 'redirect_from' && site.edition > 1 && !frontMatter.entries.has('aliases')
    const hint = `${rename}List an old address under \`aliases\`, and it redirects here.${edition}`
    return ignored(`nothing is at ${quote(lost)}`, hint, mayBeRenamed ? 'aliases' : undefined)
  }
}
