import { quote } from '../../source/problems.ts'
import type { Build } from '../context.ts'
import { PluginHost } from './host.ts'

/** Imports and sets up the site's plugins, in order. */
export async function loadPlugins(build: Build): Promise<PluginHost> {
  const host = new PluginHost(build)
  for (const { use, options } of build.site.plugins) {
    if (build.options.safe) {
      const cause = `The site needs the plugin ${quote(use.text)}, and safe mode runs none of the site's code`
      build.problems.error(
        'plugin-unsafe',
        use.place,
        cause,
        'Build without `safe` where you trust the site, or remove the plugin.',
      )
    }
    const imported = build.options.safe
      ? undefined
      : await (await import('./import-plugin.ts')).importPlugin(use, options, build.files)
    if (imported) await host.use(imported.setUp, options, imported.plugin)
    else host.isWhole = false
  }
  return host
}
