import { posix } from 'node:path'
import { MARKDOWN } from '../source/paths.ts'
import { type Problems, quote } from '../source/problems.ts'
import type { Named } from '../source/site-files.ts'
import type { SourceFile } from '../source/source-file.ts'
import { child, describeValue, isEmpty, oneOrMany, type Dict, type Value } from '../source/value.ts'
import type { Conventions } from './conventions/types.ts'
import { emptyMap } from './data/entries.ts'
import { withKeys, withKeysInAnyCase } from './front-matter.ts'
import { fillPattern, splitName } from './permalink.ts'
import { addressFile, joinPath, outputPath } from './routes.ts'
import type { Post, Site } from './types.ts'
import { warnOfUnreadMarkers } from './unread/unread-markers.ts'
import { type VisibilityOptions, readVisibility } from './visibility.ts'

export interface PostOptions extends VisibilityOptions {
  hasActions: boolean
  fileOf: Site['fileOf']
}

/** Where a post's file lies, and what its collection's settings say of it. */
export interface PostSource {
  name: string
  /** The folder of the output that it is published in. */
  collectionPath: string
  permalink?: Named
  isDraft?: boolean
}

export const isPageFile = (name: string, { pageExtensions }: Conventions): boolean =>
  MARKDOWN.test(name) || pageExtensions?.test(name) === true

export const stemOf = (name: string): string => name.replace(/\.[^./]*$/, '')

export function readPost(file: SourceFile, source: PostSource, options: PostOptions, problems: Problems): Post {
  const { name, collectionPath, permalink } = source
  const post = brokenPost(file, source)
  const read = readVisibility(file, name, options, problems, source.isDraft)
  if (!read) return post
  const typed = options.edition > 1 ? withKeysInAnyCase(read.frontMatter) : read.frontMatter
  const day = permalink && isEmpty(child(typed, 'date')) ? splitName(post.stem).day : undefined
  const frontMatter = day ? withKeys(typed, { date: { kind: 'scalar', text: day, place: file.at(0) } }) : typed
  // Not by spreading: Node 20 gives each such copy a shape of its own, which slows all code that reads posts.
  Object.assign(post, read, { frontMatter })
  if (!post.hidden && !options.showDrafts) warnOfUnreadMarkers(post, options, problems)

  const address =
    options.conventions.address?.(post, problems, permalink) ??
    (permalink && fillPattern(permalink, post, options, problems))
  const moved = address && addressFile(address, collectionPath, problems)
  if (moved) Object.assign(post, { flatPath: moved.text, isMoved: true })
  else if (!address && options.edition > 1) post.flatPath = sluggedPath(frontMatter, post.flatPath, problems)
  // An address that names its file is kept to the letter.
  post.path = moved && /\.html?$/.test(address.text) ? post.flatPath : options.fileOf(post.flatPath)
  if (options.edition < 2) return post
  post.template = textOf('template', child(frontMatter, 'template'), problems)
  post.aliases = textsOf(frontMatter, 'aliases', problems).flatMap(
    (alias) => addressFile(alias, collectionPath, problems) ?? [],
  )
  return post
}

export function brokenPost(file: SourceFile, { name, collectionPath }: PostSource): Post {
  const stem = stemOf(name)
  const path = joinPath(collectionPath, `${stem}.html`)
  return {
    file,
    name,
    stem,
    path,
    flatPath: path,
    frontMatter: emptyMap(file.at(0)),
    bodyStart: 0,
    hidden: 'broken',
    aliases: [],
  }
}

function textOf(key: string, value: Value | undefined, problems: Problems): Named | undefined {
  if (!value || isEmpty(value)) return undefined
  if (value.kind === 'scalar') return { text: value.text, place: value.place! }
  return problems.error(
    'wrong-type',
    value.place!,
    `This must be text for \`${key}\`, but it is ${describeValue(value)}`,
    'Put quotes around it, or remove it.',
  )
}

/** A front matter key that holds a text or a list of them. */
export function textsOf(frontMatter: Dict, key: string, problems: Problems): Named[] {
  return oneOrMany(child(frontMatter, key)).flatMap((item) => textOf(key, item, problems) ?? [])
}

function sluggedPath(frontMatter: Dict, path: string, problems: Problems): string {
  const slug = textOf('slug', child(frontMatter, 'slug'), problems)
  const name = slug && outputPath(slug, problems)
  if (!slug || name === undefined) return path
  if (name !== '' && !name.includes('/')) return posix.join(posix.dirname(path), `${name.replace(/\.html$/, '')}.html`)
  problems.error(
    'bad-path',
    slug.place,
    `The slug ${quote(slug.text)} is not a file name`,
    'A slug replaces the name of the post. To change its folder, move the post.',
  )
  return path
}
