// What a tag says, apart from how it is written.
import { isExternal, splitUrl } from '../../html/url.ts'
import type { ActiveKind } from '../types.ts'
import { UNSEEN } from './elements.ts'
import type { ReadPage } from './passages.ts'
import type { Element } from './tree.ts'

export const FRAMES = /^(iframe|frame|object|embed)$/
const URL_ATTRIBUTES = /^(href|src|poster|action|data|srcset)$/
const DATA_SCRIPT = /json|^text\/(plain|template)$|^math\//i

const hasUnseenText = ({ name }: Element) => UNSEEN.has(name) && name !== 'title'

/** Its start tag as written. Where its content is no passage, as with a script, all of it. */
export const writtenOf = (element: Element, { html }: ReadPage): string =>
  html.slice(element.start, hasUnseenText(element) ? element.end : element.contentStart)

/** Its name, attributes and unseen content. They stay the same where a file that it names was only moved or replaced. */
export function partsOf(element: Element, page: ReadPage): string[] {
  const { targetOf, source } = page.version
  const meaningOf = (name: string, value: string) => {
    // An edit link names the post's own file.
    if (source && isExternal(value) && value.endsWith(`/${source}`)) return value.slice(0, -source.length)
    if (!URL_ATTRIBUTES.test(name) && !/^(\/|https?:)/.test(value)) return value
    return value.replace(name === 'srcset' ? /[^\s,]+/g : /^[^#].*/s, (url) => {
      const target = targetOf?.(url)
      return target === undefined ? url : `\0${target}${splitUrl(url).suffix}`
    })
  }
  const attributes = Object.entries(element.attributes).map(([name, value]) => `${name}=${meaningOf(name, value)}`)
  const content = hasUnseenText(element) ? writtenOf(element, page).slice(element.contentStart - element.start) : ''
  return [element.name, ...attributes.sort(), content]
}

/** What an element runs, loads or sends, beyond what `old`, its earlier version, did. */
export function activeKindOf({ name, attributes }: Element, old?: Element): ActiveKind | undefined {
  const isNew = (key: string) => attributes[key] !== old?.attributes[key]
  const runs = (key: string) =>
    key.startsWith('on') || /^javascript:/i.test(attributes[key]!.replace(/[\s\p{Cc}]/gu, ''))
  if (name === 'script') return DATA_SCRIPT.test(attributes.type ?? '') ? undefined : 'script'
  if (Object.keys(attributes).some((key) => isNew(key) && runs(key))) return 'script'
  if (FRAMES.test(name) && (!old || ['src', 'srcdoc', 'data', 'sandbox'].some(isNew))) return 'frame'
  return (name === 'form' && (!old || isNew('action'))) || (isNew('formaction') && 'formaction' in attributes)
    ? 'form'
    : undefined
}
