import { posix } from 'node:path'
import { decodeText } from '../../source/decode.ts'
import { readStart } from '../../source/disk.ts'
import { isHtml } from '../../source/paths.ts'
import { yesOrNo, literal, type Value } from '../../source/value.ts'
import { fillPattern } from '../permalink.ts'
import { isSet } from './flags.ts'
import { bundleFinder, placeResources } from './hugo/bundles.ts'
import { cascading } from './hugo/cascade.ts'
import { firstOf, isNotListed, isNotRendered, readAnyFrontMatter, textOf } from './hugo/front-matter.ts'
import { contentPath, placeholdersOf, urlize, withoutLanguage } from './hugo/placeholders.ts'
import type { Conventions, LoadingSite } from './types.ts'

const KEYS =
  'publishdate pubdate published expirydate unpublishdate lastmod modified weight linktitle url headless build _build cascade'

export function hugo({ files, calendar, showsFuture }: LoadingSite): Conventions {
  const cascaded = cascading(files)
  const bundleOf = bundleFinder(calendar.language)
  const conventions: Conventions = {
    keys: KEYS.split(' '),
    pageExtensions: /\.mdown$/i,
    readsComments: true,
    aliasesYield: true,
    readFrontMatter: (file, _, problems) => readAnyFrontMatter(file, problems),
    placeholders: placeholdersOf(files, calendar),
    isIgnored: (name) => /(^|\/)#/.test(name),
    // A whole document has no place in a layout, and is copied.
    isPage: ({ name, path }) => isHtml(name) && !/^\s*<(!doctype|html)/i.test(decodeText(readStart(path, 128)).text),
    isResource: ({ name, path }) => bundleOf(path, name.split('/').length) !== undefined,
    label: ({ frontMatter }) => textOf(frontMatter, 'linktitle'),
    isOffMenu: (frontMatter) => isNotListed(frontMatter) && 'alone',
    isNoindex: ({ frontMatter }) => isNotListed(frontMatter),
    placeFiles: (others, posts) => placeResources(others, posts, files),

    translate(typed, _, file) {
      const { frontMatter, inherited } = cascaded(typed, file)
      const first = (...keys: string[]) => firstOf(frontMatter, ...keys)
      // `published` is a date, or says whether the page is a draft.
      const said = yesOrNo(textOf(frontMatter, 'published') ?? '')
      const starts = ['publishdate', 'pubdate', ...(said === undefined ? ['published'] : [])]
      const isDraft = (said === false && !first('draft')) || isNotRendered(frontMatter)
      return {
        ...inherited,
        ...(isDraft && { draft: literal(true) }),
        date: first('date', ...starts, 'lastmod', 'modified'),
        publish_at: showsFuture ? undefined : first('publish_at', ...starts, 'date', 'lastmod', 'modified'),
        expires_at: first('expires_at', 'expirydate', 'unpublishdate'),
        updated: first('updated', 'lastmod', 'modified'),
        search: isNotListed(frontMatter) || isSet(frontMatter, 'searchHidden') ? literal(false) : undefined,
        order: first('order', 'weight'),
        aliases: rooted(first('aliases'), urlize(posix.dirname(contentPath(file.path).replace(/\/index\.\w+$/, '')))),
      }
    },

    address(post, problems, pattern) {
      const place = post.file.at(0)
      const fill = (text: string) => fillPattern({ text, place }, post, { conventions, calendar }, problems)
      const url = firstOf(post.frontMatter, 'url')
      if (url?.kind === 'scalar') {
        const text = asFolder(`/${url.text.replace(/^https?:\/\/[^/]*/, '')}`)
        const known = [...text.matchAll(/:([a-z]+)/g)].map(([, name]) => name!).filter(isPlaceholder)
        return known.length > 0 ? fill(text) : { text, place: url.place! }
      }
      const stem = withoutLanguage(post.stem, calendar.language)
      if (/^index$|(^|\/)_index$/.test(stem))
        return { text: `./${urlize(posix.dirname(stem))}/`, place, isLiteral: true }
      const address = pattern && fill(pattern.text)
      if (address) return { text: asFolder(address.text.toLowerCase()), place, isLiteral: true }
      const own = stem.replace(/\/index$/, '')
      const name = textOf(post.frontMatter, 'slug') ?? posix.basename(own)
      return { text: `./${urlize(posix.dirname(own))}/${urlize(name)}/`, place, isLiteral: true }
    },
  }
  const isPlaceholder = (name: string) => name in conventions.placeholders! || /^(year|month|day)$/.test(name)
  return conventions
}

const asFolder = (address: string) => (/(\/|\.html?)$/.test(address) ? address : `${address}/`)

/** A relative alias is beside the page, in `folder`. */
function rooted(aliases: Value | undefined, folder: string): Value | undefined {
  if (aliases?.kind === 'list') return { ...aliases, items: aliases.items.map((alias) => rooted(alias, folder)!) }
  if (aliases?.kind !== 'scalar' || !aliases.text || aliases.text.includes('://')) return aliases
  return { ...aliases, text: asFolder(posix.resolve('/', folder, aliases.text)) }
}
