// `cascade` in a section's _index.md gives front matter to every page below it, and so can hide them.
import { existsSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import picomatch from 'picomatch'
import { foldersOf } from '../../../source/paths.ts'
import { Problems } from '../../../source/problems.ts'
import { remembered } from '../../../source/remembered.ts'
import type { SiteFiles } from '../../../source/site-files.ts'
import type { SourceFile } from '../../../source/source-file.ts'
import { dict, entriesOf, literal, oneOrMany, type Dict, type Value } from '../../../source/value.ts'
import { withKeys } from '../../front-matter.ts'
import { isSimpleGlob } from '../../globs.ts'
import { firstOf, readAnyFrontMatter, textOf } from './front-matter.ts'
import { contentPath } from './placeholders.ts'

const INDEXES = ['_index.md', '_index.markdown', '_index.html']

/** Gives a function for a page's front matter with what its sections add, and for those additions alone. */
export function cascading(files: SiteFiles) {
  const cascadesOf = remembered((folder: string): Value[] => {
    const name = INDEXES.map((each) => posix.join(folder, each)).find((each) => existsSync(resolve(files.root, each)))
    const path = name && files.look(name, 'file', [files.root])
    const file = typeof path === 'string' ? files.peek(path) : undefined
    if (!file) return []
    const read = readAnyFrontMatter(file, new Problems())
    // What cannot be read may hide them.
    if (!read) return /cascade/i.test(file.text) ? [dict({ draft: literal(true) })] : []
    return oneOrMany(firstOf(read.frontMatter, 'cascade'))
  })
  return (typed: Dict, file: SourceFile) => {
    const inherited: Record<string, Value> = Object.create(null) as Record<string, Value>
    for (const cascade of foldersOf(file.path).toReversed().flatMap(cascadesOf)) {
      if (cascade.kind !== 'map' || !isTarget(firstOf(cascade, 'target', '_target'), file.path)) continue
      for (const [name, value] of entriesOf(cascade)) {
        const key = name.toLowerCase()
        if (!/^_?target$/.test(key) && !firstOf(typed, key)) inherited[key] ??= value
      }
    }
    return { frontMatter: withKeys(typed, inherited), inherited }
  }
}

/** A glob that is too costly to test counts as a match, so that nothing is published by mistake. */
const matches = (glob: string | undefined, text: string) =>
  glob === undefined || !isSimpleGlob(glob) || picomatch(glob.replace(/\/\*\*/g, '/*{,/**}'), { nocase: true })(text)

/** Whether a cascade's `target` takes in a file, as in a production build. */
export function isTarget(target: Value | undefined, file: string): boolean {
  const stem = contentPath(file).replace(/\.[^./]*$/, '')
  const path = `/${stem.replace(/(^|\/)_?index$/, '')}`
  const kind = stem === '_index' ? 'home' : stem.endsWith('/_index') ? 'section' : 'page'
  const glob = textOf(target, 'path')
  return (
    // In Hugo's globs `**` crosses folders wherever it stands.
    (matches(glob, path) || (/[^/]\*\*$/.test(glob!) && matches(`${glob!.slice(0, -1)}/**`, path))) &&
    matches(textOf(target, 'kind'), kind) &&
    matches(textOf(target, 'environment'), 'production')
  )
}
