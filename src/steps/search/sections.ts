import { decodeHTML } from 'entities/decode'
import { attributeOf, visitTags, type StartTag } from '../../html/tags.ts'
import { isExternal } from '../../html/url.ts'
import type { Section } from './format.ts'

const names = (list: string) => new Set(list.split(' '))
const UNREAD = names('script style template title svg iframe noscript textarea select button annotation rt rp nav')
const FURNITURE = names('aside footer form dialog menu search')
const FURNITURE_ROLES = names('navigation banner contentinfo complementary search menu menubar dialog')
const EMPTY = names('area base br col embed hr img input link meta source track wbr')
const INLINE = names(
  'a abbr b bdi cite code del dfn em i ins kbd mark q ruby s samp small span strong sub time u var wbr',
)
/** A start tag of one of these ends the one before it. */
const SIBLINGS = names('p li dt dd tr td th')

/** The sections of a post's content. The first is what comes before any heading. */
export const sectionsOfContent = (html: string): Section[] => new Reader(html).sections

/**
 * The sections of a whole page's main text, less its menus and the blocks that `isRepeat`. A page that redirects has
 * none.
 */
export function sectionsOfPage(html: string, isRepeat: (text: string) => boolean): Section[] {
  let main: StartTag | undefined
  let redirects = false
  visitTags(html, {
    tag(tag) {
      const read = (name: string) => attributeOf(html, tag, name)?.url ?? ''
      if (tag.name === 'main' || read('role') === 'main') main ??= tag
      if (tag.name === 'meta' && /^refresh$/i.test(read('http-equiv'))) redirects ||= /[;,]/.test(read('content'))
    },
  })
  return redirects ? [] : new Reader(html.slice(main?.start), { isRepeat, hasMain: main !== undefined }).sections
}

/** Follows an element to its end tag, or to an outer element's where its own is left out. */
class Extent {
  private readonly open = new Map<string, number>()

  constructor(private readonly name: string) {}

  endsAtStartOf(name: string): boolean {
    const isNested = ['ul', 'ol', 'dl', 'table'].some((holder) => this.open.get(holder))
    if (name === this.name && SIBLINGS.has(name) && !isNested) return true
    this.open.set(name, (this.open.get(name) ?? 0) + 1)
    return false
  }

  endsAtEndOf(name: string): boolean {
    const count = this.open.get(name) ?? 0
    this.open.set(name, Math.max(0, count - 1))
    // A stray `</p>` or `</b>` ends nothing.
    return count === 0 && (name === this.name || !(name === 'p' || INLINE.has(name) || EMPTY.has(name)))
  }
}

class Reader {
  readonly sections: Section[] = []
  private id = ''
  private heading = ''
  private text = ''
  /** The text since the last tag that is not inline. */
  private block = ''
  private inHeading = false
  private skipped?: Extent
  private main?: Extent
  private isDone = false
  private articles = 0

  constructor(
    private readonly html: string,
    private readonly page?: { isRepeat: (text: string) => boolean; hasMain: boolean },
  ) {
    visitTags(html, {
      tag: (tag) => this.open(tag),
      close: (name) => this.close(name),
      text: (start, end) => void (this.skipped || this.isDone || (this.block += html.slice(start, end))),
    })
    this.endSection()
  }

  private open(tag: StartTag): void {
    const { name } = tag
    if (this.main) this.main.endsAtStartOf(name)
    else if (this.page?.hasMain) this.main = new Extent(name)
    if (this.skipped?.endsAtStartOf(name)) this.skipped = undefined
    if (this.skipped || this.isDone) return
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

  private close(name: string): void {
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
    else this.text += `${block} `
  }

  private endSection(): void {
    this.endBlock()
    this.sections.push([this.id, readable(this.heading), readable(this.text)])
    this.heading = this.text = ''
  }
}

const isHeading = (name: string) => name.length === 2 && /h[1-6]/.test(name)

function readable(html: string): string {
  const text = html.includes('&') ? decodeHTML(html) : html
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim()
}
