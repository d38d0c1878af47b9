import { posix } from 'node:path'
import { Problems, quote } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import { child, isEmpty, describeValue } from '../../source/value.ts'
import { naturalKey } from '../posts.ts'
import { isIndex } from '../routes.ts'
import type { Post, MenuEntry } from '../types.ts'
import { nameAsTitle } from './name-as-title.ts'

/** The menu of a tree with no SUMMARY.md: a branch for each folder, by `order` and then by name. */
export function byFolders(posts: Post[], problems: Problems): MenuEntry[] {
  const ranks = new Map<MenuEntry, { name: string; order: number }>()
  const top: MenuEntry = { kind: 'group', children: [] }
  const add = (name: string, branch: MenuEntry) => {
    folderOf(posix.dirname(name)).children.push(branch)
    ranks.set(branch, { name: naturalKey(posix.basename(name)), order: Infinity })
    return branch
  }
  const folderOf: (name: string) => MenuEntry = remembered((name: string) =>
    name === '.' ? top : add(name, { kind: 'group', label: nameAsTitle(posix.basename(name)), children: [] }),
  )
  for (const post of posts) {
    const folder = posix.dirname(post.name)
    const isHome = isIndex(post.flatPath) && folder === '.'
    const branch =
      isIndex(post.flatPath) && !isHome
        ? Object.assign(folderOf(folder), { kind: 'page', label: undefined, post })
        : add(post.stem, { kind: 'page', post, children: [] })
    ranks.get(branch)!.order = orderOf(post, problems) ?? (isHome ? -Infinity : Infinity)
  }
  const compare = <T>(a: T, b: T) => (a < b ? -1 : a > b ? 1 : 0)
  for (const { children } of [top, ...ranks.keys()])
    children.sort(
      (a, b) => compare(ranks.get(a)!.order, ranks.get(b)!.order) || compare(ranks.get(a)!.name, ranks.get(b)!.name),
    )
  return top.children
}

function orderOf({ frontMatter }: Post, problems: Problems): number | undefined {
  const value = child(frontMatter, 'order')
  if (!value || isEmpty(value)) return undefined
  if (value.kind === 'scalar' && Number.isFinite(Number(value.text))) return Number(value.text)
  const found = value.kind === 'scalar' ? quote(value.text) : describeValue(value)
  return problems.error(
    'bad-value',
    value.place!,
    `\`order\` must be a number, not ${found}`,
    'Write a number such as 2. Lower ones come first.',
  )
}
