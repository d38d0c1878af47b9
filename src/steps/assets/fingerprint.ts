import { posix } from 'node:path'
import { offsetIn, type Decoded } from '../../html/reference.ts'
import { splitUrl } from '../../html/url.ts'
import { decodeLosslessly } from '../../output/file-bytes.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { Output } from '../../plugins/types.ts'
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

/** Puts a hash in the name of each file that matches, and in the references to it. Gives the new paths. */
export function fingerprintFiles(
  output: Output,
  globs: string[],
  siteUrl: string,
  outputs: Pick<Outputs, 'putHashed'>,
): string[] {
  const matched = output
    .list(globs)
    .filter((path) => !FIXED_NAMES.some((name) => name.test(path)) && output.read(path).kind !== 'page')
  if (matched.length === 0) return []
  const { links, mentioned, imported } = survey(output, new Set(matched), siteUrl)
  const targetsOf = (path: string) => (links.get(path) ?? []).map(({ target }) => target)
  const pinned = new Set([...sealedFiles(output, siteUrl)].flatMap(targetsOf))
  // A module that is loaded under two names runs twice.
  const renamed = matched.filter((path) => !pinned.has(path) && !imported.has(posix.basename(path)))

  const contentOf = (path: string, hashes: Map<string, string>) =>
    withHashes(output.read(path).bytes, links.get(path) ?? [], hashes)
  const hashes = hashFiles(renamed, targetsOf, contentOf)

  for (const path of links.keys()) {
    if (targetsOf(path).some((target) => hashes.has(target))) output.add(path, contentOf(path, hashes))
  }
  const moves = [...hashes].map(([path, hash]) => ({ path, to: path.replace(/(?=\.[^.]*$)/, `.${hash}`) }))
  for (const { path, to } of moves) {
    outputs.putHashed(path, to)
    if (!mentioned.has(posix.basename(path))) output.remove(path)
  }
  return moves.map(({ to }) => to)
}

/** Every link to one of `candidates`, by the file that holds it, and the file names that programs hold. */
function survey(output: Output, candidates: Set<string>, siteUrl: string) {
  const links = new Map<string, Link[]>()
  const mentioned = new Set<string>()
  const imported = new Set<string>()
  for (const path of output.list()) {
    const type = typeOf(path)
    if (!type || SEARCH_INDEX.test(path)) continue
    const { text } = decodeLosslessly(output.read(path).bytes)
    const { urls, mentions, imports } = findReferences(text, type)
    for (const name of mentions) mentioned.add(name)
    for (const name of imports) imported.add(name)
    const locate = locatorFor(siteUrl, path, text)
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
function withHashes(bytes: Uint8Array, links: Link[], hashes: Map<string, string>): Uint8Array {
  if (links.length === 0) return bytes
  const { text, encode } = decodeLosslessly(bytes)
  let result = ''
  let copied = 0
  for (const { target, offset } of links.toSorted((a, b) => a.offset - b.offset)) {
    // In XML, two scans can find one URL.
    if (!hashes.has(target) || (result !== '' && offset === copied)) continue
    result += `${text.slice(copied, offset)}.${hashes.get(target)}`
    copied = offset
  }
  return encode(result + text.slice(copied))
}
