import type { Extension } from '../../dialects/types.ts'
import { hasText, replaceInProse } from '../../prose.ts'

const ICON = /:(?:material|octicons|fontawesome-(?:brands|regular|solid)|simple)-([\w-]{1,80}):/g

/** Characters for the icons that carry meaning, as in a table of features. The first whose words a name holds counts. */
const CHARACTERS = Object.entries({
  '☐': /checkbox-blank/,
  '✓': /\bcheck(?:box)?\b/,
  '✗': /\b(?:close|x|xmark|cancel)\b/,
  '→': /(?:arrow|chevron)-right/,
  '←': /(?:arrow|chevron)-left/,
  '↑': /(?:arrow|chevron)-up/,
  '↓': /(?:arrow|chevron)-down|download/,
  '↗': /external|open-in-new/,
  '⚠': /\b(?:alert|warning)\b/,
  'ⓘ': /\binfo/,
  '♥': /\bheart\b/,
  '★': /\bstar\b/,
  '+': /^plus\b/,
  '−': /^minus\b/,
})

/** `:material-check:`. The icon sets are not bundled, so one becomes a character, or nothing where it only adorns text. */
export const icons: Extension = {
  trigger: /:(?:material|octicons|fontawesome|simple)-/,
  prose(parent, doc) {
    if (!hasText(parent, /:\w+-/)) return
    const [only, more] = parent.children
    const isAlone =
      !more &&
      only?.type === 'text' &&
      !only.value
        .replace(ICON, '')
        .replace(/\{[^{}]*\}/g, '')
        .trim()
    replaceInProse(parent, doc, ICON, ({ match: [, name = ''], position }) => {
      const value = CHARACTERS.find(([, words]) => words.test(name))?.[0] ?? (isAlone ? '◆' : '')
      const words = name.replace(/-\d+$/, '').replaceAll('-', ' ')
      const hProperties = { className: ['twemoji'], ...(isAlone && { role: 'img', title: words }) }
      return [{ type: 'text', value, shortcode: name, position, data: { hName: 'span', hProperties } }]
    })
  },
}
