import { nameToEmoji } from 'gemoji'
import type { Document } from '../document.ts'
import { replaceInProse, type Prose } from '../prose.ts'

const SHORTCODE = /:([\w+-]{1,60}):/g
// Scripts that put no space between words are left out. Further shortcodes may stand between the word and this one.
const LETTER = String.raw`[\d\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]`
const AFTER_WORD = new RegExp(String.raw`(?<=${LETTER}:?(?<!(?:^|[^\w+-]):[\w+-]{1,60}:))`, 'uy')
const BEFORE_WORD = new RegExp(
  String.raw`(?!:[\w+-]{1,60}:(?!${LETTER}|:${LETTER}{1,60}(?![\w+-]{0,60}:))):?${LETTER}`,
  'uy',
)

/** `:joy:`, by GitHub's names. An unknown name stays as it is, and in edition 2 so does one within a word. */
export function emoji(parent: Prose, doc: Document, edition: number): void {
  const holds = (pattern: RegExp, at: number) => ((pattern.lastIndex = at), pattern.test(doc.source))
  replaceInProse(parent, doc, SHORTCODE, ({ match, offset, position }) => {
    const shortcode = match[1]!
    if (!Object.hasOwn(nameToEmoji, shortcode)) return undefined
    const { length } = match[0]
    const [startsInWord, endsInWord] = [holds(AFTER_WORD, offset), holds(BEFORE_WORD, offset + length)]
    if (edition > 1 && (startsInWord || endsInWord)) return undefined
    if (startsInWord && endsInWord) {
      const hint = 'Put the word in backticks, or set `edition: 2`, which leaves it as it is.'
      doc.warn('lost-text', { offset, length }, `\`${match[0]}\` becomes an emoji in the middle of a word`, hint)
    }
    return [{ type: 'text', value: nameToEmoji[shortcode]!, shortcode, position }]
  })
}
