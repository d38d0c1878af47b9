// A build leaves no marker in its output, so an earlier one is known by its likeness to the new one.
import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scanHtml } from '../../html/scan-html.ts'
import { textOfHtml } from '../../html/text.ts'
import type { Site } from '../../site/types.ts'
import { LIMITS } from '../../source/limits.ts'
import { isHtml } from '../../source/paths.ts'
import { quote } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import { remembered } from '../../source/remembered.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { bytesOf } from '../file-bytes.ts'
import { sizeOf, type OutputFile } from '../output-file.ts'
import type { Outputs } from '../outputs.ts'
import { listFiles } from './list-files.ts'
import type { Target } from './target.ts'

/** What any site has, and what a change of theme or settings leaves behind. */
const WEB_CODE =
  /(^|\/)\.?[^./]+$|\.(x?html?|css|[cm]?js|map|json|xml|xsl|atom|rss|webmanifest|wasm|ico|woff2?|[ot]tf|eot|gz|br)$/i
const WEB_MEDIA = /\.(txt|csv|ics|svg|png|jpe?g|gif|webp|avif)$/i
const PAGES_COMPARED = 20
const LEAST_LIKENESS = 0.6
// A build writes its files together, so one that came this much later was put there by hand.
const LATER_MS = 60_000

/** Refuses to replace a folder that holds files of the user's own. It needs every file of the new site. */
export function checkEarlierBuild(target: Target, outputs: Outputs, site: Site, files: SiteFiles): void {
  if (!target.mayDelete || target.isDisposable) return
  let own: string[]
  try {
    own = usersFiles(target.real, outputs, site)
  } catch {
    // Writing to a folder that cannot be read fails too, and says why.
    return
  }
  if (own.length === 0) return
  const others = own.length > 1 ? ` and ${count(own.length - 1, 'other file')}` : ''
  files.problems.error(
    'unsafe-output',
    target.place,
    `The output folder ${quote(target.name)} holds ${quote(own[0]!)}${others}, which no earlier build seems to have made`,
    'A build replaces the whole folder. Name another, such as `build`; or move the files out; or let `goo build --clean` delete them.',
  )
}

/** The files that a build would delete, and that do not seem to come from an earlier one. */
function usersFiles(folder: string, outputs: Outputs, site: Site): string[] {
  const present = listFiles(folder).filter((path) => !/^\.goo-new-\d+\/|(^|\/)\.(DS_Store|gitkeep|keep)$/.test(path))
  const stale = present.filter((path) => !outputs.has(path)).sort()
  if (stale.length === 0) return []
  const shared = present.filter(outputs.has).sort()
  const isPage = (path: string) => isHtml(path) || outputs.claims.get(path)?.kind === 'page'
  const pages = shared.filter(isPage)
  const isAlike = hasLikePage(folder, [...pages, ...stale.filter(isPage)], outputs, isPage)
  if (!isAlike && (pages.length < 2 || shared.length < stale.length)) return stale
  const precious = stale.filter((path) => !WEB_CODE.test(path))
  // A site's first template is often a copy of its author's own page, so one like page settles little.
  const isSure =
    isAlike &&
    (shared.length > precious.length || (2 * shared.length > outputs.files.size && hasSameFile(folder, pages, outputs)))
  const destinations = copyDestinations(site).filter((each) => isSure || each !== '')
  const mayBeCopied = (path: string) =>
    (isSure && WEB_MEDIA.test(path)) || (isAlike && destinations.some((each) => path.startsWith(each)))
  const changedAt = (path: string) => lstatSync(join(folder, path)).ctimeMs
  const builtAt = (pages.length > 0 ? pages : stale.filter(isPage)).reduce(
    (at, path) => Math.max(at, changedAt(path)),
    0,
  )
  return stale.filter(
    (path) => (!WEB_CODE.test(path) && !mayBeCopied(path)) || (!isPage(path) && changedAt(path) > builtAt + LATER_MS),
  )
}

function hasSameFile(folder: string, paths: string[], outputs: Outputs): boolean {
  return paths.slice(0, PAGES_COMPARED).some((path) => {
    const [stats, file] = [lstatSync(join(folder, path)), outputs.files.get(path)!]
    return stats.isFile() && stats.size === sizeOf(file) && bytesOf(file).equals(readFileSync(join(folder, path)))
  })
}

/** The folders of the output into which files of any kind are copied, each with a closing `/` or empty for the root. */
function copyDestinations({ settings, collections }: Site): string[] {
  const { static: short, static_src: source, static_dest: target } = settings.valid
  const statics = source === undefined && short === undefined ? [] : [target ?? (source === undefined ? short! : '')]
  return [...statics, ...collections.flatMap(({ path }) => path ?? [])].map((path) =>
    path
      .split(/[/\\]/)
      .map((part) => (part === '' || part === '.' ? '' : `${part}/`))
      .join(''),
  )
}

/** Whether one of the `old` pages has most of its words and links in common with a new one. */
function hasLikePage(folder: string, old: string[], outputs: Outputs, isPage: (path: string) => boolean): boolean {
  const wordsOfNew = remembered((file: OutputFile) =>
    wordsOf(sizeOf(file) > LIMITS.sourceBytes ? '' : bytesOf(file).toString()),
  )
  const oldPaths = new Set(old)
  const added = outputs.sorted().filter(({ path }) => isPage(path) && !oldPaths.has(path))
  return old.slice(0, PAGES_COMPARED).some((path) => {
    const stats = lstatSync(join(folder, path))
    if (!stats.isFile() || stats.size > LIMITS.sourceBytes) return false
    const words = wordsOf(readFileSync(join(folder, path), 'utf8'))
    const successors = outputs.has(path) ? [outputs.files.get(path)!] : added.slice(0, PAGES_COMPARED)
    return successors.map(wordsOfNew).some((other) => {
      const common = [...words].filter((word) => other.has(word)).length
      return 2 * common >= LEAST_LIKENESS * (words.size + other.size)
    })
  })
}

function wordsOf(html: string): Set<string> {
  const words = textOfHtml(html.replaceAll('<', ' <')).split(' ')
  const all = [...words, ...scanHtml(html).references.map(({ url }) => url.split('/').at(-1)!)].filter(Boolean)
  // Two pages with no words are alike only if they are the same.
  return new Set(all.length > 0 ? all : [html])
}
