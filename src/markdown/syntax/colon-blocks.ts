import type { Block, Extension } from '../dialects/types.ts'

const OPENING = /^(:{3,})[ \t]*([a-z][\w-]{0,40})(?=[\s[{]|$)[ \t]*/i

/**
 * `:::name Title` or `:::name[Title]`, down to a line of as many colons. `nodeFor` says what a name makes, if anything,
 * and is given what stood in braces at the end of the line.
 */
export function colonBlocks(nodeFor: (name: string, attributes: string) => Block['node'] | undefined): Extension {
  return {
    trigger: /:::/,
    block(line) {
      const [opening, colons, name] = OPENING.exec(line) ?? []
      if (!opening) return undefined
      const rest = line.slice(opening.length).trimEnd()
      const braces = /(?<!\{)\{([^{}]{0,500})\}$/.exec(rest)
      const attributes = braces && /^\s*(?:[.#]\w|[\w-]+=|open\b)/.test(braces[1]!) ? braces : undefined
      const title = rest.slice(0, attributes?.index).trimEnd()
      const bracket = Number(opening.endsWith(name!) && title.startsWith('[') && title.endsWith(']'))
      const node = nodeFor(name!.toLowerCase(), attributes?.[1] ?? '')
      return (
        node && {
          title: { start: opening.length + bracket, end: opening.length + title.length - bracket },
          closes: (later) => /^:+$/.test(later) && later.length >= colons!.length,
          node,
        }
      )
    },
  }
}
