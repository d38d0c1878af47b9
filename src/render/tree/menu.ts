import type { MenuEntry, Post } from '../../site/types.ts'

/** An entry of a tree's menu, as pages show it. */
export interface MenuItem {
  kind: MenuEntry['kind']
  title: string
  /** Empty where it leads nowhere. */
  url: string
  /** As mdBook numbers chapters: `4`, `4.1`, or nothing. */
  number: string
  parent?: MenuItem
  /** Its place among its siblings, from 0. */
  index: number
  children: MenuItem[]
}

/** A tree's menu, with its titles and URLs settled. */
export class Menu {
  readonly items: MenuItem[]
  size = 0
  private readonly byPost = new Map<Post, MenuItem>()

  constructor(tree: MenuEntry[], titleOf: (post: Post) => string, urlOf: (path: string) => string) {
    const counts = new Map<string, number>()
    const itemOf = (
      { kind, label, post, url = '', isNumbered, children }: MenuEntry,
      index: number,
      parent?: MenuItem,
    ): MenuItem => {
      const title = label || (post ? titleOf(post) : '')
      const above = parent?.number ? `${parent.number}.` : ''
      const number = isNumbered ? above + counts.set(above, (counts.get(above) ?? 0) + 1).get(above) : ''
      const item: MenuItem = {
        kind,
        title,
        number,
        url: (post ? urlOf(post.path) : '') + url,
        parent,
        index,
        children: [],
      }
      if (kind === 'page') this.byPost.set(post!, item)
      item.children = children.map((each, at) => itemOf(each, at, item))
      this.size++
      return item
    }
    this.items = tree.map((each, at) => itemOf(each, at))
  }

  /** The entries from the top of the menu down to a post's own. None for a page outside the tree. */
  trailTo(post: Post | undefined): MenuItem[] {
    const trail: MenuItem[] = []
    for (let item = post && this.byPost.get(post); item; item = item.parent) trail.unshift(item)
    return trail
  }
}

/** The branches that are pages, in reading order. */
export function pagesOf(tree: MenuEntry[]): MenuEntry[] {
  return tree.flatMap((branch) =>
    branch.kind === 'page' ? [branch, ...pagesOf(branch.children)] : pagesOf(branch.children),
  )
}
