import { visitElements } from '../../../html/elements.ts'
import { valueOf, type StartTag } from '../../../html/tags.ts'
import { keepsSpace } from './spacing.ts'

/** A part of a page that the HTML minifier must not see. */
export interface Verbatim {
  start: number
  end: number
  /** Where it is a script or a stylesheet, the code between its tags. */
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
  let open: { tag: StartTag; language?: 'js' | 'css' } | undefined
  let svgDepth = 0
  visitElements(html, {
    open(tag) {
      if (tag.name === 'svg') svgDepth++
      // Inside SVG, code is written with entities and CDATA.
      if (!open && isVerbatim(html, tag, spaced))
        open = { tag, language: svgDepth > 0 ? undefined : languageOf(html, tag) }
    },
    close(tag, contentEnd, end) {
      if (tag.name === 'svg') svgDepth--
      if (tag !== open?.tag) return
      const { language } = open
      found.push({ start: tag.start, end, code: language && { language, start: tag.end, end: contentEnd } })
      open = undefined
    },
    text(start, end) {
      if (!open && DELICATE_TEXT.test(html.slice(start, end))) found.push({ start, end })
    },
  })
  return found
}

function isVerbatim(html: string, tag: StartTag, spaced: Set<string>): boolean {
  const read = (name: string) => valueOf(html, tag, name)
  const classes = read('class')
    .split(/\s+/)
    .map((name) => `.${name}`)
  const names = [
    '*',
    tag.name,
    `#${read('id')}`,
    ...classes,
    ...Array.from(tag.attributes.keys(), (name) => `[${name}`),
  ]
  return names.some((name) => ALWAYS.includes(name) || spaced.has(name.toLowerCase())) || keepsSpace(read('style'))
}

function languageOf(html: string, tag: StartTag): 'js' | 'css' | undefined {
  const type = valueOf(html, tag, 'type').trim()
  if (tag.name === 'script' && SCRIPT_TYPE.test(type)) return 'js'
  return tag.name === 'style' && /^(|text\/css)$/i.test(type) ? 'css' : undefined
}
