import { addAttributes } from '../../attributes.ts'
import type { Extension } from '../../dialects/types.ts'
import { SITE_PREFIX } from './attributes.ts'

/** `@site/static/a.png` and `pathname:///a.png` are `/a.png`. */
export const siteLinks: Extension = {
  trigger: /@site\/|pathname:/,
  tree({ links, definitions }) {
    for (const node of [...links, ...definitions.values()])
      if ('url' in node) node.url = node.url.replace(SITE_PREFIX, '')
  },
}

/** Authors escape a heading's `{#id}` to keep MDX from reading it, and it is an id all the same. */
export const escapedIds: Extension = {
  trigger: /\\\{#/,
  tree({ headings }) {
    for (const heading of headings) {
      const last = heading.children.at(-1)
      const match = last?.type === 'text' && /\{#([^\s{}]+)\}$/.exec(last.value)
      if (!match) continue
      last.value = last.value.slice(0, match.index).trimEnd()
      addAttributes(heading, { id: match[1]! })
    }
  },
}
