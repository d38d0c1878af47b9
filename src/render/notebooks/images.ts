import { createHash } from 'node:crypto'
import { encodePath } from '../../html/url.ts'
import { textOf } from '../../site/notebooks/json-text.ts'
import type { Problems } from '../../source/problems.ts'
import { child, type Value } from '../../source/value.ts'

const ENDINGS = { 'svg+xml': 'svg', png: 'png', jpeg: 'jpg', gif: 'gif', webp: 'webp' }

/** Makes files of the images that a notebook holds. */
export class NotebookImages {
  /** By output path. */
  readonly files = new Map<string, Uint8Array>()

  constructor(
    private readonly folder: string,
    private readonly problems: Problems,
  ) {}

  /** The best image among one thing's forms by media type. */
  add(forms: Value | undefined): { url: string; type: string } | undefined {
    for (const [subtype, ending] of Object.entries(ENDINGS)) {
      const type = `image/${subtype}`
      const value = child(forms, type)
      if (!value) continue
      const text = textOf(value)
      const isText = ending === 'svg' && text.includes('<')
      if (!isText && (text.trim() === '' || /[^\w+/=\s-]/.test(text))) {
        const [cause, hint] = ['This image is damaged, so it is left out', 'Run the cell again, and save the notebook.']
        this.problems.warn('lost-text', { ...value.place!, length: 1 }, cause, hint)
        continue
      }
      const bytes = isText ? Buffer.from(withNamespace(text)) : Buffer.from(text, 'base64')
      const path = `${this.folder}/${createHash('sha256').update(bytes).digest('hex').slice(0, 12)}.${ending}`
      this.files.set(path, bytes)
      // A Markdown link would end at a bracket.
      return { url: `/${encodePath(path).replaceAll('(', '%28').replaceAll(')', '%29')}`, type }
    }
    return undefined
  }
}

/** Within a page an SVG needs none, but as a file it does. */
function withNamespace(svg: string): string {
  return /\sxmlns\s*=/.test(svg) ? svg : svg.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"')
}
