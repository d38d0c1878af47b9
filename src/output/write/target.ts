import { existsSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import type { Site } from '../../site/types.ts'
import { entersGit, isWithin, realPath } from '../../source/boundary.ts'
import { orUndefined } from '../../source/or-undefined.ts'
import { CONFIG_NAMES } from '../../source/paths.ts'
import { quote } from '../../source/problems.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { Place } from '../../source/source-file.ts'
import { OWN_SITE, siteKey } from './record.ts'

/** The output folder. */
export interface Target {
  /** Absolute, as it was named. */
  folder: string
  /** With links followed. */
  real: string
  /** As the user wrote it, and where. */
  name: string
  place: Place
  /** The site's folder, and the site's key in the output folder's record. */
  root: string
  site: string
  isInSite: boolean
  /** Whatever it holds may go: it is the default folder, or `clean` says so. */
  isDisposable: boolean
  /** The new output may be prepared in the folder above. */
  mayStageBeside: boolean
}

interface TargetOptions {
  output?: string
  clean?: boolean
  safe?: boolean
  confine?: { write: string[] }
}

export function targetOf(
  { output, clean = false, confine }: TargetOptions,
  files: SiteFiles,
  settings: Site['settings'] | undefined,
): Target {
  const name = output ?? settings?.valid.output ?? 'build'
  const folder = output === undefined ? resolve(files.root, name.replaceAll('\\', '/')) : resolve(output)
  const real = realPath(folder)
  return {
    folder,
    real,
    name,
    place: (output === undefined ? settings?.place('output') : settings?.place()) ?? files.startOf(folder),
    ...ownerOf(real, files.root, settings?.file.path),
    isDisposable: clean || real === join(files.root, 'build'),
    mayStageBeside: confine?.write.some((allowed) => isWithin(realPath(allowed), dirname(real))) ?? true,
  }
}

/** Sites that share a folder are told apart by where their settings lie, seen from that folder. */
export function ownerOf(real: string, root: string, config = CONFIG_NAMES[0]!) {
  const isInSite = isWithin(root, real)
  const way = relative(real, CONFIG_NAMES.includes(config) ? root : join(root, config))
  return { root, isInSite, site: isInSite ? OWN_SITE : siteKey(way.replaceAll(sep, '/')) }
}

/** Refuses an output folder whose use could destroy something. It runs last, when every source is known. */
export function checkTarget(target: Target, files: SiteFiles, options: TargetOptions): void {
  const reason = refusal(target, files, options)
  if (!reason) return
  const hint = 'Name a folder that holds nothing but the built site, such as `build`.'
  files.problems.error(reason.code, target.place, `The output folder ${quote(target.name)} ${reason.why}`, hint)
}

function refusal({ real, name }: Target, files: SiteFiles, options: TargetOptions) {
  const unsafe = (why: string) => ({ code: 'unsafe-output', why }) as const
  const allowed = options.confine?.write ?? (options.safe && options.output === undefined ? [files.root] : undefined)
  const home = allowed?.map(realPath).find((folder) => isWithin(folder, real))
  if (allowed && home === undefined) {
    return {
      code: 'outside-root',
      why: `leads out of ${options.confine ? "the workspace and the runner's temp folder" : "the site's folder"}`,
    } as const
  }
  if (name.includes('\0')) return unsafe('is not a path')
  if (entersGit(relative(home ?? files.root, real))) return unsafe('leads into .git')
  if (isWithin(real, files.root))
    return unsafe(real === files.root ? "is the site's own folder" : "holds the site's folder")
  if (/(^|[/\\])\.github$/.test(real)) return unsafe('holds the workflows')
  // A folder that is not there yet holds no source.
  for (const source of existsSync(real) ? files.sources : []) {
    // A link in the output folder would be deleted even though it leads elsewhere.
    const places = [realPath(source), join(realPath(dirname(source)), relative(dirname(source), source))]
    if (places.some((place) => isWithin(real, place)))
      return unsafe(`${places.includes(real) ? 'is' : 'holds'} the source ${quote(files.nameOf(source))}`)
  }
  const walked = [...files.walked].find((folder) => isWithin(realPath(folder), real))
  if (walked !== undefined) return unsafe(`lies inside ${quote(files.nameOf(walked) || '.')}, whose files are sources`)
  return orUndefined(() => !statSync(real).isDirectory()) ? unsafe('is a file') : undefined
}
