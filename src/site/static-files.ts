import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { isBookkeeping } from '../source/bookkeeping.ts'
import { entersGit } from '../source/boundary.ts'
import { readFailure } from '../source/locator.ts'
import { isSecretName } from '../source/paths.ts'
import { quote } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import { walk, type WalkedFile } from '../source/walk.ts'
import { joinPath, outputPath } from './routes.ts'
import type { SiteSettings, ThemeSettings } from './schema.ts'
import type { Settings } from './settings.ts'
import { isLeftOut, selected } from './static-globs.ts'
import type { Copy } from './types.ts'

interface Rule {
  folder: Named
  destination: string
}

/** The site's static files, laid over its theme's. */
export async function loadStaticFiles(
  site: Settings<SiteSettings>,
  theme: Settings<ThemeSettings> | undefined,
  files: SiteFiles,
) {
  const copies = new Map<string, Copy>()
  const take = async (folder: string, destination: string) => {
    const errorsBefore = files.problems.errorCount
    const found = walk(
      files,
      folder,
      (name, path, real) =>
        name !== '.DS_Store' && !isBookkeeping(name) && !entersGit(name) && !isSecret(files, path, real),
      (submodule) => !isLeftOut(submodule, site.valid.assets),
    )
    // globby follows links too, so it runs only where the walk found them all to be sound.
    return toCopies(
      files.problems.errorCount > errorsBefore ? found : await selected(found, folder, site, files),
      destination,
      files,
    )
  }

  const rule = ruleOf(site, files)
  const themeRule = theme && ruleOf(theme, files)
  const themeFolder = theme && findThemeFolder(themeRule?.folder, rule?.folder, files)
  const shared = files.sharedThemeFolder
  for (const [base, from] of [
    [shared, shared && findFolder({ text: 'static', place: files.startOf(shared) }, shared, false, files)],
    [files.themeFolder, themeFolder],
  ]) {
    if (!base || !from) continue
    for (const copy of await take(from, (themeRule ?? rule)?.destination ?? '')) {
      const own = files.look(copy.source.slice(base.length + 1), 'file', [files.root])
      copies.set(copy.path, typeof own === 'string' ? { ...copy, source: own, size: statSync(own).size } : copy)
    }
  }
  const folder = rule && findFolder(rule.folder, files.root, !themeFolder, files)
  if (rule && folder) for (const copy of await take(folder, rule.destination)) copies.set(copy.path, copy)
  return [...copies.values()]
}

function ruleOf(settings: Settings<unknown>, { problems }: SiteFiles): Rule | undefined {
  const [short, source, target] = ['static', 'static_src', 'static_dest'].map((key) => settings.named(key))
  if (short && source)
    problems.warn(
      'ignored-input',
      short.place,
      '`static` is ignored, because `static_src` is set',
      'Remove one of them.',
    )
  const folder = source ?? short
  const where = target ?? (source ? undefined : short)
  const destination = where ? outputPath(where, problems) : ''
  return folder && destination !== undefined ? { folder, destination } : undefined
}

function findFolder(name: Named, base: string, isExpected: boolean, files: SiteFiles): string | undefined {
  const found = files.look(name.text, 'folder', [base])
  if (typeof found === 'string') return found
  if (found.code !== 'missing-file') return files.report(found, name.place)
  // git keeps no empty folders, so a site with no static files yet lacks the folder on the runner.
  return isExpected || (base === files.root && found.typo)
    ? files.problems.warn('missing-static', name.place, `${found.cause}, so no static files are copied`, found.hint)
    : undefined
}

/** The folder that theme.yaml names; else the theme's namesake of the site's folder; else its `static`. */
function findThemeFolder(
  named: Named | undefined,
  siteFolder: Named | undefined,
  files: SiteFiles,
): string | undefined {
  const base = files.themeFolder!
  if (named) return findFolder(named, base, true, files)
  const namesake = siteFolder && files.look(siteFolder.text, 'folder', [base])
  return typeof namesake === 'string'
    ? namesake
    : findFolder({ text: 'static', place: files.startOf(base) }, base, false, files)
}

/** Whether a file is, or is a link to, a `.env` file. Such a file is never published. */
export function isSecret(files: SiteFiles, path: string, real: string): boolean {
  if (!isSecretName(basename(real))) return false
  files.problems.warn(
    'secret-file',
    files.startOf(path),
    `${quote(files.nameOf(path))} may hold secrets, and is not published`,
    'Move it out of this folder.',
  )
  return true
}

export function toCopies(found: WalkedFile[], destination: string, files: SiteFiles): Copy[] {
  return found.flatMap(({ name, path }) => {
    try {
      return { path: joinPath(destination, name), source: path, size: statSync(path).size }
    } catch (error) {
      return files.report(readFailure(error, quote(files.nameOf(path))), files.startOf(path)) ?? []
    }
  })
}
