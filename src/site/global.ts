import type { SiteFiles } from '../source/site-files.ts'
import { child, dict, entriesOf, type Dict, type Value } from '../source/value.ts'
import { DATA_EXTENSION, loadDataFile } from './data/data-file.ts'
import { isNull } from './settings-values.ts'
import type { Settings } from './settings.ts'

/** `global` of the theme, then of the site, with the data files that they name loaded. */
export async function loadGlobal(layers: Settings<unknown>[], files: SiteFiles): Promise<Dict> {
  let merged: Dict = dict({})
  for (const settings of layers) {
    const written = settings.value('global')
    const loaded: Dict = { ...dict({}), place: settings.place('global') }
    for (const [key, value] of written?.kind === 'map' ? entriesOf(written) : []) {
      const isFile = value.kind === 'scalar' && isDataPath(value.text, files)
      loaded.entries.set(key, isFile ? await loadDataFile({ text: value.text, place: value.place! }, files) : value)
    }
    merged = mergeMaps(merged, loaded)
  }
  return merged
}

function isDataPath(text: string, files: SiteFiles): boolean {
  if (!DATA_EXTENSION.test(text) || /^([/\\]|[a-z][a-z0-9+.-]*:)|\n/i.test(text)) return false
  // "A guide to site.yaml" is a sentence, unless there is such a file.
  const found = /^[^/\\]* /.test(text) ? files.look(text, 'file') : ''
  return typeof found === 'string' || found.code !== 'missing-file'
}

/** Maps merge key by key, and an empty key is as if absent. Anything else is replaced. */
function mergeMaps(under: Dict, over: Dict): Dict {
  const entries = new Map(under.entries)
  for (const [key, value] of entriesOf(over)) {
    const earlier: Value | undefined = child(under, key)
    if (earlier && isNull(value)) continue
    entries.set(key, earlier?.kind === 'map' && value.kind === 'map' ? mergeMaps(earlier, value) : value)
  }
  return { ...over, entries }
}
