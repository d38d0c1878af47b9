import { basename, posix } from 'node:path'
import { linesOutsideFences } from '../../source/code-fences.ts'
import { child, literal, scalarText, text, type Value } from '../../source/value.ts'
import { parseDataFile } from '../data/data-file.ts'
import { readOrder } from '../tree/by-folders.ts'
import { isSet } from './flags.ts'
import type { Conventions } from './types.ts'

const textOf = (value: Value | undefined) => scalarText(value) || undefined

/** `02-setup` is `setup` in second place. A name that starts like a date or a version keeps its digits. */
function unprefixed(name: string): { name: string; order?: number } {
  const [, digits, rest] = (!/^\d+[-_.]\d/.test(name) && /^(\d+)\s*[-_.]+\s*([^-_.\s].*)$/s.exec(name)) || []
  return rest === undefined ? { name } : { name: rest, order: Number(digits) }
}

const keepsPrefixes = (frontMatter: Value) => textOf(child(frontMatter, 'parse_number_prefixes')) === 'false'

function isFolderPage(name: string): boolean {
  const { name: own, dir } = posix.parse(name.toLowerCase())
  return ['index', 'readme', posix.basename(dir)].includes(own)
}

/** A page adds to its `<head>` by writing one. */
function saysNoindex(markdown: string): boolean {
  const isTag = (line: string) => /^\s*(?:<head>\s*)?<meta /i.test(line) && /["']robots["']/.test(line)
  return (
    markdown.includes('noindex') &&
    [...linesOutsideFences(markdown)].some(({ line }) => isTag(line) && line.includes('noindex'))
  )
}

export const docusaurus: Conventions = {
  pageExtensions: /\.mdx$/i,
  isPartial: (name) => /(^|\/)_/.test(name),
  keys: ['id', 'sidebar_label', 'sidebar_position', 'parse_number_prefixes', 'unlisted'],
  isOffMenu: (frontMatter) => isSet(frontMatter, 'unlisted') && 'alone',
  isNoindex: ({ frontMatter, file }) => isSet(frontMatter, 'unlisted') || saysNoindex(file.text),
  isFolderPage,
  titleIsH1: true,
  readsComments: true,
  linksFromTop: true,
  label: ({ frontMatter }) => textOf(child(frontMatter, 'sidebar_label')),

  translate(frontMatter, name) {
    const { order } = keepsPrefixes(frontMatter) ? {} : unprefixed(posix.parse(name).name)
    return {
      order: child(frontMatter, 'sidebar_position') ?? (order === undefined ? undefined : literal(order)),
      search: isSet(frontMatter, 'unlisted') ? text('false') : undefined,
    }
  },

  address({ name, stem, file, frontMatter }) {
    const folders = stem.split('/').map((part) => (keepsPrefixes(frontMatter) ? part : unprefixed(part).name))
    const fileName = folders.pop()!
    const slug = textOf(child(frontMatter, 'slug'))
    const last = slug ?? (isFolderPage(name) ? '' : (textOf(child(frontMatter, 'id')) ?? fileName))
    // Even a slug that starts with `/` is under the collection's path.
    const path = posix.join('/', ...(last.startsWith('/') ? [] : folders), last || '/')
    // Its `a/index` is not `a/`.
    return { text: `.${path.replace(/\/index$/, '/index/')}`, place: child(frontMatter, 'slug')?.place ?? file.at(0) }
  },

  async folder(path, files) {
    const { name, order } = unprefixed(basename(path))
    const found = ['json', 'yml', 'yaml']
      .map((extension) => files.look(`_category_.${extension}`, 'file', [path]))
      .find((each) => typeof each === 'string')
    const file = found === undefined ? undefined : files.read(found)
    const category = file && (await parseDataFile(file, files.problems))
    const position = readOrder(child(category, 'position'), files.problems)
    return { name, label: textOf(child(category, 'label')), order: position ?? order }
  },
}
