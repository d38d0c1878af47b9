// The words that stand for actions until the site's templates have run. `Source.action` makes them.
import type { Parents } from 'mdast'
import { untrimmedTextOf } from '../html/text.ts'
import type { Source } from './source.ts'

export const MARKER = /goo[\da-f]{24}n(\d+)x/g

/** For a heading's id, which cannot wait for the actions: a value of the front matter counts, and no other. */
export function withValues(text: string, { actions, original }: Source, values?: Map<string, string>): string {
  if (actions.length === 0) return text
  return text.replace(MARKER, (marker, index: string) => {
    const action = actions[Number(index)]
    if (action?.marker !== marker) return marker
    const written = action.template ?? original.slice(action.offset, action.offset + action.length)
    return untrimmedTextOf(values?.get(/^\{\{\s*data\s+post\.(\S+?)\s*\}\}$/.exec(written)?.[1] ?? '') ?? '')
  })
}

/** A paragraph of nothing but markers loses its tags, since a partial may write any block. */
export function unwrapMarkers(parent: Parents, markers: RegExp): void {
  for (const node of parent.children) {
    if (node.type !== 'paragraph') {
      if ('children' in node) unwrapMarkers(node, markers)
      continue
    }
    const [text, more] = node.children
    const isTask = parent.type === 'listItem' && typeof parent.checked === 'boolean'
    if (more || isTask || text?.type !== 'text' || !text.value.trim() || text.value.replace(markers, '').trim())
      continue
    Object.assign(node, { type: 'html', value: text.value })
    Reflect.deleteProperty(node, 'children')
  }
}
