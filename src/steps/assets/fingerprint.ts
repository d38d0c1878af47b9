import { posix } from 'node:path'
import { EditedText } from '../../html/edited-text.ts'
import { offsetIn, type Decoded } from '../../html/reference.ts'
import { splitUrl } from '../../html/url.ts'
import { bytesOf, decodeLosslessly } from '../../output/file-bytes.ts'
import type { Outputs } from '../../output/outputs.ts'
import { typeOf } from './file-types.ts'
import { hashFiles } from './hashes.ts'
import { sealedFiles } from './integrity.ts'
import { findReferences } from './references.ts'
import { locatorFor } from './resolve-url.ts'

/** The search index is asked for by computed names, and the file names in it are prose. */
const SEARCH_INDEX = /^goo-search\/.*\.json$/

/** Files that browsers, crawlers, hosts and subscribers ask for by a name that they already know. */
const FIXED_NAMES = [
  SEARCH_INDEX,
  /\.(x?html?|xml|atom|rss|webmanifest|map|gz|br)$/i,
  /(^|\/)\./,
  /(^|\/)[^./]*\.?$/,
  /(^|\/)(sw|service-?worker)\.m?js$|(^|\/)(manifest|feed)\.json$/i,
  /^(favicon\.ico|apple-touch-icon[^/]*\.png|(robots|humans|ads|app-ads|security|llms|sitemap)\.txt)$/,
]

/** A URL that leads to `target`. The hash goes in at `offset`, before the extension. */
interface Link {
  target: string
  offset: number
}

/** Puts a hash in the name of each of these files that may have one, and in the references to it. */
export function fingerprintFiles(paths: string[], outputs: Outputs, siteUrl: string): void {
  const matched = paths.filter(
    (path) =>
      !FIXED_NAMES.some((name) => name.test(path)) &&
      !outputs.files.get(path)!.immutable &&
      outputs.claims.get(path)!.kind !== 'page',
  )
  if (matched.length === 0) return
  const { links, mentioned, imported } = survey(outputs, new Set(matched), siteUrl)
  const targetsOf = (path: string) => (links.get(path) ?? []).map(({ target }) => target)
  const pinned = new Set([...sealedFiles(outputs, siteUrl)].flatMap(targetsOf))
  // A module that is loaded under two names runs twice.
  const renamed = matched.filter((path) => !pinned.has(path) && !imported.has(posix.basename(path)))

  const contentOf = (path: string, hashes: Map<string, string>) => {
    const bytes = bytesOf(outputs.files.get(path)!)
    if (!links.has(path)) return bytes
    const { text, encode } = decodeLosslessly(bytes)
    return encode(withHashes(new EditedText(text), links.get(path)!, hashes).takeEdited())
  }
  const hashes = hashFiles(renamed, targetsOf, contentOf)

  for (const [path, found] of links) outputs.edit(path, (file) => withHashes(file, found, hashes))
  for (const [path, hash] of hashes) {
    outputs.putHashed(path, path.replace(/(?=\.[^.]*$)/, `.${hash}`))
    if (!mentioned.has(posix.basename(path))) outputs.remove(path)
  }
}

/** Every link to one of `candidates`, by the file that holds it, and the file names that programs hold. */
function survey(outputs: Outputs, candidates: Set<string>, siteUrl: string) {
  const links = new Map<string, Link[]>()
  const mentioned = new Set<string>()
  const imported = new Set<string>()
  for (const path of outputs.files.keys()) {
    const type = typeOf(path)
    if (!type || SEARCH_INDEX.test(path)) continue
    const file = outputs.page(path)
    const { urls, mentions, imports } = findReferences(file, type)
    for (const name of mentions) mentioned.add(name)
    for (const name of imports) imported.add(name)
    const locate = locatorFor(siteUrl, path, file)
    const found = urls.flatMap((url) => {
      const target = locate(url.url)
      return target !== undefined && candidates.has(target) ? [{ target, offset: extensionOffset(url) }] : []
    })
    if (found.length > 0) links.set(path, found)
  }
  return { links, mentioned, imported }
}

function extensionOffset(written: Decoded): number {
  const dots = [...splitUrl(written.url).path.matchAll(/\.|%2e/gi)]
  return offsetIn(written, dots.at(-1)!.index)
}

/** Only inserts, so every byte that was there stays, whatever the file's encoding. */
function withHashes(file: EditedText, links: Link[], hashes: Map<string, string>): EditedText {
  // In XML, two scans can find one URL.
  for (const [offset, target] of new Map(links.map(({ offset, target }) => [offset, target])))
    if (hashes.has(target)) file.insert(offset, `.${hashes.get(target)}`)
  return file
}
