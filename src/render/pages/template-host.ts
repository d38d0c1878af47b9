import { isExternal } from '../../html/url.ts'
import { isRootRelative, type SiteUrl } from '../../output/site-url.ts'
import type { PluginHost } from '../../plugins/host.ts'
import type { Site } from '../../site/types.ts'
import { remembered } from '../../source/remembered.ts'
import type { Named, SiteFiles } from '../../source/site-files.ts'
import { BROKEN } from '../../source/value.ts'
import type { Host } from '../../template/engine.ts'
import type { ImageSizer } from '../../template/host.ts'
import type { SiteMarkdown } from '../posts/render-posts.ts'
import type { Relinker } from '../relink.ts'

/** Gives the template engine what it needs of this build. */
export function templateHost(
  site: Site,
  files: SiteFiles,
  plugins: PluginHost,
  markdown: SiteMarkdown,
  url: SiteUrl,
  relinker: Relinker,
  images: ImageSizer | undefined,
): Host {
  const paths = remembered(() => knownPaths(site))
  return {
    files,
    syntax: { escapes: site.edition > 1, keepUnknown: site.settings.valid.unknown_actions === 'keep' },
    escape: site.escape,
    calendar: site.calendar,
    partials: site.partials,
    filters: plugins.filters,
    lacksPlugins: !plugins.isWhole,
    images,
    fromRoot({ text, place }, page) {
      const typed = text.trim()
      const whole =
        isExternal(typed) || typed.startsWith('/') ? null : URL.parse(typed, `http://site${site.urlOf(page)}`)
      return whole ? (relinker.fromRoot(typed, place, page) ?? whole.pathname + whole.search + whole.hash) : typed
    },
    absolute({ text, place }, page) {
      const whole = isExternal(text.trim()) ? null : URL.parse(text, `http://site${site.urlOf(page)}`)
      if (!whole) return text
      const moved = relinker.fromRoot(text.trim(), place, page)
      if (moved !== undefined) return url.absolute.slice(0, -1) + moved
      const rootRelative = whole.pathname + whole.search + whole.hash
      // An author may have typed the prefix. A URL that Goo gives has none.
      const isTyped = place && isRootRelative(text.trim())
      return (
        url.absolute.slice(0, -1) + (isTyped ? url.unprefixed(rootRelative, (path) => paths().has(path)) : rootRelative)
      )
    },
    async loadInliner() {
      const { inlineFile } = await import('./inline-file.ts')
      return remembered((name: Named) => inlineFile(name, files, images?.stripped))
    },
    async markdown(source, call) {
      const place = source.place ?? call.place
      const rendered = await markdown({ text: source.text, path: place.file.path })
      for (const { severity, code, cause, hint } of rendered?.problems ?? [])
        files.problems.add({ severity, code, cause, hint, place })
      return rendered ? { kind: 'scalar', text: rendered.html, markup: 'html', place: source.place } : BROKEN
    },
  }
}

/** The output files that site.yaml shows, and so are known before any page is rendered. */
function knownPaths({ copies, pages, collections }: Site): Set<string> {
  const paths = new Set([...copies, ...collections.flatMap(({ posts }) => posts)].map(({ path }) => path))
  for (const { path = '' } of pages) paths.add(path).add(`${path}.html`)
  for (const { feed } of collections) if (feed) paths.add(feed)
  return paths
}
