import { child, descend, scalarText, type Value } from '../../../source/value.ts'
import type { Insertion } from '../../dialects/types.ts'
import { asText } from '../components/tags.ts'

/** GitBook shows a page's `description` below its title, unless the page's `layout` says not to. */
export function description(frontMatter: Value, body: string): Insertion {
  const value = child(frontMatter, 'description')
  const visible = scalarText(descend(frontMatter, ['layout', 'description', 'visible']))
  if (value?.kind !== 'scalar' || !value.place || visible === 'false') return { at: 0, parts: [] }
  const at = /^\s*# .*/.exec(body)?.[0].length ?? 0
  return { at, parts: [[value.place, `\n\n${asText(value.text.replace(/\s+/g, ' ').trim())}\n\n`]] }
}
