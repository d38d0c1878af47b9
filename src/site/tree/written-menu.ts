import { basename, posix } from 'node:path'
import { quote } from '../../source/problems.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { Place } from '../../source/source-file.ts'
import { entriesOf, isEmpty, type Value } from '../../source/value.ts'
import type { WalkedFile } from '../../source/walk.ts'
import { isPageFile } from '../post.ts'
import type { FolderOptions } from '../posts.ts'
import type { SiteSettings } from '../schema.ts'
import type { Settings } from '../settings.ts'
import type { OutlineItem, ReadOutline } from '../types.ts'

export const SUMMARY = 'SUMMARY.md'

/** A menu as its author wrote it. */
export interface WrittenMenu {
  items: OutlineItem[]
  place: Place
  /** The absolute path of its Markdown file. A list in the settings has none. */
  path?: string
  /** The folder of the tree that its links start from. */
  base: string
  /** It comes from another tool's settings, and that tool builds in spite of its faults. */
  isLenient?: boolean
}

/** The collection's `menu`, else the tree's SUMMARY.md. */
export async function writtenMenu(
  settings: Settings<SiteSettings>,
  index: number,
  sources: WalkedFile[],
  files: SiteFiles,
  { folder, rules, conventions, readOutline }: FolderOptions & { readOutline: ReadOutline },
): Promise<WrittenMenu | undefined> {
  const fromFile = async (path: string | undefined, place: Place): Promise<WrittenMenu> => {
    const file = path === undefined ? undefined : files.read(path)
    const base = posix.dirname(sources.find((source) => source.path === path)?.name ?? '.')
    const isLenient = settings.valid.markdown?.dialect === 'gitbook'
    return { items: file ? await readOutline(file) : [], place: file?.at(0) ?? place, path, base, isLenient }
  }
  const value = settings.value('collections', index, 'menu')
  const place = settings.place('collections', index, 'menu')
  if (value?.kind === 'list') {
    const isLenient = place.file !== settings.file
    return { items: itemsOf(value, (key) => !isLenient && isPageFile(key, conventions)), place, base: '.', isLenient }
  }
  const name = settings.named('collections', index, 'menu')
  if (name) {
    const path = files.look(name.text, 'file', [folder, files.root])
    if (typeof path !== 'string') return fromFile(files.report(path, place), place)
    if (isPageFile(path, conventions)) return fromFile(path, place)
    const hint = 'Name a Markdown file that lists the pages as `- [Title](file.md)`, or write the list here.'
    return fromFile(files.problems.error('bad-summary', place, `${quote(name.text)} is not Markdown`, hint), place)
  }
  if (rules) return undefined
  const summary = sources.find(({ name }) => name === SUMMARY)
  if (summary) return fromFile(summary.path, place)
  for (const { path } of sources.filter(({ name }) => name.toLowerCase() === SUMMARY.toLowerCase()))
    if (!settings.value('collections', index, 'unlisted')) refuseMisspeltSummary(path, files)
  return undefined
}

/** A chapter may well be named summary.md. One that is mostly a list of pages would publish all that it leaves out. */
function refuseMisspeltSummary(path: string, files: SiteFiles): void {
  const file = files.read(path)
  const lines = file?.text.split('\n').filter((line) => /^[^#]*[\p{L}\p{N}]/u.test(line.slice(0, 200))) ?? []
  const entries = lines.filter((line) => /^(?:[-*+] +|\d+[.)] +)?\[[^\]]*\]\([^:)]*\)$/.test(line.trim()))
  if (!file || entries.length <= lines.length / 2) return
  const cause = `${quote(basename(path))} lists pages, but only ${SUMMARY} in capitals sets the menu`
  const hint = `Rename it to ${SUMMARY}. To publish it as a page, with every other file, set \`unlisted: publish\`.`
  files.problems.error('wrong-case', file.at(0), cause, hint)
}

/** A list in the shape of MkDocs' `nav`: `a.md`, `Label: a.md` or `Label: [more]`. `a.md: [more]` is a page with others below. */
function itemsOf(value: Value, isPage: (key: string) => boolean): OutlineItem[] {
  const entry = (label: string, target: Value, place?: Place): OutlineItem[] => {
    if (target.kind === 'scalar') {
      const link = isEmpty(target) ? undefined : { text: target.text, place: target.place! }
      return link || label ? [{ kind: 'entry', label, link, children: [] }] : []
    }
    const children = itemsOf(target, isPage)
    if (place && isPage(label)) return [{ kind: 'entry', label: '', link: { text: label, place }, children }]
    const [first] = children
    if (target.kind === 'map' && children.length === 1 && first!.label === '') return [{ ...first!, label }]
    // A section that opens with an index that has no label of its own is that page.
    return first?.label === '' && /(^|\/)(index|readme)\.\w+$/i.test(first.link?.text ?? '')
      ? [{ ...first, label, children: children.slice(1) }]
      : [{ kind: 'entry', label, children }]
  }
  if (value.kind === 'map')
    return entriesOf(value).flatMap(([label, target]) => entry(label, target, value.keyPlaces?.get(label)))
  if (value.kind === 'list') return value.items.flatMap((item) => itemsOf(item, isPage))
  return value.kind === 'scalar' ? entry('', value) : []
}
