import { dirname, join } from 'node:path'
import { bundledThemeNames, BUNDLED, bundledTheme, sharedThemeFolder } from '../source/bundled-themes.ts'
import { respelling } from '../source/fix.ts'
import { suggest, listNames } from '../source/nearest.ts'
import { quote } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import { themeSchema, type SiteSettings, type ThemeSettings } from './schema.ts'
import { readSettings, type Settings } from './settings.ts'

/** Reads a theme's settings, and has `files` look in the theme for what the site lacks. */
export async function loadTheme(name: Named, files: SiteFiles): Promise<Settings<ThemeSettings> | undefined> {
  const folder = findTheme(name, files)
  if (folder === undefined) return undefined
  const path = files.look('theme.yaml', 'file', [folder])
  if (typeof path !== 'string') {
    const lacksIt = {
      ...path,
      cause: `The theme ${quote(name.text)} has no theme.yaml`,
      hint: 'Add one, with at least a `name`.',
    }
    return files.report(path.code === 'missing-file' ? lacksIt : path, name.place)
  }
  files.themeFolder = folder
  if (name.text.startsWith(BUNDLED)) files.sharedThemeFolder = sharedThemeFolder()
  const file = files.read(path)
  return file && readSettings(file, themeSchema, files.problems)
}

/** Lays the site's settings over those that its theme turns on. */
export function withThemeDefaults(site: Settings<SiteSettings>, theme: Settings<ThemeSettings> | undefined) {
  const { search, feed_title, markdown } = theme?.valid.defaults ?? {}
  return site.with({ search, feed_title, ...site.valid, markdown: { ...markdown, ...site.valid.markdown } })
}

function findBundled({ text, place }: Named, files: SiteFiles): string | undefined {
  const names = bundledThemeNames().map((name) => BUNDLED + name)
  const hint = suggest(text, names, `Those are ${listNames(names)}.`)
  const cause = `${quote(text)} is not one of the themes that come with Goo`
  return (
    bundledTheme(text.slice(BUNDLED.length)) ??
    files.problems.error('missing-file', place, cause, hint, respelling(place, text, names))
  )
}

/** A folder of the site, else a package in a node_modules at or above it. None of the package's code runs. */
function findTheme({ text, place }: Named, files: SiteFiles): string | undefined {
  if (text.startsWith(BUNDLED)) return findBundled({ text, place }, files)
  const found = files.look(text, 'folder')
  if (typeof found === 'string') return found
  if (found.code !== 'missing-file' || !/^(@[\w.-]+\/)?\w[\w.-]*$/.test(text)) return files.report(found, place)
  for (let folder = files.root; ; folder = dirname(folder)) {
    const installed = files.locator.locate(folder, join('node_modules', text), 'folder')
    if (typeof installed === 'string') return files.use(installed)
    if (dirname(folder) === folder) break
  }
  const hint = `${found.hint} If it is an npm package, install it beside the site before building.`
  return files.problems.error(
    'missing-file',
    place,
    `The theme ${quote(text)} is neither a folder nor an installed package`,
    hint,
  )
}
