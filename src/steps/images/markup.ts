import { escapeHtml } from '../../html/escape.ts'
import type { HtmlPage } from '../../html/page.ts'
import type { StartTag } from '../../html/tags.ts'
import { encodeComponent, percentEncoded, splitUrl } from '../../html/url.ts'
import type { Original } from './originals.ts'
import { sizesFor } from './sizes.ts'

/** On an image whose size we wrote. */
export const SIZED = 'data-goo-sized'
/** Keeps such an image in proportion whatever the site's CSS makes of it. Any rule of the site's own wins over it. */
export const SIZED_STYLE = `<style>:where(img[${SIZED}]){max-width:100%;height:auto;object-fit:contain}</style>`

/** A choice for `srcset`: the name of a copy, which lies beside the original, or none for the original itself. */
export interface Choice {
  width: number
  name?: string
}

/** An `<img>` tag, and the attributes that it gains. What its author wrote stays. */
export class ImageTag {
  constructor(
    private readonly page: HtmlPage,
    private readonly tag: StartTag,
    private readonly isFirst: boolean,
  ) {}

  get src(): string {
    return this.page.attribute(this.tag, 'src').trim()
  }

  /** How wide its author asks for it to be, in pixels. */
  shownWidth({ width, height }: Original): number | undefined {
    const shownHeight = this.tag.attributes.has('width') ? undefined : this.pixels('height')
    return shownHeight ? Math.max(1, Math.round((shownHeight * width) / height)) : this.pixels('width')
  }

  /** Queues the edit, and gives its length. `choices` are largest first. */
  complete(image: Original, choices: Choice[]): number {
    const { page, tag } = this
    const width = this.shownWidth(image) ?? choices[0]?.width ?? image.width
    const added: Record<string, string | number> = {}
    if (choices.length > 0) {
      added.srcset = choices.map((choice) => `${this.urlOf(choice)} ${choice.width}w`).join(', ')
      added.sizes = sizesFor(width)
    }
    const height = Math.max(1, Math.round((width * image.height) / image.width))
    if (this.maySize()) Object.assign(added, { width, height, [SIZED]: '' })
    if (!this.isFirst) added.loading = 'lazy'
    const text = Object.entries(added)
      .filter(([name]) => !tag.attributes.has(name))
      .map(([name, value]) => (value === '' ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`))
      .join('')
    // After a value with no quotes, a `/` is part of that value.
    page.insert(tag.end - (tag.isSelfClosed && page.text[tag.end - 2] === '/' ? 2 : 1), text)
    return text.length
  }

  /** Not where its author gave both sides, or one that is no number of pixels, or a height in its style. */
  private maySize(): boolean {
    const given = ['width', 'height'].filter((name) => this.tag.attributes.has(name))
    const hasStyledHeight = /height\s*:(?!\s*auto)/i.test(this.page.attribute(this.tag, 'style'))
    return given.length < 2 && given.every((name) => this.pixels(name)) && !hasStyledHeight
  }

  private pixels(name: string): number | undefined {
    return Number(/^\s*(\d{1,5})(?:px)?\s*$/.exec(this.page.attribute(this.tag, name))?.[1]) || undefined
  }

  /** As relative as `src` is. A space or comma would end a URL in `srcset`. */
  private urlOf({ name }: Choice): string {
    const { path } = splitUrl(this.src.replaceAll('\\', '/'))
    const url = name === undefined ? path : path.slice(0, path.lastIndexOf('/') + 1) + encodeComponent(name)
    return url.replace(/[\0- ,]/g, percentEncoded)
  }
}

/** The images of a page, less those whose author offers choices already, in `srcset` or a `<picture>`. */
export function imageTagsOf(page: HtmlPage, opensPage: boolean): ImageTag[] {
  const { tags } = page.scan
  const first = opensPage && tags.find(({ name }) => name === 'img')
  const hasChoices = (tag: StartTag | undefined, name: string) => tag?.name === name && tag.attributes.has('srcset')
  return tags
    .filter((tag, index) => tag.name === 'img' && !hasChoices(tag, 'img') && !hasChoices(tags[index - 1], 'source'))
    .map((tag) => new ImageTag(page, tag, tag === first))
}
