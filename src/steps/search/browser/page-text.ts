import { INLINE, UNREAD } from '../elements.ts'

export interface PageText {
  text: string
  /** Each node, and where its text begins. */
  nodes: { node: Text; at: number }[]
}

const LEFT_OUT = '.goo-search, .mermaid, [data-search=off], [aria-hidden=true], [data-footnote-ref]'
const HEADING = ':is(h1, h2, h3, h4, h5, h6):is([id], :has([id], a[name]))'

/** The text of the section that the page's address names, much as the index has it. */
export function sectionText(): PageText {
  const target = targetOf(location.hash.slice(1))
  const opening = target?.closest('h1, h2, h3, h4, h5, h6') ?? target
  const main = document.querySelector('main, [role=main]')
  const page: PageText = { text: '', nodes: [] }
  let hasBegun = !opening
  let hasEnded = false
  const read = (node: Node) => {
    if (node instanceof Text && hasBegun) {
      page.nodes.push({ node, at: page.text.length })
      page.text += node.data
    }
    if (!(node instanceof Element)) return
    if (node === opening) hasBegun = true
    else if (opening && hasBegun && node.matches(HEADING)) hasEnded = true
    const isUnread = UNREAD.has(node.localName) && !(node.localName === 'button' && opening?.contains(node))
    if (isUnread || node.matches(LEFT_OUT)) return
    const gap = INLINE.has(node.localName) ? '' : ' '
    page.text += gap
    for (const child of node.childNodes) if (!hasEnded) read(child)
    page.text += gap
  }
  read(main && (!opening || main.contains(opening)) ? main : document.body)
  return page
}

function targetOf(fragment: string): Element | undefined {
  try {
    const id = decodeURIComponent(fragment)
    return id ? (document.getElementById(id) ?? document.getElementsByName(id)[0]) : undefined
  } catch {
    return undefined
  }
}
