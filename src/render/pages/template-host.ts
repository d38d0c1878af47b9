import type { PluginHost } from '../../plugins/host.ts'
import type { Site } from '../../site/types.ts'
import { remembered } from '../../source/remembered.ts'
import type { Named, SiteFiles } from '../../source/site-files.ts'
import { BROKEN } from '../../source/value.ts'
import type { Host } from '../../template/engine.ts'
import type { SiteMarkdown } from '../posts/render-posts.ts'

/** Gives the template engine what it needs of this build. */
export function templateHost(site: Site, files: SiteFiles, plugins: PluginHost, markdown: SiteMarkdown): Host {
  return {
    files,
    syntax: { escapes: site.edition > 1, keepUnknown: site.settings.valid.unknown_actions === 'keep' },
    escape: site.escape,
    calendar: site.calendar,
    partials: site.partials,
    filters: plugins.filters,
    lacksPlugins: !plugins.isWhole,
    async loadInliner() {
      const { inlineFile } = await import('./inline-file.ts')
      return remembered((name: Named) => inlineFile(name, files))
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
