import { Parser } from 'htmlparser2'
import { keepsSpace } from './spacing.ts'

/** A stretch of a page that the HTML minifier must not see. */
export interface Verbatim {
  start: number
  end: number
  /** Where the stretch is a script or a stylesheet, the code between its tags. */
  code?: { language: 'js' | 'css'; start: number; end: number }
}

const ALWAYS = [
  ...['pre', 'code', 'textarea', 'listing', 'xmp', 'plaintext', 'script', 'style', 'iframe', 'math', 'meta'],
  ...['.math', '.mermaid', '[xml:space', '[contenteditable'],
]
const SCRIPT_TYPE = /^(|module|(text|application)\/(java|ecma)script)$/i
// In TeX a line break ends a comment. A `<` that starts no tag is text to a browser, and an error to the minifier.
// A very long run of white space takes it quadratic time.
const DELICATE_TEXT = /\$\$|\\[([]|\\begin\b|<|(?<!\s)\s{1000}/

/** The elements whose white space means something, `spaced` among them, and text that is delicate; in order. */
export function findVerbatim(html: string, spaced: Set<string>): Verbatim[] {
  const found: Verbatim[] = []
  let open: (Verbatim & { depth: number }) | undefined
  let depth = 0
  let svgDepth = 0
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes, isImplied) {
        depth++
        if (tag === 'svg') svgDepth++
        if (open || isImplied || !isVerbatim(tag, attributes, spaced)) return
        // Inside SVG, code is written with entities and CDATA.
        const language = svgDepth === 0 && languageOf(tag, attributes)
        const end = parser.endIndex + 1
        open = { start: html.indexOf('<', parser.startIndex), end, depth }
        if (language) open.code = { language, start: end, end }
      },
      onclosetag(tag, isImplied) {
        if (tag === 'svg') svgDepth--
        if (open?.depth === depth--) {
          // A tag that closes this one by implication is not part of it.
          open.end = Math.max(open.end, isImplied ? parser.startIndex : html.indexOf('>', parser.endIndex) + 1)
          found.push(open)
          open = undefined
        }
      },
      ontext(text) {
        const end = parser.endIndex + 1
        if (open) open.end = end
        if (open?.code) open.code.end = end
        if (!open && DELICATE_TEXT.test(text)) found.push({ start: end - text.length, end })
      },
    },
    { decodeEntities: false },
  )
  parser.end(html)
  return found
}

function isVerbatim(tag: string, attributes: Record<string, string>, spaced: Set<string>): boolean {
  const classes = (attributes.class ?? '').split(/\s+/).map((name) => `.${name}`)
  const names = ['*', tag, `#${attributes.id ?? ''}`, ...classes, ...Object.keys(attributes).map((name) => `[${name}`)]
  const isListed = (name: string) => ALWAYS.includes(name) || spaced.has(name.toLowerCase())
  return names.some(isListed) || keepsSpace(attributes.style ?? '')
}

function languageOf(tag: string, { type = '' }: Record<string, string>): 'js' | 'css' | undefined {
  if (tag === 'script' && SCRIPT_TYPE.test(type.trim())) return 'js'
  return tag === 'style' && /^(|text\/css)$/i.test(type.trim()) ? 'css' : undefined
}
