import { Parser } from 'htmlparser2'

const UNSEEN = new Set(['script', 'style', 'template', 'annotation'])

/** The words that a reader sees in HTML. */
export function textOfHtml(html: string): string {
  let text = ''
  let hidden = 0
  new Parser({
    onopentagname: (name) => void (UNSEEN.has(name) && hidden++),
    onclosetag: (name) => void (UNSEEN.has(name) && hidden--),
    ontext: (piece) => void (hidden === 0 && (text += piece)),
  }).end(html)
  return text.replace(/\s+/g, ' ').trim()
}
