import type { Post } from '../../site/types.ts'
import { remembered } from '../../source/remembered.ts'
import { type Value, dict, text, literal, type List } from '../../source/value.ts'
import { childrenHtml, navHtml, breadcrumbsHtml } from './markup.ts'
import type { Menu, MenuItem } from './menu.ts'

/** `page.nav`, `page.breadcrumbs` and `page.children` of a post, or of a page outside the tree. */
export function menuNames(
  menu: Menu | undefined,
  post: Post | undefined,
): Record<'nav' | 'breadcrumbs' | 'children', () => Value> {
  const trail = menu?.trailTo(post) ?? []
  const valueOf = (item: MenuItem): Value =>
    dict({
      title: text(item.title),
      url: text(item.url),
      number: text(item.number),
      kind: text(item.kind),
      current: literal(item === trail.at(-1)),
      open: literal(trail.includes(item)),
      children: () => listOf(item.children, () => childrenHtml(item.children)),
    })
  // A page that only prints a long list should not pay for its items.
  const listOf = (items: MenuItem[], markup: () => string): List => {
    const values = remembered(() => items.filter(({ kind }) => kind !== 'separator').map(valueOf))
    return {
      kind: 'list',
      // Its links are ours, and lead to pages that there are.
      isPostContent: true,
      get items() {
        return values()
      },
      get html() {
        return markup()
      },
    }
  }
  const children = () => {
    const own = trail.at(-1)
    // The top index has the rest of the tree under it, though the menu shows them side by side.
    const isTop = own && own.children.length === 0 && post!.folder === '.'
    const items = isTop
      ? menu!.items.filter((item) => item !== own && item.kind !== 'separator')
      : (own?.children ?? [])
    return listOf(items, () => childrenHtml(items))
  }
  return {
    nav: () =>
      listOf(
        menu?.items ?? [],
        remembered(() => (menu ? navHtml(menu, trail) : '')),
      ),
    breadcrumbs: () => listOf(trail, () => breadcrumbsHtml(trail)),
    children,
  }
}
