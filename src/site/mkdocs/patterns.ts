// The patterns by which MkDocs leaves files out.
import ignore from 'ignore'
import picomatch from 'picomatch'
import { foldersOf } from '../../source/paths.ts'
import { quote, type Problems } from '../../source/problems.ts'
import type { Named } from '../../source/site-files.ts'
import { isSimpleGlob, SIMPLE_GLOB } from '../globs.ts'

type Matcher = (name: string) => boolean

/** Lines as in .gitignore. Unlike git, MkDocs lets `!` bring back a file from a folder that is left out. */
export function pathSpec(written: Named | undefined, problems: Problems, defaults: string[] = []): Matcher {
  const lines = (written?.text.split(/\r?\n/) ?? []).filter(
    (line) => !/^(#|!?\s*$)/.test(line) && isBounded({ text: line, place: written!.place }, problems),
  )
  const rules = [...defaults, ...lines].map((line) => ({
    excludes: !line.startsWith('!'),
    pattern: ignore({ ignorecase: false, allowRelativePaths: true }).add(
      line.replace(/^!/, '').replace(/^\/?(.+)\/\*\*\/$/, '/$1/'),
    ),
    isEverything: /^!?(\*|\/?\*\*(\/\*\*?)?)$/.test(line),
  }))
  return (name) => {
    const folder = foldersOf(name).at(-1)
    let [isMatch, isByName] = [false, false]
    for (const { excludes, pattern, isEverything } of rules) {
      if (!pattern.ignores(name)) continue
      const isByFolder = !isEverything && folder !== undefined && pattern.ignores(`${folder}/`)
      // Bringing back a folder does not bring back a file that was left out by its own name.
      if (excludes || !isByFolder || !isByName) [isMatch, isByName] = [excludes, !isByFolder]
    }
    return isMatch
  }
}

/** Python's fnmatch, in which `*` crosses folders. */
export function wildcards(globs: Named[], problems: Problems): Matcher {
  const sound = globs.filter((glob) => isBounded({ ...glob, text: glob.text.replaceAll('/', '\u2215') }, problems))
  // With no `/` on either side, a wildcard has nothing to stop at.
  const flat = (path: string) => path.replaceAll('/', '\u0001')
  const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true }
  const matchers = sound.map(({ text }) => picomatch(flat(text).replace(/[()|"]/g, '\\$&'), options))
  return (name) => matchers.some((matches) => matches(flat(name)))
}

function isBounded({ text, place }: Named, problems: Problems): boolean {
  // Brackets of these kinds are plain text here.
  if (isSimpleGlob(text.replace(/[(){}+]/g, 'x'))) return true
  problems.error('bad-value', place, `The pattern ${quote(text)} must be ${SIMPLE_GLOB}`, 'Split it into several.')
  return false
}
