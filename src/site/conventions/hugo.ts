import { posix } from 'node:path'
import type { Dict } from '../../source/value.ts'
import { valuesOf } from '../visibility.ts'
import type { Conventions } from './types.ts'

/** The first of these keys that has a value. Hugo reads them in any letter case. */
const firstOf = (frontMatter: Dict, ...keys: string[]) => keys.flatMap((key) => valuesOf(frontMatter, key))[0]

export const hugo: Conventions = {
  keys: ['publishdate', 'pubdate', 'expirydate', 'unpublishdate', 'lastmod', 'weight', 'url'],

  translate: (frontMatter) => ({
    publish_at: firstOf(frontMatter, 'publish_at', 'publishdate', 'pubdate', 'date'),
    expires_at: firstOf(frontMatter, 'expires_at', 'expirydate', 'unpublishdate'),
    updated: firstOf(frontMatter, 'updated', 'lastmod'),
    order: firstOf(frontMatter, 'order', 'weight'),
  }),

  address({ stem, file, frontMatter }) {
    const url = firstOf(frontMatter, 'url')
    if (url?.kind === 'scalar') return { text: `/${url.text}`, place: url.place! }
    return posix.basename(stem) === '_index' ? { text: `${posix.dirname(stem)}/`, place: file.at(0) } : undefined
  },
}
