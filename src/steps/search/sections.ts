import { decodeHTML } from 'entities/decode'
import { attributeOf, visitTags, type StartTag } from '../../html/tags.ts'
import { isExternal } from '../../html/url.ts'
import { EMPTY, Extent, INLINE, names, UNREAD } from './elements.ts'
import type { Section } from './format.ts'

const FURNITURE = names('aside footer form dialog menu search')
const FURNITURE_ROLES = names('navigation banner contentinfo complementary search menu menubar dialog')

/** Counts what a tag costs. `false` says to stop. */
export type Meter = (tag: StartTag) => boolean

/** Most of a technical book's tags only colour its code, and are quicker dropped than read. */
const COLOURED = /<span class="token [a-z-]+">([^<]*)<\/span>/g

/** The sections of a post's content. The first is what comes before any heading. */
export const sectionsOfContent = (html: string, meter: Meter): Section[] =>
  new Reader(html.replace(COLOURED, '$1'), meter).sections

/**
 * The sections of a whole page's main text, less its menus and the blocks that `isRepeat`. A page that redirects has
 * none, nor has one whose body or main text opts out.
 */
export function sectionsOfPage(html: string, meter: Meter, isRepeat: (text: string) => boolean): Section[] {
  let main: StartTag | undefined
  let redirects = false
  let isOff = false
  visitTags(html, {
    tag(tag) {
      const read = (name: string) => attributeOf(html, tag, name)?.url ?? ''
      if (tag.name === 'main' || read('role') === 'main') main = tag
      if (tag.name === 'meta' && /^refresh$/i.test(read('http-equiv'))) redirects = /[;,]/.test(read('content'))
      if (tag.name === 'body') isOff = read('data-search') === 'off'
      this.isDone = !meter(tag) || redirects || isOff || main !== undefined
    },
  })
  if (main && attributeOf(html, main, 'data-search')?.url === 'off') isOff = true
  return redirects || isOff
    ? []
    : new Reader(html.slice(main?.start), meter, { isRepeat, hasMain: main !== undefined }).sections
}

class Reader {
  readonly sections: Section[] = []
  private id = ''
  private heading = ''
  private body = ''
  /** The text since the last tag that is not inline. */
  private block = ''
  private inHeading = false
  private skipped?: Extent
  private main?: Extent
  isDone = false
  private articles = 0

  constructor(
    private readonly html: string,
    private readonly meter: Meter,
    private readonly page?: { isRepeat: (text: string) => boolean; hasMain: boolean },
  ) {
    visitTags(html, this)
    this.endSection()
  }

  text(start: number, end: number): void {
    if (!this.skipped) this.block += this.html.slice(start, end)
  }

  tag(tag: StartTag): void {
    this.isDone = !this.meter(tag)
    const { name } = tag
    if (this.main) this.main.endsAtStartOf(name)
    else if (this.page?.hasMain) this.main = new Extent(name)
    if (this.skipped?.endsAtStartOf(name)) this.skipped = undefined
    if (this.skipped) return
    if (!INLINE.has(name)) this.endBlock()
    if (name === 'article' || name === 'section') this.articles++
    if (this.isUnread(tag)) {
      const isEmpty = EMPTY.has(name) || (name === 'svg' && this.html[tag.end - 2] === '/')
      if (!isEmpty) this.skipped = new Extent(name)
    } else if (isHeading(name)) {
      this.endSection()
      this.inHeading = true
      this.id = this.read(tag, 'id') || this.id
    } else if (name === 'img' && !this.inHeading) this.block = this.read(tag, 'alt').replaceAll('&', '&amp;') + ' '
    else if (name === 'a' && this.inHeading) this.id = this.read(tag, 'id') || this.read(tag, 'name') || this.id
  }

  close(name: string): void {
    // Only its own end tag ends the main text: a stray `</div>` must not lose the rest.
    if (this.main?.endsAtEndOf(name) && (name === 'main' || !/^<main/i.test(this.html))) this.isDone = true
    if (this.skipped && !this.skipped.endsAtEndOf(name)) return
    this.skipped = undefined
    if (!INLINE.has(name)) this.endBlock()
    if (name === 'article' || name === 'section') this.articles--
    if (isHeading(name)) this.inHeading = false
  }

  private isUnread(tag: StartTag): boolean {
    const { name, attributes } = tag
    // A heading may be a button that unfolds its section.
    if (UNREAD.has(name)) return !(name === 'button' && this.inHeading)
    if (attributes.size === 0 && !this.page) return false
    if (attributes.has('hidden') && this.read(tag, 'hidden') !== 'until-found') return true
    if (this.read(tag, 'data-search') === 'off' || this.read(tag, 'aria-hidden') === 'true') return true
    if (attributes.has('data-footnote-ref') || attributes.has('data-footnote-backref')) return true
    if (name === 'div' && this.read(tag, 'class') === 'mermaid') return true
    if (!this.page) return false
    if (FURNITURE.has(name) || FURNITURE_ROLES.has(this.read(tag, 'role'))) return true
    if (name === 'header') return !this.page.hasMain && this.articles <= 0
    if (name !== 'a' || !attributes.has('href')) return false
    // An entry of a menu or a listing is a link within the site that no word leads up to.
    const href = this.read(tag, 'href')
    const opensBlock = this.block.length < 1000 && /^(?:&\w+;|[\s|·•/>»›←→-])*$/.test(this.block)
    return opensBlock && !isExternal(href) && !(this.inHeading && href[0] === '#')
  }

  private read(tag: StartTag, name: string): string {
    return attributeOf(this.html, tag, name)?.url ?? ''
  }

  private endBlock(): void {
    const { block } = this
    this.block = ''
    if (block === '' || block === '\n' || this.page?.isRepeat(readable(block))) return
    if (this.inHeading) this.heading += `${block} `
    else this.body += `${block} `
  }

  private endSection(): void {
    this.endBlock()
    this.sections.push([this.id, readable(this.heading), readable(this.body)])
    this.heading = this.body = ''
  }
}

/** Hints of where a line may break, and the ends of Chinese and Japanese lines, which may fall anywhere. */
const UNSEEN = /[\xad\u200b\u2060]|\n(?<=[\u3001-\u9fff]\n)(?=[\u3001-\u9fff])/g

const isHeading = (name: string) => name.length === 2 && /h[1-6]/.test(name)

function readable(html: string): string {
  const text = html.includes('&') ? decodeHTML(html) : html
  return text
    .replace(UNSEEN, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
}
