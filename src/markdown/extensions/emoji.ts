import { nameToEmoji } from 'gemoji'
import type { Post } from '../post.ts'
import { replaceInProse, type Prose } from '../prose.ts'

const SHORTCODE = /:([\w+-]{1,60}):/g

/** `:joy:`, by GitHub's names. An unknown name stays as it is. */
export function emoji(parent: Prose, post: Post): void {
  replaceInProse(parent, post, SHORTCODE, ({ match, position }) => {
    const shortcode = match[1]!
    if (!Object.hasOwn(nameToEmoji, shortcode)) return undefined
    return [{ type: 'text', value: nameToEmoji[shortcode]!, shortcode, position }]
  })
}
