import { infoOf, markLines } from '../code/lines.ts'
import type { Extension } from '../dialects/types.ts'

/** Hugo's options after a fence: `go {linenos=table,hl_lines=[2,"4-5"],linenostart=9}`. */
export const fenceAttributes: Extension = {
  code(node) {
    const info = infoOf(node).slice(0, 2000)
    const start = info.indexOf('{')
    if (start < 0) return
    const option = (name: string, value: string) => new RegExp(`\\b${name} ?= ?${value}`, 'i').exec(info)?.[1]
    const options = (node.options ??= {})
    if ((option('linenos', '"?(\\w+)') ?? 'false') !== 'false')
      options.firstLine = Number(option('linenostart', '"?(\\d{1,9})') ?? 1)
    options.caption ??= option('title', '"([^"]*)"')
    markLines(node, option('hl_lines', '([\\d\\s",[\\]-]*)') ?? '')
    node.lang = /^\S+/.exec(info.slice(0, start))?.[0] ?? null
  },
}
