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
