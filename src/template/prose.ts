import { countUpTo } from '../source/source-file.ts'

const ELEMENTS = /<!--[^]*?(?:-->|$)|<(script|style|code|pre|textarea|samp|kbd)(?=[\s>])[^]*?(?:<\/\1|$)/gi
// As in an attribute that holds a script.
const BACKTICKS = /`[^`]{0,2000}`/g

/** Tells whether an offset of a page lies in prose or markup, rather than in a script, code or a comment. */
export function proseTest(html: string): (offset: number) => boolean {
  const edges = [ELEMENTS, BACKTICKS].map((pattern) =>
    Array.from(html.matchAll(pattern), ({ 0: match, index }) => [index, index + match.length]).flat(),
  )
  return (offset) => edges.every((each) => countUpTo(each, offset) % 2 === 0)
}
