import { entriesOf, html, type Scalar, type Value } from '../../source/value.ts'
import type { Filter } from './filter.ts'

/** JSON that is safe in a `<script>` and in an attribute in single quotes. Numbers keep the digits that were typed. */
export const json: Filter = {
  takes: 'any',
  parameters: [],
  apply(value, _, { run, call }) {
    const open = new Set<Value>()
    let length = 0
    const write = (each: Value): string => {
      run.spend(1, call.place)
      if (each.kind === 'scalar') {
        const text = scalarJson(each)
        run.checkLength((length += text.length), call.place)
        return text
      }
      if (each.kind === 'broken' || open.has(each)) return 'null'
      open.add(each)
      const text =
        each.kind === 'list'
          ? `[${each.items.map(write).join(',')}]`
          : `{${entriesOf(each)
              .map(([key, entry]) => `${write({ kind: 'scalar', text: key })}:${write(entry)}`)
              .join(',')}}`
      open.delete(each)
      return text
    }
    return html(write(value))
  },
}

function scalarJson({ text, bare }: Scalar): string {
  if (bare && text === '') return 'null'
  if (bare && /^(true|false|-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?)$/i.test(text)) return text.toLowerCase()
  return JSON.stringify(text).replace(
    /[<>&'\u2028\u2029]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
