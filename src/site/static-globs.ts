import picomatch from 'picomatch'
import { foldersOf } from '../source/paths.ts'
import { quote } from '../source/problems.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { WalkedFile } from '../source/walk.ts'
import type { SiteSettings } from './schema.ts'
import type { Settings } from './settings.ts'

/** Whether the globs take nothing from a folder, whatever it holds. */
export function isLeftOut(folder: string, { include = '**', exclude = [] }: SiteSettings['assets'] = {}): boolean {
  const [taken, negated] = [false, true].map((isNegated) =>
    [include].flat().filter((glob) => glob.startsWith('!') === isNegated),
  )
  const ignored = [exclude, negated!.map((glob) => glob.slice(1))].flat().map((glob) => glob.replace(/\/$/, ''))
  const mayReach = (glob: string) => {
    const { base } = picomatch.scan(glob)
    return base === '' || `${base}/`.startsWith(`${folder}/`) || folder.startsWith(`${base}/`)
  }
  if (folder === '') return false
  const isIgnored = picomatch(ignored, { dot: true })
  return [...foldersOf(folder), folder].some((each) => isIgnored(each)) || (taken!.length > 0 && !taken!.some(mayReach))
}

/** What `assets.include` and `assets.exclude` leave of a folder's files. */
export async function selected(
  found: WalkedFile[],
  folder: string,
  site: Settings<SiteSettings>,
  files: SiteFiles,
): Promise<WalkedFile[]> {
  const { include, exclude } = site.valid.assets ?? {}
  if (!include && !exclude) return found
  const globs = (key: 'include' | 'exclude', value: string | string[]) =>
    [value].flat().filter((glob) => {
      if (!/(^|[!{,(|])(\/|[a-z]:)|\.\./i.test(glob)) return true
      return files.problems.error(
        'bad-path',
        site.place('assets', key),
        `The glob ${quote(glob)} leads out of the static folder`,
        'Write it from that folder, with no leading `/` and no `..`.',
      )
    })
  const { globby } = await import('globby')
  try {
    const ignore = [...globs('exclude', exclude ?? []), '**/.git']
    const names = new Set(await globby(globs('include', include ?? '**'), { cwd: folder, dot: true, ignore }))
    return found.filter(({ name }) => names.has(name))
  } catch (error) {
    files.problems.error(
      'bad-value',
      site.place('assets'),
      `The globs cannot be used: ${(error as Error).message}`,
      'Correct them.',
    )
    return []
  }
}
