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
