import { setImmediate } from 'node:timers/promises'
import type { Outputs } from '../output/outputs.ts'
import type { Site } from '../site/types.ts'
import { OverBudget } from '../source/meter.ts'
import { quote } from '../source/problems.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { PluginHost } from './host.ts'
import type { SitePlugin } from './site-plugin.ts'

/** Imports and sets up the site's plugins in order, then does `work` with them. */
export async function withPlugins<T>(
  { site, files, outputs, safe }: { site: Site; files: SiteFiles; outputs: Outputs; safe?: boolean },
  work: (host: PluginHost) => Promise<T>,
): Promise<T> {
  const host = new PluginHost(outputs, site.settings.place())
  if (safe) {
    for (const { use } of site.plugins) {
      const cause = `The site needs the plugin ${quote(use.text)}, and safe mode runs none of the site's code`
      files.problems.error(
        'plugin-unsafe',
        use.place,
        cause,
        'Build without `safe` where you trust the site, or remove the plugin.',
      )
      host.isWhole = false
    }
  }
  if (safe || site.plugins.length === 0) return work(host)

  const { importPlugin } = await import('./import-plugin.ts')
  const plugins: SitePlugin[] = []
  // What a plugin throws in a callback, or in a promise that it does not return, reaches only this.
  const onStrayError = (error: unknown) => {
    if (error instanceof OverBudget) return
    const plugin = plugins.find((each) => each.isIn(error)) ?? plugins.at(-1)
    if (!plugin) throw error
    plugin.report(error, 'doing work that it did not wait for')
  }
  process.on('uncaughtException', onStrayError)
  try {
    for (const { use, options: given } of site.plugins) {
      const imported = await importPlugin(use, given, files)
      if (imported) {
        plugins.push(imported.plugin)
        await host.use(imported.setUp, given, imported.plugin)
      } else host.isWhole = false
    }
    const result = await work(host)
    // Node tells of a stray rejection only between turns of its loop.
    await setImmediate()
    return result
  } finally {
    process.off('uncaughtException', onStrayError)
  }
}
