import { posix } from 'node:path'
import { MARKDOWN } from '../source/paths.ts'
import { type Problems, quote } from '../source/problems.ts'
import type { Named } from '../source/site-files.ts'
import type { SourceFile } from '../source/source-file.ts'
import { child, type Value, isEmpty, describeValue, type Dict } from '../source/value.ts'
import { emptyMap } from './data/entries.ts'
import { readFrontMatter, withKeysInAnyCase } from './front-matter.ts'
import { joinPath, outputPath, pageFile } from './routes.ts'
import type { Post } from './types.ts'
import { warnOfUnreadMarkers } from './unread/unread-markers.ts'
import { type Clock, visibilityOf } from './visibility.ts'

export interface PostOptions extends Clock {
  edition: number
  hasActions: boolean
}

/** A post that is published in the folder `collectionPath` of the output. */
export function readPost(
  file: SourceFile,
  name: string,
  collectionPath: string,
  options: PostOptions,
  problems: Problems,
): Post {
  const parts = readFrontMatter(file, problems)
  const post = brokenPost(file, name, collectionPath)
  if (!parts) return post
  const frontMatter = options.edition > 1 ? withKeysInAnyCase(parts.frontMatter) : parts.frontMatter
  // Not by spreading: Node 20 gives each such copy a shape of its own, which slows all code that reads posts.
  Object.assign(post, parts, { frontMatter }, visibilityOf(parts.frontMatter, options, problems))
  if (post.state === 'published' && !options.showDrafts) warnOfUnreadMarkers(post, options, problems)
  if (options.edition < 2) return post
  const path = sluggedPath(frontMatter, post.path, problems)
  return Object.assign(post, {
    path,
    flatPath: path,
    template: textOf('template', child(frontMatter, 'template'), problems),
    aliases: textsOf(frontMatter, 'aliases', problems).flatMap(
      (alias) => aliasFile(alias, collectionPath, problems) ?? [],
    ),
  })
}

export function brokenPost(file: SourceFile, name: string, collectionPath: string): Post {
  const path = joinPath(collectionPath, name.replace(MARKDOWN, '.html'))
  return {
    file,
    name,
    path,
    flatPath: path,
    frontMatter: emptyMap(file.at(0)),
    bodyStart: 0,
    state: 'broken',
    aliases: [],
  }
}

/** A draft, or held back. A post that cannot be read may be either. */
export const isHidden = ({ state }: Post): boolean => state !== 'published' && state !== 'unlisted'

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
  const value = child(frontMatter, key)
  return (value?.kind === 'list' ? value.items : [value]).flatMap((item) => textOf(key, item, problems) ?? [])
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

function aliasFile(alias: Named, collectionPath: string, problems: Problems): Named | undefined {
  if (/^[a-z]+:\/\/|[?#]/i.test(alias.text)) {
    return problems.error(
      'bad-path',
      alias.place,
      `The alias ${quote(alias.text)} is not a path of this site`,
      'Write only the path, such as `/old/name.html`.',
    )
  }
  const typed = outputPath(alias, problems)
  if (typed === undefined) return undefined
  const path = /^[/\\]/.test(alias.text) ? typed : joinPath(collectionPath, typed)
  // The old URL must keep working, and GitHub Pages serves `/old/` only from a folder.
  return { text: alias.text.endsWith('/') ? joinPath(path, 'index.html') : pageFile(path), place: alias.place }
}
