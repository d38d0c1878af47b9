// Jekyll has no menu of its own, so this reads what its common themes do.
import { posix } from 'node:path'
import { labelFor } from '../project.ts'
import { textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'
import { type Data, mapOf } from './blog.ts'
import type { JekyllSite } from './jekyll-collections.ts'

export function menuOf(site: JekyllSite, pages: string[], lists: { title: string; path: string }[]): Data[] {
  const own = [fromNavigation(site), fromPages(site, pages)].find((entries) => entries.length > 0) ?? fromTabs(site)
  return [...lists.map(({ title, path }) => ({ label: title, url: `${path}.html` })), ...own]
}

/** Minimal Mistakes and its kin. */
function fromNavigation(site: JekyllSite): Data[] {
  return listOf(site.readData('_data/navigation.yml').main)
    .map(mapOf)
    .flatMap(({ title, url }) => (textOf(title) && textOf(url) ? { label: title, url } : []))
}

/** Minima has `header_pages`, or else shows all. al-folio has `nav`. */
function fromPages(site: JekyllSite, pages: string[]): Data[] {
  const keysOf = (name: string) => site.read(name).keys
  const named = listOf(site.config.data.header_pages).map(String)
  const chosen = pages.filter((name) => named.includes(name) || keysOf(name).nav === 'true')
  const atTop = pages.filter((name) => !/\/|^404/.test(name) && keysOf(name).hidden !== 'true')
  const orderOf = (name: string) => Number(keysOf(name).nav_order) || 0
  return (chosen.length + named.length > 0 ? chosen : atTop)
    .sort((a, b) => orderOf(a) - orderOf(b))
    .flatMap((name) => (textOf(keysOf(name).title) ? { label: keysOf(name).title, url: site.urlOf(name) } : []))
}

/** Chirpy. A tab with no text is all layout. */
function fromTabs(site: JekyllSite): Data[] {
  if (mapOf(mapOf(site.config.data.collections).tabs).output !== true) return []
  return site.files.flatMap((name) => {
    if (!/^_tabs\/[\w-]+\.md$/.test(name) || !site.isShown(name, 'tabs') || !site.read(name).body.trim()) return []
    if (site.config.defaultOf('permalink', name, 'tabs') !== '/:title/') return []
    const { title, permalink } = site.read(name).keys
    const stem = posix.basename(name, '.md')
    return { label: title ?? labelFor(stem), url: permalink ?? `/${stem}/` }
  })
}
