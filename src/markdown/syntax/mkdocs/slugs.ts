import type { Slugs } from '../../extensions/heading-ids.ts'
import { plainText } from '../../plain-text.ts'

/** Python-Markdown's heading ids, or those of the function that the `toc` extension names as its `slugify`. */
export function pythonSlugs({ slugify, separator: given }: Record<string, unknown>): Slugs {
  const separator = typeof given === 'string' ? given : '-'
  const name = typeof slugify === 'string' ? slugify : ''
  const slug = (text: string) => {
    const kept = (name ? text.normalize() : text.normalize('NFKD').replace(/\P{ASCII}/gu, '')).trim()
    const words = kept.replace(/[^\p{L}\p{N}_\s-]/gu, '')
    if (name.startsWith('pymdownx.'))
      return (/cased/.test(name) ? words : words.toLowerCase()).replaceAll(' ', separator)
    return words
      .trim()
      .toLowerCase()
      .replace(separator === '-' ? /[\s-]+/g : /\s+/g, () => separator)
  }
  return {
    read: (heading) => plainText(heading, (node) => (node.type === 'text' && node.shortcode ? '' : node.value)),
    slug: (text) => slug(text) || '_1',
    numbered(id, repeat) {
      const [end = '', number = 0] = /_(\d{1,9})$/.exec(id) ?? []
      return `${id.slice(0, id.length - end.length)}_${Number(number) + repeat}`
    },
  }
}
