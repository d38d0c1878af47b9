import { unescape } from 'node:querystring'
import type { Extension } from '../../dialects/types.ts'
import type { Slugs } from '../../extensions/heading-ids.ts'
import { plainText } from '../../plain-text.ts'
import { BADGE } from './vue.ts'

/** Accents go, ASCII punctuation and curly quotes part words, and a digit may not come first. */
export function vitepressSlug(text: string): string {
  const words = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|(?=[\0-\x7f])\p{Cc}/gu, '')
    .split(/[\s!-/:-@[-`{-~“”‘’]+/)
  return words
    .filter(Boolean)
    .join('-')
    .replace(/^(?=\d)/, '_')
    .toLowerCase()
}

export const vitepressSlugs: Slugs = {
  read(heading) {
    const children = heading.children.filter((_, index, all) => {
      const before = all[index - 1]
      return before?.type !== 'html' || before.value !== BADGE
    })
    return plainText({ ...heading, children }, (node) => (node.type === 'text' && node.shortcode ? '' : node.value))
  },
  slug: vitepressSlug,
}

/** A link's fragment is put in the form of an id, so `#Set_up` finds the heading "Set up". */
export const linkFragments: Extension = {
  tree({ links, definitions }) {
    for (const node of [...links, ...definitions.values()]) {
      if (node.type !== 'link' && node.type !== 'definition') continue
      const [, path, fragment] = /^([^:#]*)#([^:]+)$/.exec(node.url) ?? []
      if (!fragment || /^\/\/|\.(?!md$|html$)[a-z]{2,4}$/i.test(path!)) continue
      node.url = `${path}#${vitepressSlug(unescape(fragment))}`
    }
  },
}
