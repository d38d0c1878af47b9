import type { Extension } from '../../dialects/types.ts'
import { remembered } from '../../../source/remembered.ts'
import { hasText, replaceInProse } from '../../prose.ts'

const loadNames = remembered(async () => {
  const { gemoji, nameToEmoji } = await import('gemoji')
  const named = gemoji.map(({ description, emoji }) => [description.toLowerCase().replace(/\W+/g, '_'), emoji] as const)
  return new Map(named.filter(([name]) => !Object.hasOwn(nameToEmoji, name)))
})

/** MkDocs also knows an emoji by its name in Unicode, such as `:man_raising_hand:`. */
export const unicodeEmojiNames: Extension = {
  trigger: /:[a-z]+_\w+:/,
  async tree({ prose }, doc, { emoji }) {
    for (const { parent } of emoji ? prose : []) {
      if (!hasText(parent, /:\w+:/)) continue
      const names = await loadNames()
      replaceInProse(
        parent,
        doc,
        /(?<!\w):([a-z]{1,30}_\w{1,60}):(?!\w)/g,
        ({ match: [, shortcode = ''], position }) =>
          names.has(shortcode) ? [{ type: 'text', value: names.get(shortcode)!, shortcode, position }] : undefined,
      )
    }
  },
}
