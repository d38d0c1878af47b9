import type { Extension } from '../dialects/types.ts'
import { hasText, replaceInProse } from '../prose.ts'

// The lookbehind passes over an entity such as `&#xA9;`, and the `#part` of an embed that stays text.
const HASHTAG = /(?<!&|\[\[)#(?:[\p{L}\p{M}\p{Nd}\p{Extended_Pictographic}\p{Emoji_Modifier}_/-]|\u200d)+/gu
/** A number, or the marker of an action. */
const NO_TAG = /^#\p{Nd}+$|goo[\da-f]{24}n/u
const BEFORE_WORD = /(?:^|[\s\p{Ps}\p{Pi}\p{Extended_Pictographic}"',;–—、。，]|\ufe0f)$/u

/** `#tag` and `#tag/sub` at the start of a word. A number is no tag. */
export const hashtags: Extension = {
  prose(parent, doc) {
    if (!hasText(parent, /#[^\d\s]|#\d+[^\d\s.,)]/)) return
    replaceInProse(parent, doc, HASHTAG, ({ match: [tag], position, before }) => {
      if (NO_TAG.test(tag) || !BEFORE_WORD.test(before())) return undefined
      return [{ type: 'text', value: tag, data: { hName: 'span', hProperties: { className: ['hashtag'] } }, position }]
    })
  },
}
