import { isDeepStrictEqual } from 'node:util'
import { isMap, isScalar, isSeq, parseDocument, stringify } from 'yaml'
import type { Diagnostic } from '../../source/diagnostic.ts'
import type { Fix } from '../../source/fix.ts'
import { groupsOf } from '../../source/groups.ts'
import { Problems, quote } from '../../source/problems.ts'
import { SourceFile, type Place } from '../../source/source-file.ts'
import type { ComparedPage } from '../types.ts'
import type { ComparedSite } from './compared-site.ts'
import type { Pairing } from './pairs.ts'

const LONGEST_FRONT_MATTER = 10_000
// Beyond this many posts, the warnings give the line to add and no fix, which takes reading the post.
const MOST_FIXES = 1000

const addressOf = (path: string) => `/${path.replace(/(^|\/)index\.html$/, '$1')}`

/** Warns of each page or redirect of the base at whose address the head has nothing. */
export function lostUrls(base: ComparedSite, head: ComparedSite, { pairs }: Pairing): Diagnostic[] {
  const problems = new Problems()
  problems.levels = new Map(Object.entries(head.result.levels))
  const successors = new Map(pairs.map((pair) => [pair.old.path, pair.new]))
  const hidden = new Set(head.result.hidden)
  const lost = [
    ...new Set([...base.pages.keys(), ...base.redirects.keys(), ...base.result.pages.map(({ path }) => path)]),
  ]
    .filter((path) => !head.files.has(path) && path !== '404.html')
    .map((path) => ({ path, page: base.redirects.get(path) ?? path }))
  const config = new SourceFile(head.result.config, '').at(0)

  groupsOf(lost, ({ page }) => page).forEach((group, index) => {
    const { page } = group[0]!
    const addresses = group.map(({ path }) => addressOf(path))
    const cause = `${addresses.map(quote).join(' and ')} will be gone`
    const successor = successors.get(page)
    const now = successor && (successor.path === page ? '' : `: the page is now at ${quote(addressOf(successor.path))}`)
    if (successor?.file && head.result.edition > 1) {
      const { place, fix, hasAliases } = aliasesIn(
        successor,
        index < MOST_FIXES ? head.source(successor.file) : '',
        addresses,
      )
      const what = hasAliases
        ? `${addresses.map(quote).join(' and ')} to its \`aliases\``
        : `\`${lineFor(addresses)}\` to its front matter`
      const isSafe = group.every(({ path }) => mayBeAlias(path, successor, head))
      problems.warn('lost-url', place, cause + now, `To keep links working, add ${what}.`, isSafe ? fix : undefined)
    } else {
      const why = hidden.has(base.pages.get(page)?.file ?? '') ? ': its post is now hidden' : ''
      const entries = addresses.map(
        (address) => `${scalarOf(address)}: ${successor ? scalarOf(addressOf(successor.path)) : 'ADDRESS'}`,
      )
      const hint = successor
        ? `To keep links working, add \`${entries.join('` and `')}\` under \`redirects\` in site.yaml.`
        : `If links lead there, add \`${entries.join('` and `')}\` under \`redirects\` in site.yaml, with the address that takes its place.`
      problems.warn('lost-url', config, cause + (now ?? why), hint)
    }
  })
  return problems.diagnostics()
}

function mayBeAlias(path: string, successor: ComparedPage, head: ComparedSite): boolean {
  const fold = (text: string) => text.normalize().toLowerCase()
  const clashes = fold(path) === fold(successor.path) || head.files.has(path.replace(/\/[^/]*$/, ''))
  return !clashes && !/[?#\\]/.test(path)
}

const listOf = (addresses: string[]) =>
  stringify(addresses, { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 }).trim()
const scalarOf = (address: string) => listOf([address]).slice(1, -1)
const lineFor = (addresses: string[]) => `aliases: ${listOf(addresses)}`

/** Where in a post its old addresses belong, and the edit that adds them if it changes nothing else. */
function aliasesIn(
  post: ComparedPage,
  text: string,
  addresses: string[],
): { place: Place; fix?: Fix; hasAliases?: boolean } {
  const file = new SourceFile(post.file!, text)
  const insert = (offset: number, inserted: string): Fix => ({ place: file.at(offset), text: inserted })
  if (text && !/^\s*-{3}/.test(text)) return { place: file.at(0), fix: insert(0, `---\n${lineFor(addresses)}\n---\n`) }
  const [, opener, yaml] =
    /^(---[ \t]*\n)([^]*?)^(?:---|\.\.\.)[ \t]*$/my.exec(text.slice(0, LONGEST_FRONT_MATTER)) ?? []
  if (opener === undefined || yaml === undefined) return { place: file.at(0) }
  const before = parseDocument(yaml)
  const entries = isMap(before.contents) ? before.contents.items : []
  const entry = (name: string) => entries.find(({ key }) => isScalar(key) && key.value === name)
  const aliases = entry('aliases')
  // A review can suggest only near what the pull request changed, and a slug is what it changed.
  const key = (aliases ?? entry('slug') ?? entries[0])?.key
  const place = file.at(opener.length + (key?.range[0] ?? 0), key ? key.range[1] - key.range[0] : 0)
  const at = (offset: number) => opener.length + offset
  const items = listOf(addresses).slice(1, -1)
  const { value } = aliases ?? {}
  let fix = insert(place.offset, `${lineFor(addresses)}\n`)
  if (isSeq(value) && value.flow) fix = insert(at(value.range[0] + 1), value.items.length > 0 ? `${items}, ` : items)
  else if (isSeq(value)) {
    const indent = ' '.repeat(file.position(at(value.range[0])).column - 1)
    fix = insert(at(value.range[0]), addresses.map((each) => `- ${scalarOf(each)}\n${indent}`).join(''))
  } else if (isScalar(value)) {
    const [from, to] = value.range
    fix = {
      place: file.at(at(from), to - from),
      text: from < to ? `[${items}, ${yaml.slice(from, to)}]` : ` [${items}]`,
    }
  }
  const offset = fix.place.offset - opener.length
  const after = parseDocument(yaml.slice(0, offset) + fix.text + yaml.slice(offset + fix.place.length))
  return { place, hasAliases: Boolean(aliases), fix: onlyAdds(before, after, addresses) ? fix : undefined }
}

type Document = ReturnType<typeof parseDocument>

function onlyAdds(before: Document, after: Document, addresses: string[]): boolean {
  if (before.errors.length > 0 || after.errors.length > 0) return false
  try {
    const old = (before.toJS() ?? {}) as { aliases?: unknown }
    return isDeepStrictEqual(after.toJS(), { ...old, aliases: [addresses, old.aliases ?? []].flat() })
  } catch {
    // Its YAML aliases stand for too much.
    return false
  }
}
