// What `page.nav`, `page.breadcrumbs` and `page.children` print as. A `trail` leads from the top of the menu to the page.

import { escapeHtml } from '../../html/escape.ts'
import { type Menu, type MenuItem } from './menu.ts'

// Past this size a menu shows only the branch that the page is in, so that pages do not grow with the tree.
const LARGEST_WHOLE = 250
// Of a long row of entries it then shows those near the page, and evenly spaced ones to reach the rest by.
const NEAR = 20
const SPACED = 40

export function navHtml(menu: Menu, trail: MenuItem[]): string {
  const isWhole = menu.size <= LARGEST_WHOLE
  const listHtml = (items: MenuItem[]): string =>
    `<ul>${(isWhole ? items : thinned(items, trail)).map(itemHtml).join('')}</ul>`
  const itemHtml = (item: MenuItem | undefined): string => {
    if (!item) return '<li class="gap" aria-hidden="true">…</li>'
    if (item.kind === 'separator') return '<li class="separator" aria-hidden="true"></li>'
    const isOpen = trail.includes(item)
    const start = `<li class="${item.kind}">`
    if (item.children.length === 0) return `${start}${labelHtml(item, trail)}</li>`
    if (!isOpen && !isWhole) return `<li class="${item.kind} closed">${entranceHtml(item)}</li>`
    if (item.kind === 'part') return `${start}${labelHtml(item, trail)}${listHtml(item.children)}</li>`
    const title = escapeHtml(item.title)
    // A link inside a <summary> would be a control within a control, so it stands before.
    const [link, summary] =
      item.url === ''
        ? ['', `<summary${numberOf(item)}>${title}`]
        : [labelHtml(item, trail), `<summary aria-label="${title}">`]
    return `${start}${link}<details${isOpen ? ' open' : ''}>${summary}</summary>${listHtml(item.children)}</details></li>`
  }
  return listHtml(menu.items)
}

export function breadcrumbsHtml(trail: MenuItem[]): string {
  return trail.length === 0 ? '' : `<ol>${trail.map((item) => `<li>${labelHtml(item, trail)}</li>`).join('')}</ol>`
}

export function childrenHtml(children: MenuItem[]): string {
  const items = children.map((item) => `<li>${entranceHtml(item)}</li>`)
  return items.length === 0 ? '' : `<ul>${items.join('')}</ul>`
}

/** Every page has the whole menu, so each entry is written once. */
const labels = new WeakMap<MenuItem, string>()

function labelHtml(item: MenuItem, trail: MenuItem[]): string {
  if (item === trail.at(-1)) return linkHtml(item, ' aria-current="page"')
  if (!labels.has(item)) labels.set(item, linkHtml(item))
  return labels.get(item)!
}

function linkHtml(item: MenuItem, current = ''): string {
  const title = escapeHtml(item.title)
  if (item.url === '') return `<span${numberOf(item)}>${title}</span>`
  return `<a href="${escapeHtml(item.url)}"${current}${numberOf(item)}>${title}</a>`
}

/** Whether a chapter's number shows is left to the stylesheet. */
const numberOf = ({ number }: MenuItem) => (number ? ` data-number="${number}"` : '')

/** A link to an entry's page, else to the first page under it. */
const entranceHtml = (item: MenuItem) => linkHtml({ ...item, url: firstUrl(item) })

function firstUrl({ url, children }: MenuItem): string {
  for (let index = 0; url === '' && index < children.length; index++) url = firstUrl(children[index]!)
  return url
}

/** The entries to show, with `undefined` for each run that is left out. */
function thinned(items: MenuItem[], trail: MenuItem[]): (MenuItem | undefined)[] {
  if (items.length <= 2 * (NEAR + SPACED)) return items
  const here = trail.find(({ parent }) => parent === items[0]!.parent)?.index ?? 0
  const near = Array.from({ length: 2 * NEAR + 1 }, (_, step) => here - NEAR + step)
  const spaced = Array.from({ length: SPACED + 1 }, (_, step) => Math.round((step * (items.length - 1)) / SPACED))
  const shown = [...new Set([...near, ...spaced])].filter((index) => items[index]).sort((a, b) => a - b)
  return shown.flatMap((index, at) =>
    at > 0 && shown[at - 1] !== index - 1 ? [undefined, items[index]] : [items[index]],
  )
}
