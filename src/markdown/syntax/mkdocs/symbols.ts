import type { PhrasingContent } from 'mdast'
import type { Extension } from '../../dialects/types.ts'
import { hasText, replaceInProse } from '../../prose.ts'

/** By the option that can turn them off. */
const SYMBOLS: Record<string, Record<string, string>> = {
  trademark: { '(tm)': '™' },
  copyright: { '(c)': '©' },
  registered: { '(r)': '®' },
  care_of: { 'c/o': '℅' },
  plusminus: { '+/-': '±' },
  notequal: { '=/=': '≠' },
  arrows: { '<-->': '↔', '-->': '→', '<--': '←' },
  fractions: { '1/2': '½', '1/3': '⅓', '2/3': '⅔', '1/4': '¼', '3/4': '¾' },
}

const WRITTEN = /\((?:tm|c|r)\)|\bc\/o\b|\+\/-|=\/=|<-->|(?<!-)-->|<--(?!-)|(?<![\d/])[1-3]\/[2-4](?![\d/])/g

export function smartSymbols(options: Record<string, unknown>): Extension {
  const symbols = new Map(
    Object.entries(SYMBOLS).flatMap(([name, each]) => (options[name] === false ? [] : Object.entries(each))),
  )
  return {
    prose(parent, doc) {
      if (!hasText(parent, /[(/]|--/)) return
      replaceInProse(parent, doc, WRITTEN, ({ match: [written], position }) =>
        symbols.has(written) ? [{ type: 'text', value: symbols.get(written)!, position }] : undefined,
      )
    },
  }
}

/** Each line end in a paragraph is a line break. */
export const lineBreaks: Extension = {
  prose(parent, doc) {
    if (hasText(parent, /\n/))
      replaceInProse(parent, doc, /\n/g, ({ position }): PhrasingContent[] => [{ type: 'break', position }])
  },
}
