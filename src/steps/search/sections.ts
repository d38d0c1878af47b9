import { decodeHTML } from 'entities/decode'
import { visitElements } from '../../html/elements.ts'
import { valueOf, visitTags, type StartTag } from '../../html/tags.ts'
import { isExternal } from '../../html/url.ts'
import { INLINE, names, UNREAD } from './elements.ts'
import type { Section } from './format.ts'

const FURNITURE = names('aside footer form dialog menu search')
const FURNITURE_ROLES = names('navigation banner contentinfo complementary search menu menubar dialog')

/** Charges the budget for a tag. */
export type Charge = (tag: StartTag) => void

/** Most of a technical book's tags only colour its code, and are quicker dropped than read. */
const COLOURED = /<span class="token [a-z-]+">([^<]*)<\/span>/g

/** The sections of a post's content. The first is what comes before any heading. */
export const sectionsOfContent = (html: string, charge: Charge): Section[] =>
  new Reader(html.replace(COLOURED, '$1'), charge).sections

/**
 * The sections of a whole page's main text, less its menus and the blocks that `isRepeat`. A page that redirects has
 * none, nor has one whose body or main text opts out.
 */
export function sectionsOfPage(html: string, charge: Charge, isRepeat: (text: string) => boolean): Section[] {
  let main: StartTag | undefined
  let isLeftOut = false
  visitTags(html, {
    tag(tag) {
      charge(tag)
      const read = (name: string) => valueOf(html, tag, name)
      if (tag.name === 'main' || read('role') === 'main') main = tag
      if (tag.name === 'body' || tag === main) isLeftOut = read('data-search') === 'off'
      if (tag.name === 'meta' && /^refresh$/i.test(read('http-equiv'))) isLeftOut = /[;,]/.test(read('content'))
      this.isDone = isLeftOut || main !== undefined
    },
  })
  return isLeftOut
    ? []
    : new Reader(html.slice(main?.start), charge, { isRepeat, hasMain: main !== undefined }).sections
}

class Reader {
  readonly sections: Section[] = []
  private id = ''
  private heading = ''
  private body = ''
  /** The text since the last tag that is not inline. */
  private block = ''
  private inHeading = false
  /** The element whose content is being passed over. After the main text it is that, which never closes again. */
  private skipped?: StartTag
  private articles = 0

  constructor(
    private readonly html: string,
    private readonly charge: Charge,
    private readonly page?: { isRepeat: (text: string) => boolean; hasMain: boolean },
  ) {
    visitElements(html, this)
    this.endSection()
  }

  text(start: number, end: number): void {
    if (!this.skipped) this.block += this.html.slice(start, end)
  }

  open(tag: StartTag): void {
    this.charge(tag)
    const { name } = tag
    // A reading's end tag may be left out before the next base text.
    if (name === 'rb' && /^r[pt]$/.test(this.skipped?.name ?? '')) this.skipped = undefined
    if (this.skipped) return
    if (!INLINE.has(name)) this.endBlock()
    if (name === 'article' || name === 'section') this.articles++
    if (this.isUnread(tag)) this.skipped = tag
    else if (isHeading(name)) {
      this.endSection()
      this.inHeading = true
      this.id = this.read(tag, 'id') || this.id
    } else if (name === 'img' && !this.inHeading) this.block = this.read(tag, 'alt').replaceAll('&', '&amp;') + ' '
    else if (name === 'a' && this.inHeading) this.id = this.read(tag, 'id') || this.read(tag, 'name') || this.id
  }

  close(tag: StartTag): void {
    if (this.skipped && this.skipped !== tag) return
    this.skipped = this.page?.hasMain && tag.start === 0 ? tag : undefined
    const { name } = tag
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
    return valueOf(this.html, tag, name)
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
