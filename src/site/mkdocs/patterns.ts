// The patterns by which MkDocs leaves files out.
import picomatch from 'picomatch'
import { foldersOf } from '../../source/paths.ts'
import { quote, type Problems } from '../../source/problems.ts'
import type { Named } from '../../source/site-files.ts'
import { isSimpleGlob, SIMPLE_GLOB } from '../globs.ts'

export type Matcher = (name: string) => boolean

/**
 * Lines as in .gitignore. Unlike git, MkDocs lets `!` bring back a file from a folder that is left out. A name that ends
 * in `/` is a folder's, which matches only if nothing can be brought back from it.
 */
export function pathSpec(written: Named | undefined, problems: Problems, defaults: string[] = []): Matcher {
  const lines = (written?.text.split(/\r?\n/) ?? []).filter(
    (line) => !/^(#|!?\/?\s*$)/.test(line) && isBounded({ text: line, place: written!.place }, problems),
  )
  const rules = [...defaults, ...lines].map(ruleOf)
  return (name) => {
    const folders = foldersOf(name)
    let [isMatch, isLeftOutByName] = [false, false]
    for (const { excludes, matches, isForFolders, reaches } of rules) {
      if (name.endsWith('/')) isMatch = excludes ? isMatch || folders.some(matches) : isMatch && !reaches(name)
      else if (!isForFolders && matches(name)) isMatch = isLeftOutByName = excludes
      // Bringing back a folder does not bring back a file that was left out by its own name.
      else if (folders.some(matches)) isMatch = excludes || isLeftOutByName
    }
    return isMatch
  }
}

function ruleOf(line: string) {
  const written = (line.endsWith('\\ ') ? line : line.trimEnd()).replace(/^!/, '')
  const isForFolders = written.endsWith('/')
  const path = written.replace(/\/$/, '')
  const glob = (path.includes('/') ? path : `**/${path}`)
    .replace(/(?<=[^/])(?:\/\*\*)+$/, isForFolders ? '' : '/**/*')
    .replace(/^\//, '')
  const start = glob.slice(0, glob.search(/[*?[\\]|$/))
  const matches = matcherOf(glob)
  return {
    excludes: !line.startsWith('!'),
    isForFolders,
    matches,
    reaches: (folder: string) => folder.startsWith(start) || start.startsWith(folder),
  }
}

function matcherOf(glob: string): Matcher {
  const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true }
  const matches = picomatch(glob.replace(/(?<!\\)[()|"]/g, '\\$&'), options)
  return (name) => matches(name)
}

/** Python's fnmatch, in which `*` crosses folders. */
export function wildcards(globs: Named[], problems: Problems): Matcher {
  const sound = globs.filter((glob) => isBounded({ ...glob, text: glob.text.replaceAll('/', '\u2215') }, problems))
  // With no `/` on either side, a wildcard has nothing to stop at.
  const flat = (path: string) => path.replaceAll('/', '\u0001')
  const matchers = sound.map(({ text }) => matcherOf(flat(text)))
  return (name) => matchers.some((matches) => matches(flat(name)))
}

function isBounded({ text, place }: Named, problems: Problems): boolean {
  // Brackets of these kinds are plain text here.
  if (isSimpleGlob(text.replace(/[(){}+]/g, 'x'))) return true
  problems.error('bad-value', place, `The pattern ${quote(text)} must be ${SIMPLE_GLOB}`, 'Split it into several.')
  return false
}
