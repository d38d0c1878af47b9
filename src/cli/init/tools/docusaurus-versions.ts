import { posix } from 'node:path'
import { dig, folderPath, textOf } from '../read-settings.ts'
import { CODE, listOf, type ReadScript } from '../script.ts'

interface Version {
  folder: string
  /** Its address. */
  path: string
  sidebars?: { file: string; read: () => unknown }
}

/** The folders of pages that one docs plugin publishes, the one at its plain address first. */
export function versionsOf(docs: unknown, inSite: (path: string) => string, readScript: ReadScript): Version[] {
  const id = textOf(dig(docs, 'id')) ?? 'default'
  const prefix = id === 'default' ? '' : `${id}_`
  const released = dig(docs, 'disableVersioning') === true ? [] : listOf(readScript(inSite(`${prefix}versions.json`)))
  const only = dig(docs, 'onlyIncludeVersions')
  const names = [...released, ...(dig(docs, 'includeCurrentVersion') === false ? [] : ['current'])]
    .filter((name) => typeof name === 'string')
    .filter((name) => !Array.isArray(only) || only.includes(name))
  const last = textOf(dig(docs, 'lastVersion')) ?? names[0]
  const base = dig(docs, 'routeBasePath')
  const sidebarsIn = (file: string) => ({ file, read: () => readScript(file) })

  const versionOf = (name: string): Version => {
    const own = dig(docs, 'versions', name, 'path')
    const part = typeof own === 'string' ? own : name === last ? '' : name === 'current' ? 'next' : name
    const path = folderPath(posix.join('/', typeof base === 'string' ? base : 'docs', part))
    if (name !== 'current') {
      const sidebars = sidebarsIn(inSite(`${prefix}versioned_sidebars/version-${name}-sidebars.json`))
      return { folder: inSite(`${prefix}versioned_docs/version-${name}`), path, sidebars }
    }
    const named = dig(docs, 'sidebarPath')
    // A path that is worked out nearly always leads to the usual file, and if not, the menu is reported as code.
    const file = named === CODE ? 'sidebars' : textOf(named)
    return {
      folder: inSite(textOf(dig(docs, 'path')) ?? 'docs'),
      path,
      sidebars: file ? sidebarsIn(inSite(file)) : undefined,
    }
  }
  return [...names.filter((name) => name === last), ...names.filter((name) => name !== last)].map(versionOf)
}
