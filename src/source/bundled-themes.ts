import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { realPath } from './boundary.ts'
import { listFolder } from './disk.ts'
import { remembered } from './remembered.ts'

/** What a `theme` that ships with Goo starts with, as in `goo:book`. */
export const BUNDLED = 'goo:'

/** The folder of those themes. Shared code is bundled into dist/chunks, beside dist/themes. */
export const bundledThemes = remembered(() =>
  realPath(fileURLToPath(new URL(typeof GOO_VERSION === 'undefined' ? '../../themes' : '../themes', import.meta.url))),
)

const SHARED = 'shared'

/** The files that every bundled theme has, beneath its own. */
export const sharedThemeFolder = (): string => join(bundledThemes(), SHARED)

export const bundledThemeNames = (): string[] =>
  (listFolder(bundledThemes()) ?? []).flatMap(({ name }) => (name === SHARED ? [] : name)).sort()

/** The folder of `book` or `blog`. */
export function bundledTheme(name: string): string | undefined {
  return bundledThemeNames().includes(name) ? join(bundledThemes(), name) : undefined
}
