import type { Outputs } from '../output/outputs.ts'
import type { Place } from '../source/source-file.ts'

/** publish/versions/browser/switcher.ts, written in by the bundler. */
declare const GOO_VERSION_SWITCHER: string

const PATH = 'goo-versions/switcher.js'

/** Writes the script that a version's pages load to show the other versions. */
export function addVersionSwitcher(outputs: Outputs, place: Place): void {
  if (outputs.claim(PATH, { kind: 'added', noun: 'the version switcher of', place }))
    outputs.put({ path: PATH, content: GOO_VERSION_SWITCHER })
}
