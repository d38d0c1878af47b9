import { offsetIn, type Reference } from './reference.ts'
import { percentEncoded } from './url.ts'

/** Gives the URL to write instead, or `undefined` to leave it. */
export type Rewrite = (reference: Reference) => string | undefined

interface Edit {
  start: number
  end: number
  text: string
}

/** A text and the edits that are queued for it. Offsets are always those of the text as it was given. */
export class EditedText {
  private edits: Edit[] = []
  private readonly urls = new Map<Reference, string>()

  constructor(readonly text: string) {}

  /** Of two edits that overlap, the one that starts first is made. */
  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text })
  }

  insert(offset: number, text: string): void {
    this.replace(offset, offset, text)
  }

  /** `rewrite` sees each URL as earlier calls have left it. */
  rewrite(references: Reference[], rewrite: Rewrite): this {
    for (const reference of references) {
      const earlier = this.urls.get(reference)
      const url = rewrite(earlier === undefined ? reference : { ...reference, url: earlier })
      if (url !== undefined) this.urls.set(reference, url)
    }
    return this
  }

  /** The text with its edits made. The queue is then empty. */
  takeEdited(): string {
    const { edits } = this
    for (const [reference, url] of this.urls) if (url !== reference.url) edits.push(urlEdit(reference, url))
    this.edits = []
    this.urls.clear()
    let result = ''
    let copied = 0
    for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
      if (start < copied) continue
      result += this.text.slice(copied, start) + text
      copied = end
    }
    return result + this.text.slice(copied)
  }
}

/** Changes only the characters of a URL that differ, so quotes, entities and escapes stay as written. */
function urlEdit(reference: Reference, after: string): Edit {
  const before = reference.url
  const shortest = Math.min(before.length, after.length)
  let tail = 0
  while (tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  let head = 0
  while (head < shortest - tail && before[head] === after[head]) head++
  const text = inert(after.slice(head, after.length - tail), reference.attribute !== '')
  return { start: offsetIn(reference, head), end: offsetIn(reference, before.length - tail), text }
}

/** Encodes what could end an attribute, a CSS string or `url()`. */
function inert(url: string, inAttribute: boolean): string {
  const encoded = url.replace(/[\0- "'()<>\\`]/g, percentEncoded)
  return inAttribute ? encoded.replaceAll('&', '&amp;') : encoded
}
