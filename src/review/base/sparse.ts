import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import picomatch from 'picomatch'
import { foldersOf } from '../../source/paths.ts'

/** Whether the checkout at `root` would hold a path of its repository. `ask` gives what git prints there, or ''. */
export async function sparseCheckoutOf(
  root: string,
  ask: (...args: string[]) => Promise<string> | string,
): Promise<(path: string) => boolean> {
  if ((await ask('config', '--type=bool', 'core.sparseCheckout')).trim() !== 'true') return () => true
  const file = resolve(root, (await ask('rev-parse', '--git-path', 'info/sparse-checkout')).trim())
  if (!existsSync(file)) return () => true
  const rules = readFileSync(file, 'utf8')
    .split('\n')
    .map((line) => line.trimEnd())
    .filter((line) => /^(?!#)!?./.test(line))
    .map(ruleOf)
  // Unlike in .gitignore, a rule for a path outweighs one for a folder above it.
  return (path) => {
    const nearestFirst = [path, ...foldersOf(path).sort((a, b) => b.length - a.length)]
    for (const each of nearestFirst) {
      const rule = rules.findLast(({ matches, isForFolders }) => (each !== path || !isForFolders) && matches(each))
      if (rule) return rule.includes
    }
    return false
  }
}

function ruleOf(line: string) {
  const pattern = line.replace(/^!|\/$/g, '')
  const glob = (pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`).replace(/[(){}|]/g, '\\$&')
  const matches = glob ? picomatch(glob, { dot: true, nonegate: true, noextglob: true }) : () => false
  return { matches, includes: !line.startsWith('!'), isForFolders: line.endsWith('/') }
}
