import { decodeHTML } from 'entities/decode'
import type { Html } from 'mdast'
import type { Extension } from '../dialects/types.ts'
import { endOf, startOf, type Document } from '../document.ts'
import { editHtml, offsetsOfHtml } from '../html-offsets.ts'
import { replaceInProse, type Prose } from '../prose.ts'
import { isEscaped, sourceOffsets } from '../source-offsets.ts'
import type { Survey } from '../survey.ts'

const PLACEHOLDER = /(\{\{\s*data\s+)post\.([^\s{}|]+)\s*\}\}/g

/** `{{ data post.KEY }}`. The value is HTML, and is never read as Markdown. */
export const postValues: Extension = {
  trigger: /\{\{/,
  tree(survey, doc) {
    if (!doc.values) return
    const values = new PostValues(doc.values, doc)
    values.fillMarkup(survey)
    for (const { parent } of survey.prose) values.fillProse(parent)
  },
}

class PostValues {
  constructor(
    readonly values: Map<string, string>,
    readonly doc: Document,
  ) {}

  fillProse(parent: Prose): void {
    replaceInProse(parent, this.doc, PLACEHOLDER, ({ match, offset, position }) => {
      const value = this.#valueOf(match, offset)
      if (value === undefined) return undefined
      const node: Html = { type: 'html', value, position }
      // None of it is in the source, so whatever it holds is placed at the whole placeholder.
      offsetsOfHtml.set(node, new Uint32Array())
      return [node]
    })
  }

  /** Goo filled in the finished page, so a value also works in raw HTML, an image's text and a link's title. */
  fillMarkup({ html, links, definitions }: Survey): void {
    for (const node of html) if (node.value.includes('{{')) this.#fillHtml(node)
    for (const node of [...links, ...definitions.values()]) {
      const fill = (text: string) => this.#fillAttribute(text, startOf(node), endOf(node))
      if ('alt' in node && node.alt?.includes('{{')) node.alt = fill(node.alt)
      if ('title' in node && node.title?.includes('{{')) node.title = fill(node.title)
    }
  }

  #fillHtml(node: Html): void {
    this.doc.isEdited = true
    const offsets = sourceOffsets(node, this.doc.source)
    const filled = [...node.value.matchAll(PLACEHOLDER)].flatMap((match) => {
      const value = isEscaped(node.value, match.index) ? undefined : this.#valueOf(match, offsets[match.index]!)
      return value === undefined ? [] : [{ start: match.index, end: match.index + match[0].length, text: value }]
    })
    editHtml(node, offsets, filled)
  }

  /** `text` has lost its escapes, so a placeholder counts only if the source between `start` and `end` has it too. */
  #fillAttribute(text: string, start: number, end: number): string {
    const { source } = this.doc
    const live = new Map<string, RegExpExecArray>()
    for (const match of source.slice(start, end).matchAll(PLACEHOLDER)) {
      if (!isEscaped(source, start + match.index)) live.set(match[0], match)
    }
    return text.replace(PLACEHOLDER, (written) => {
      const match = live.get(written)
      const value = match && this.#valueOf(match, start + match.index)
      return value === undefined ? written : decodeHTML(value)
    })
  }

  #valueOf(match: RegExpExecArray, offset: number): string | undefined {
    const key = match[2]!
    const value = this.values.get(key)
    const span = { offset: offset + match[1]!.length, length: `post.${key}`.length }
    if (value === undefined) this.doc.unknownKeys.push({ ...span, key })
    else this.doc.willRepeat(value.length, span)
    return value
  }
}
