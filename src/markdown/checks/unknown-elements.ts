import type { Html } from 'mdast'
import { visitTags } from '../../html/tags.ts'
import type { Document } from '../document.ts'
import { htmlOffsets } from '../html-offsets.ts'

/** HTML's elements, with those that are obsolete and that browsers still know. */
const KNOWN = new Set(
  `a abbr acronym address applet area article aside audio b base basefont bdi bdo bgsound big blink blockquote body br
  button canvas caption center cite code col colgroup data datalist dd del details dfn dialog dir div dl dt em embed
  fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe image
  img input ins kbd label legend li link main map mark marquee math menu meta meter nav nobr noembed noframes noscript
  object ol optgroup option output p param picture plaintext pre progress q rb rp rt rtc ruby s samp script search
  section select selectedcontent slot small source span strike strong style sub summary sup svg table tbody td template
  textarea tfoot th thead time title tr track tt u ul var video wbr xmp`.split(/\s+/),
)
/** These work on any element. */
const GLOBAL = /^(?:id|class|style|title|lang|dir|hidden|role|slot|tabindex|markdown|xmlns|(?:data|aria)-.*|on.*)$/

/** An element such as mdBook's `<Listing number="1">`, which a program was to replace. A custom one has a hyphen. */
export function unknownElements(html: Html[], doc: Document): void {
  const seen = new Set<string>()
  // Within SVG or MathML, whose elements are others.
  let foreign = 0
  for (const node of html.filter(({ isFinished }) => !isFinished)) {
    visitTags(node.value, {
      tag({ name, start, isSelfClosed, attributes }) {
        if ((name === 'svg' || name === 'math') && !isSelfClosed) foreign++
        if (KNOWN.has(name) || foreign > 0 || seen.has(name) || !/^[a-z\d]{1,40}$/.test(name)) return
        if ([...attributes.keys()].every((attribute) => GLOBAL.test(attribute))) return
        seen.add(name)
        const written = node.value.slice(start, start + name.length + 1)
        const offset = htmlOffsets(node, doc.source)[start]
        if (offset === undefined) return
        doc.problems.push({
          severity: 'warning',
          code: 'foreign-syntax',
          offset,
          length: written.length,
          cause: `No browser knows the element \`${written}>\`, so what its attributes say is not shown`,
          hint: 'Write it as Markdown or HTML, here and wherever else it is used. To show it as it is, put it in backticks.',
          isOncePerSite: true,
        })
      },
      close: (name) => void ((name === 'svg' || name === 'math') && foreign > 0 && foreign--),
    })
  }
}
