import { encodeComponent, encodePath } from '../../html/url.ts'
import type { Post } from '../post.ts'
import { replaceInProse, type Prose } from '../prose.ts'

const WIKI_LINK = /\[\[((?:\\[^\n]|[^[\]\n\\]){1,2000})\]\]/g

/** `[[page]]`, `[[page|label]]`, `[[page#part]]` and `[[#part]]`. An embed, `![[page]]`, stays text. */
export function wikiLinks(parent: Prose, post: Post): void {
  replaceInProse(parent, post, WIKI_LINK, ({ match, position, before }) => {
    // In a table the bar has to be written `\|`.
    const inside = match[1]!.replace(/\\([!-/:-@[-`{-~])/g, '$1')
    const bar = inside.indexOf('|')
    const target = (bar < 0 ? inside : inside.slice(0, bar)).trim()
    const label = inside.slice(bar + 1).trim()
    if (!target || target === '#' || !label || before().endsWith('!')) return undefined
    return [{ type: 'link', url: urlOf(target), title: null, children: [{ type: 'text', value: label }], position }]
  })
}

function urlOf(target: string): string {
  const hash = target.lastIndexOf('#')
  const page = hash < 0 ? target : target.slice(0, hash)
  const part = hash < 0 ? '' : target.slice(hash + 1)
  return (page && `${encodePath(page)}.html`) + (part && `#${encodeComponent(part)}`)
}
