export const names = (list: string) => new Set(list.split(' '))

export const UNREAD = names(
  'script style template title svg iframe noscript textarea select button annotation rt rp nav',
)
/** Those that may stand inside a word. */
export const INLINE = names(
  'a abbr b bdi cite code del dfn em i ins kbd mark q rb rp rt ruby s samp small span strong sub time u var wbr',
)
