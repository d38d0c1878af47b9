// A theme's own words: `global.labels`, in the site's language.
import { respelling } from '../../source/fix.ts'
import { suggest } from '../../source/nearest.ts'
import { quote } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { child, entriesOf, scalarText, type Dict, type Value } from '../../source/value.ts'
import { parseDataFile } from '../data/data-file.ts'
import { templateTexts } from '../template-texts.ts'
import type { Site } from '../types.ts'

/** Replaces each of the theme's labels that the site has left alone, from the theme's `labels/LANGUAGE.yaml`. */
export async function translateLabels(site: Site, themeGlobal: Value, files: SiteFiles): Promise<void> {
  const [labels, defaults] = [child(site.global, 'labels'), child(themeGlobal, 'labels')]
  if (labels?.kind !== 'map' || defaults?.kind !== 'map') return
  const translation = await readTranslation(site.calendar.language, files)
  const translate = (map: Dict, theirs: Value, key: string) => {
    const value = child(translation, key)
    if (value && child(theirs, key) && child(map, key) === child(theirs, key)) map.entries.set(key, value)
  }
  const translated = { ...labels, entries: new Map(labels.entries) }
  for (const key of defaults.entries.keys()) translate(translated, defaults, key)
  site.global.entries.set('labels', translated)
  translate(site.global, themeGlobal, 'date_format')

  // A page that the theme adds is titled with one of its labels.
  for (const page of site.pages) {
    if (page.title.place?.file !== defaults.place?.file) continue
    const [key] = entriesOf(defaults).find(([, value]) => scalarText(value) === scalarText(page.title)) ?? []
    if (key) page.title = child(translated, key)!
  }
}

/** `zh-TW` reads zh-TW.yaml, else zh-Hant.yaml, else zh.yaml. */
async function readTranslation(tag: string, files: SiteFiles): Promise<Value | undefined> {
  const locale = new Intl.Locale(tag)
  for (const name of [locale.baseName, `${locale.language}-${locale.maximize().script}`, locale.language]) {
    const path = files.look(`labels/${name}.yaml`, 'file', [files.themeFolder, files.sharedThemeFolder])
    const file = typeof path === 'string' && files.read(path)
    if (file) return parseDataFile(file, files.problems)
  }
  return undefined
}

/** A site may add labels for templates of its own, so only one that nothing names is a mistake. */
export function warnOfUnknownLabels(site: Site, themeGlobal: Value, files: SiteFiles): void {
  const [labels, defaults] = [child(site.global, 'labels'), child(themeGlobal, 'labels')]
  if (labels?.kind !== 'map' || defaults?.kind !== 'map') return
  const known = [...defaults.entries.keys()]
  const sources = remembered(() => sourcesOf(site, files))
  const isUsed = (key: string) =>
    sources().some((text) => text.includes(`labels.${key}`) || /\bglobal\.labels(?!\.\w)/.test(text))
  const written = site.settings.value('global', 'labels')
  for (const [key, value] of entriesOf(labels)) {
    if (known.includes(key) || isUsed(key)) continue
    const place = [written, labels].map((map) => map?.kind === 'map' && map.keyPlaces?.get(key)).find(Boolean)
    const at = place || (value.place ?? site.settings.place('global', 'labels'))
    const hint = suggest(key, known, "The theme's theme.yaml lists its labels, and so does docs/themes.md.")
    const cause = `The theme has no label ${quote(key)}, and no template uses it`
    files.problems.warn('unknown-setting', at, cause, hint, respelling(at, key, known))
  }
}

/** The text of all that can name a value: templates, and posts with actions. */
function sourcesOf(site: Site, files: SiteFiles): string[] {
  const acting = site.settings.valid.markdown?.actions ? site.posts : []
  return [...templateTexts(site, files), ...acting.map(({ file }) => file.text)]
}

/** The words that Markdown writes itself: the title of each kind of callout, and `footnotes`. */
export function markdownLabels({ global }: Site): Record<string, string> {
  const labels = child(global, 'labels')
  const found = labels?.kind === 'map' && child(labels, 'callout_note') ? entriesOf(labels) : []
  return Object.fromEntries(
    found.flatMap(([key, value]) =>
      /^(callout_|footnotes$)/.test(key) && value.kind === 'scalar' ? [[key.replace('callout_', ''), value.text]] : [],
    ),
  )
}
