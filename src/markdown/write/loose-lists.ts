import type { List, Parents } from 'mdast'

const looseLists = new WeakMap<Parents, boolean>()

export function isLoose(list: List): boolean {
  if (!looseLists.has(list)) {
    looseLists.set(list, !!list.spread || list.children.some((item) => item.spread ?? item.children.length > 1))
  }
  return looseLists.get(list)!
}
