import { posix } from 'node:path'
import { urlize } from '../../../site/conventions/hugo/placeholders.ts'
import { dig, textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'
import { type Data, mapOf } from './blog.ts'
import { hides } from './hugo-config.ts'

const isUnlisted = (keys: Data) => /^(never|false)$/.test(String(mapOf(keys.build ?? keys._build).list))

/** The main menu of the settings, or else the lists and the pages at the top. */
export function menuOf(config: Data, pages: { name: string; keys: Data }[], lists: Data[]): Data[] {
  const written = listOf(dig(config.menus ?? config.menu, 'main'))
    .map(mapOf)
    .filter(
      ({ name, url, pageref }) => name && (url ?? pageref) && !/^\/?(tags|categories)\/?$/.test(String(url ?? pageref)),
    )
    .sort((a, b) => Number(a.weight ?? 0) - Number(b.weight ?? 0))
    .map(({ name, url, pageref }) => ({ label: name, url: String(url ?? pageref).replace(/^(?!\/|\w+:)/, '/') }))
  const top = pages.flatMap(({ name, keys }) => {
    const stem = /^([^/_][^/]*?)(?:\/index)?\.\w+$/.exec(name)?.[1]
    if (!stem || !keys.title || hides(keys) || isUnlisted(keys)) return []
    const own = urlize(textOf(keys.slug) ?? stem) + (config.uglyurls === true ? '.html' : '/')
    return { label: keys.title, url: posix.join('/', textOf(keys.url) ?? own) }
  })
  return written.length > 0 ? written : [...lists, ...top]
}
