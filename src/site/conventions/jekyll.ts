import { posix } from 'node:path'
import { readDate, type Calendar } from '../../source/dates.ts'
import { isHtml } from '../../source/paths.ts'
import { child, isEmpty, literal, yesOrNo, type Dict, type Value } from '../../source/value.ts'
import { startsWithRule } from '../hidden-posts.ts'
import { checkPattern, fillPattern, splitName } from '../permalink.ts'
import { stemOf } from '../post.ts'
import { isSet } from './flags.ts'
import { placeholdersOf, wordsOf } from './jekyll/placeholders.ts'
import type { Conventions, LoadingSite } from './types.ts'

const KEYS = 'published hidden permalink redirect_from redirect_to excerpt category categories tag last_modified_at'
const IN_POSTS = /(^|\/)_posts\//
/** Bundler installs gems there, often only as the site is built. */
const GEMS = /^(gemfiles|vendor\/(bundle|cache|gems|ruby))(\/|$)/
const DATED = /^\d{2,4}-\d\d?-\d\d?-/
/** YAML's own timestamp, which Ruby reads as UTC where it has no offset. */
const TIMESTAMP = /^\d{4}-\d\d?-\d\d?[Tt ] *\d\d?:\d\d:\d\d(\.\d*)?$/

export function jekyll({ files, calendar, showsFuture }: LoadingSite): Conventions {
  const conventions: Conventions = {
    keys: KEYS.split(' '),
    pageExtensions: /\.(mkd|mkdn|mkdown)$/i,
    readsComments: true,
    aliasesYield: true,
    placeholders: placeholdersOf(files, calendar),
    isIgnored: (name) => GEMS.test(name) || /(^|\/)([#~]|_(?!(drafts|posts)(\/|$))|node_modules(\/|$))|\.$/.test(name),
    isOffMenu: (frontMatter) => isSet(frontMatter, 'hidden') && 'alone',
    isPage: ({ name, path }) => isHtml(name) && (IN_POSTS.test(files.nameOf(path)) || startsWithRule(path)),

    translate(frontMatter, name, file) {
      const published = child(frontMatter, 'published')
      const isDraft =
        /(^|\/)_drafts\//.test(file.path) ||
        (IN_POSTS.test(file.path) && !DATED.test(posix.basename(name))) ||
        // To Ruby, nothing is false too.
        (published?.kind === 'scalar' && (isEmpty(published) || yesOrNo(published.text) === false))
      const date = dateOf(frontMatter, name, calendar)
      // A date holds back a post or a collection's document, but not a page.
      const isPage =
        [name, `_pages/${name}`].includes(file.path) && !IN_POSTS.test(name) && !DATED.test(posix.basename(name))
      return {
        draft: isDraft ? literal(true) : undefined,
        date,
        publish_at: child(frontMatter, 'publish_at') ?? (isPage || showsFuture ? undefined : date),
        updated: child(frontMatter, 'updated') ?? child(frontMatter, 'last_modified_at'),
        summary: child(frontMatter, 'summary') ?? child(frontMatter, 'excerpt'),
        search: ['hidden', 'search_exclude'].some((key) => isSet(frontMatter, key)) ? literal(false) : undefined,
        aliases: child(frontMatter, 'redirect_from'),
        tags: wordsOf(frontMatter, 'tag', 'tags'),
        categories: wordsOf(frontMatter, 'category', 'categories'),
      }
    },

    address(post, problems, pattern) {
      const own = child(post.frontMatter, 'permalink')
      if (own?.kind !== 'scalar' || own.text === '') {
        // The pattern of pages would give `a/index/`.
        const isIndex = posix.basename(post.stem) === 'index' && pattern?.text.includes(':basename')
        return isIndex ? { text: `./${posix.dirname(post.stem)}/`, place: post.file.at(0) } : undefined
      }
      const typed = { text: `/${own.text}`, place: own.place! }
      if (!/:[a-z]/.test(own.text)) return typed
      return checkPattern(typed, conventions, problems) && fillPattern(typed, post, { conventions, calendar }, problems)
    },

    placeFiles: (others) =>
      others.flatMap((file) => {
        const name = files.nameOf(file.path)
        if (/(^|\/)_(posts|drafts)\//.test(name)) return { file, waits: true }
        if (!/\.(s[ac]ss|css|js|json|xml|txt|coffee|liquid)$/i.test(name) || !startsWithRule(file.path)) return { file }
        const cause = 'Jekyll makes another file of this one, which has front matter, so it is not published'
        const hint = "Put what Jekyll made in its place, or list it under the collection's `exclude`."
        return files.problems.warn('ignored-input', files.startOf(file.path), cause, hint) ?? []
      }),
  }
  return conventions
}

/** From the front matter or the file's name. Jekyll moves a time into the site's zone, which may change its day. */
function dateOf(frontMatter: Dict, name: string, calendar: Calendar): Value | undefined {
  const typed = child(frontMatter, 'date')
  if (isEmpty(typed)) {
    const { day } = splitName(stemOf(name))
    return day === undefined ? undefined : { kind: 'scalar', text: day, place: frontMatter.place }
  }
  if (typed?.kind !== 'scalar' || !typed.text.includes(':')) return typed
  // To Ruby, these names are North America's.
  const written = typed.text.replace(
    /\b([ECMP])([SD])T$/,
    (_, zone: string, season: string) => `-0${5 + 'ECMP'.indexOf(zone) - Number(season === 'D')}:00`,
  )
  const { date } = readDate(typed.bare && TIMESTAMP.test(written) ? `${written}Z` : written, calendar)
  const text = date?.setZone(calendar.timezone).toISO({ suppressMilliseconds: true })
  return text ? { ...typed, text } : typed
}
