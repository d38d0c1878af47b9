import { dirname, join } from 'node:path'
import { quote } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import { themeSchema, type ThemeSettings } from './schema.ts'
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
  const file = files.read(path)
  return file && readSettings(file, themeSchema, files.problems)
}

/** A folder of the site, else a package in a node_modules at or above it. None of the package's code runs. */
function findTheme({ text, place }: Named, files: SiteFiles): string | undefined {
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
