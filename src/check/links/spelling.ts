// Writes a corrected link as its author would have.
import { posix } from 'node:path'
import { decodePath, encodeComponent, resolvePath } from '../../html/url.ts'
import { isHtml } from '../../source/paths.ts'

const HOST = /^(?:www\.[\w-]+\.[\w.-]+|(?:[\w-]+\.)+(?:com|org|net|edu|gov|io|dev|info|co\.\w\w|ac\.\w\w))(?:[/?#]|$)/i
// With a country's domain, only a path after it tells a host from a file.
const HOST_WITH_PATH = /^(?:[a-z][\w-]*\.)+(?!js|md|ts|py|rs|sh|rb|go)[a-z]{2}\//i

/** The URL with the scheme that it lacks, where it reads as the address of another site. */
export function withScheme(url: string): string | undefined {
  if (/^https?\/\/\w/i.test(url)) return url.replace('//', '://')
  if (/^[\w.+-]+@(?:[a-z][\w-]*\.)+(?!png|jpe?g|svg|gif|webp|html?|md|pdf)[a-z]{2,}$/i.test(url)) return `mailto:${url}`
  return HOST.test(url) || HOST_WITH_PATH.test(url) ? `https://${url}` : undefined
}

/** A name for a URL, with spaces and other scripts left as they are where `typed` leaves them. */
export function encodeLike(typed: string, name: string): string {
  const keeps = (character: string) =>
    character === ' ' ? typed.includes(' ') : character > '\xa0' && !/%[89a-f]/i.test(typed)
  return name.replace(/[^\w.~+@=-]/gu, (character) => (keeps(character) ? character : encodeComponent(character)))
}

/**
 * The URL path `typed`, which leads from the file `from` to `reached`, changed as little as it takes to lead to
 * `target`. The last three are decoded paths from one root.
 */
export function redirected(typed: string, from: string, reached: string, target: string): string {
  const namesIndex = isHtml(typed) && posix.dirname(reached) === posix.dirname(target)
  const wanted = (namesIndex ? target : inStyleOf(typed, target)).split('/')
  const [written, had] = [typed.split('/'), reached.split('/')]
  let kept = 0
  while (kept < Math.min(had.length, wanted.length) - 1 && had[kept] === wanted[kept]) kept++
  const dropped = had.slice(kept)
  const asWritten = new Map(written.map((part) => [decodePath(part), part]))
  const spelled = (parts: string[]) => parts.map((part) => asWritten.get(part) ?? encodeLike(typed, part))
  const keepsItsWay =
    typed.startsWith('/') || !typed.includes('../') || (!climbsOut(typed, from) && had.length === wanted.length)
  if (keepsItsWay && written.slice(-dropped.length).map(decodePath).join('/') === dropped.join('/'))
    return [...written.slice(0, -dropped.length), ...spelled(wanted.slice(kept))].join('/') || './'
  if (typed.startsWith('/')) return `/${spelled(wanted).join('/')}`
  const up = posix.relative(posix.dirname(`/${from}x`), `/${wanted.slice(0, -1).join('/')}`)
  return spelled([...(up === '' ? [] : up.split('/')), wanted.at(-1)!]).join('/') || './'
}

/** Whether a relative URL in the file `from` has more `../` than that has folders. */
export function climbsOut(url: string, from: string): boolean {
  return url.includes('..') && !url.startsWith('/') && !resolvePath(url, `\0/${from}`)?.startsWith('\0/')
}

/** A page's path with no more of its ending than `typed` has. */
function inStyleOf(typed: string, target: string): string {
  if (!isHtml(target) || /(^|\/)index\.html$/i.test(typed)) return target
  const hasExtension = /\.[a-z]\w{0,7}$/i.test(typed)
  if (!/(^|\/)index\.html$/.test(target)) return hasExtension ? target : target.replace(/\.html$/, '')
  return target.replace(hasExtension || typed.endsWith('/') ? /index\.html$/ : /\/?index\.html$/, '')
}

/** A URL with the letters of other scripts as people type them. */
export const readable = (url: string): string => url.replace(/(?:%[89a-f][0-9a-f])+/gi, decodePath)

/** The anchor that a URL names, less any text directive. */
export const fragmentOf = (url: string): string => /#(.*)/s.exec(url)?.[1]?.replace(/:~:.*/s, '') ?? ''

/** How many folders a URL path climbs, and the names that it then passes, in lower case. */
export function stepsOf(path: string): { ups: number; names: string[] } {
  const parts = path.toLowerCase().split('/')
  return { ups: parts.filter((part) => part === '..').length, names: parts.filter((part) => !/^\.{0,2}$/.test(part)) }
}
