import { escapeHtml } from '../../../html/escape.ts'
import type { Extension } from '../../dialects/types.ts'
import { replaceInProse } from '../../prose.ts'

const KEY = String.raw`[\w-]{1,40}|"[^"\n]{1,80}"|'[^'\n]{1,80}'`
const KEYS = new RegExp(String.raw`\+\+(?:${KEY})(?:\+(?:${KEY})){0,9}\+\+`, 'g')

/** The keys that are not shown as their name with capitals. */
const NAMES = new Map(
  Object.entries({
    ...{
      control: 'Ctrl',
      command: 'Cmd',
      opt: 'Option',
      windows: 'Win',
      escape: 'Esc',
      delete: 'Del',
      return: 'Enter',
    },
    ...{ insert: 'Ins', function: 'Fn', spc: 'Space', bksp: 'Backspace', 'pg-up': 'Page Up', 'pg-dn': 'Page Down' },
    ...{ 'arrow-up': 'Up', 'arrow-down': 'Down', 'arrow-left': 'Left', 'arrow-right': 'Right', prtsc: 'Print Screen' },
    ...{ plus: '+', minus: '-', hyphen: '-', equal: '=', comma: ',', period: '.', slash: '/', backslash: '\\' },
    ...{ semicolon: ';', colon: ':', question: '?', exclam: '!', grave: '`', tilde: '~', bar: '|', pipe: '|' },
    ...{ underscore: '_', less: '<', greater: '>', 'single-quote': "'", 'double-quote': '"', dblquote: '"' },
    ...{ 'bracket-left': '[', 'bracket-right': ']', 'brace-left': '{', 'brace-right': '}' },
  }),
)

function nameOf(key: string): string {
  if (/^["']/.test(key)) return key.slice(1, -1)
  const name = key.toLowerCase().replaceAll('_', '-')
  return NAMES.get(name) ?? name.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
}

/** `++ctrl+alt+del++` */
export const keys: Extension = {
  trigger: /\+\+/,
  prose(parent, doc) {
    replaceInProse(parent, doc, KEYS, ({ match: [written], position }) => {
      const each = written.match(new RegExp(KEY, 'g'))!.map((key) => `<kbd>${escapeHtml(nameOf(key))}</kbd>`)
      return [{ type: 'html', value: `<span class="keys">${each.join('<span>+</span>')}</span>`, position }]
    })
  },
}
