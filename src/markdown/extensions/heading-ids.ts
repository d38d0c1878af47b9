import type { Heading } from 'mdast'
import { plainText } from '../plain-text.ts'
import { endOf, startOf } from '../document.ts'
import type { MarkdownOptions } from '../types.ts'

export interface Slugs {
  /** What of a heading its id is made from. */
  read(heading: Heading, source: string): string
  slug: (text: string) => string
  /** The id of a repeat. By default it ends in `-1`, `-2` and so on. */
  numbered?: (id: string, repeat: number) => string
}

export async function slugsFor(style: NonNullable<MarkdownOptions['headingIds']>): Promise<Slugs> {
  if (style === 'goo') return { read: lastLineWritten, slug: gooSlug }
  const { slug } = await import('github-slugger')
  // GitHub reads `:joy:` as the word.
  return {
    read: (heading) => plainText(heading, (node) => (node.type === 'text' && node.shortcode) || node.value),
    slug: (text) => slug(text.trim()),
  }
}

/** Goo reads the source, markup and all. */
function lastLineWritten(heading: Heading, source: string): string {
  const [first, last] = [heading.children[0], heading.children.at(-1)]
  const written = first?.position && last?.position ? source.slice(startOf(first), endOf(last)) : plainText(heading)
  const lineStart = written.trimEnd().lastIndexOf('\n') + 1
  return lineStart ? written.slice(lineStart).replace(/^[ \t>]+/, '') : written
}

function gooSlug(text: string): string {
  return text
    .trim()
    .replace(/[^\w \t-]/g, '')
    .replace(/[ \t_]/g, '-')
    .toLowerCase()
}

/** Gives an id to each heading that has none. Repeats are numbered, and none takes an id that the author chose. */
export function headingIds(
  headings: Heading[],
  slug: (heading: Heading) => string,
  numbered = (id: string, repeat: number) => `${id}-${repeat}`,
): void {
  const taken = new Set(headings.map(idOf))
  const repeats = new Map<string, number>()
  for (const heading of headings) {
    if (idOf(heading)) continue
    const base = slug(heading) || 'heading'
    let id = base
    let repeat = repeats.get(base) ?? 0
    while (taken.has(id)) id = numbered(base, ++repeat)
    repeats.set(base, repeat)
    taken.add(id)
    heading.data ??= {}
    heading.data.hProperties = { ...heading.data.hProperties, id }
  }
}

export function idOf(heading: Heading): string {
  return String(heading.data?.hProperties?.id ?? '')
}
