import { parseNumber, usualMark } from '../../source/numbers.ts'
import { entriesOf, html, type Scalar, type Value } from '../../source/value.ts'
import { sizeOf, type Filter } from './filter.ts'

/** JSON that is safe in a `<script>` and in an attribute in single quotes. Numbers keep the digits that were typed. */
export const json: Filter = {
  takes: 'any',
  parameters: [],
  apply(value, _, { run, call }) {
    let length = 0
    const write = (each: Value): string => {
      run.spend(1, call.place)
      if (each.kind === 'scalar') {
        const text = numberJson(each, run.host.calendar.language) ?? scalarJson(each)
        run.chargeSite(3 + 2 * sizeOf(each), call.place)
        run.checkLength((length += text.length), call.place)
        return text
      }
      if (each.kind === 'broken') return 'null'
      if (each.kind === 'list') return `[${each.items.map(write).join(',')}]`
      const pairs = entriesOf(each).map(([key, entry]) => `${write({ kind: 'scalar', text: key })}:${write(entry)}`)
      return `{${pairs.join(',')}}`
    }
    return html(write(value))
  },
}

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i

/** What would lose something as a number stays text: `$9`, `007`, a telephone's `+`, or an id too long for JavaScript. */
function numberJson(value: Scalar, language: string): string | undefined {
  const { text, bare, column } = value
  if (value.number !== undefined) return value.number
  if (bare && JSON_NUMBER.test(text)) return text.toLowerCase()
  if (!(bare ? /^-?\d[\d,._'’]*\d$/.test(text) : column?.holdsNumbers) || text[0] === '+') return undefined
  const typed = parseNumber(text, usualMark(value, language))
  return typed && !typed.hasUnit && typed.plain.length < 17 && JSON_NUMBER.test(typed.plain) ? typed.plain : undefined
}

function scalarJson({ text, bare }: Scalar): string {
  if (bare && text === '') return 'null'
  if (bare && /^(true|false)$/i.test(text)) return text.toLowerCase()
  return JSON.stringify(text).replace(
    /[<>&'\u2028\u2029]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
