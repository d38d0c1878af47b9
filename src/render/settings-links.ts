import { isExternal, splitUrl } from '../html/url.ts'
import type { MenuEntry, Site } from '../site/types.ts'
import type { Named } from '../source/site-files.ts'
import type { Link } from './links.ts'

/** The links that no page's source holds: the anchors and addresses of menus, and the targets of redirects. */
export function linksInSettings({ collections, redirects, posts, urlOf }: Site): Link[] {
  const link = ({ text, place }: Named, page: string) =>
    isExternal(text) ? [] : [{ url: text, page, base: page, tag: 'a', place }]
  const inMenu = ({ post, url, link: written, children }: MenuEntry): Link[] => {
    const { suffix } = splitUrl(written?.text ?? '')
    const text = post ? suffix && urlOf(post.path) + suffix : url
    const page = (post ?? posts[0])?.path
    return [...(written && text && page ? link({ text, place: written.place }, page) : []), ...children.flatMap(inMenu)]
  }
  return [
    ...collections.flatMap(({ tree = [] }) => tree.flatMap(inMenu)),
    ...redirects.flatMap(({ from, to }) => link(to, from.text)),
  ]
}
