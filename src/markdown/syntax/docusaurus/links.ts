import type { Extension } from '../../dialects/types.ts'
import { closingIds } from '../closing-ids.ts'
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
export const escapedIds = closingIds(/\\\{#/, /\{#([^\s{}]+)\}$/)
