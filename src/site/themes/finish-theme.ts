import type { SiteFiles } from '../../source/site-files.ts'
import type { ThemeSettings } from '../schema.ts'
import type { Settings } from '../settings.ts'
import type { Site } from '../types.ts'
import { checkColours } from './colours.ts'
import { translateLabels, warnOfUnknownLabels } from './labels.ts'

/** Does what a theme leaves until the site is loaded: its templates for lists, its labels and its colours. */
export async function finishTheme(site: Site, theme: Settings<ThemeSettings>, files: SiteFiles): Promise<void> {
  const [forTag, forPager] = ['tag_template', 'paginate_template'].map((key) => theme.named('defaults', key))
  for (const { tags } of site.collections) if (forTag && tags?.isThemed) tags.template = forTag
  for (const page of site.pages)
    if (forPager && page.isThemed && page.paginate && !page.content) page.template = forPager

  const defaults = theme.value('global')
  if (!defaults) return
  await checkColours(site.global, defaults, files.problems)
  warnOfUnknownLabels(site, defaults, files)
  await translateLabels(site, defaults, files)
}
