export const names = (list: string) => new Set(list.split(' '))

export const EMPTY = names('area base br col embed hr img input link meta source track wbr')
export const UNREAD = names(
  'script style template title svg iframe noscript textarea select button annotation rt rp nav',
)
/** Those that may stand inside a word. */
export const INLINE = names(
  'a abbr b bdi cite code del dfn em i ins kbd mark q rb rp rt ruby s samp small span strong sub time u var wbr',
)
/** A start tag of one of these ends the one before it. */
const SIBLINGS = names('p li dt dd tr td th')
const RUBY_PARTS = names('rb rp rt')

/** Follows an element to its end tag, or to an outer element's where its own is left out. */
export class Extent {
  private readonly open = new Map<string, number>()

  constructor(private readonly name: string) {}

  endsAtStartOf(name: string): boolean {
    const isNested = ['ul', 'ol', 'dl', 'table'].some((holder) => this.open.get(holder))
    if (RUBY_PARTS.has(this.name) && RUBY_PARTS.has(name)) return true
    if (name === this.name && SIBLINGS.has(name) && !isNested) return true
    this.open.set(name, (this.open.get(name) ?? 0) + 1)
    return false
  }

  endsAtEndOf(name: string): boolean {
    const count = this.open.get(name) ?? 0
    this.open.set(name, Math.max(0, count - 1))
    if (count === 0 && name === 'ruby' && RUBY_PARTS.has(this.name)) return true
    // A stray `</p>` or `</b>` ends nothing.
    return count === 0 && (name === this.name || !(name === 'p' || INLINE.has(name) || EMPTY.has(name)))
  }
}
