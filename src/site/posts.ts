import { posix } from 'node:path'
import { MARKDOWN } from '../source/paths.ts'
import { quote, type Problems } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import type { SourceFile } from '../source/source-file.ts'
import { child, describeValue, isEmpty, type Dict, type Value } from '../source/value.ts'
import { walk } from '../source/walk.ts'
import { emptyMap } from './data/entries.ts'
import { readFrontMatter } from './front-matter.ts'
import { joinPath, outputPath, pageFile } from './routes.ts'
import { isSecret, toCopies } from './static-files.ts'
import type { Copy, Post } from './types.ts'
import { visibilityOf, warnOfUnreadMarkers, type Clock } from './visibility.ts'

// A backup of a draft is still a draft.
const HIDDEN_OR_BACKUP =
  /^\.|~$|^#.*#$|^~\$|\.(bak|orig|rej|sw[po]|tmp)$|\.(md|markdown)\.(old|backup|save)$|^(thumbs\.db|desktop\.ini)$/i

export interface PostOptions extends Clock {
  edition: number
}

/** The posts in a folder, and the other files there, which are copied alongside. */
export function loadPosts(
  folder: string,
  path: string,
  files: SiteFiles,
  options: PostOptions,
): { posts: Post[]; copies: Copy[] } {
  const found = walk(files, folder, (name, at, real) => !HIDDEN_OR_BACKUP.test(name) && !isSecret(files, at, real))
  const sources = found
    .filter(({ name }) => MARKDOWN.test(name))
    .map((file) => ({ ...file, order: naturalKey(file.name.replace(MARKDOWN, '')) }))
  const posts = sources
    .sort((a, b) => (a.order < b.order ? -1 : a.order > b.order ? 1 : 0))
    .map(({ name, path: source }) => {
      const page = joinPath(path, name.replace(MARKDOWN, '.html'))
      const file = files.read(source)
      return (
        (file && readPost(file, page, path, options, files.problems)) ??
        brokenPost(file ?? files.startOf(source).file, page)
      )
    })
  // A draft's template is a source too.
  for (const { template } of posts) if (template) files.look(template.text, 'file')
  return {
    posts,
    copies: toCopies(
      found.filter(({ name }) => !MARKDOWN.test(name)),
      path,
      files,
    ),
  }
}

/** Sorts `2` before `10`, whatever the machine's locale. */
function naturalKey(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(30, '0'))
}

function brokenPost(file: SourceFile, path: string): Post {
  return { file, path, frontMatter: emptyMap(file.at(0)), bodyStart: 0, state: 'broken', aliases: [] }
}

function readPost(
  file: SourceFile,
  path: string,
  collectionPath: string,
  options: PostOptions,
  problems: Problems,
): Post | undefined {
  const parts = readFrontMatter(file, problems)
  if (!parts) return undefined
  const post: Post = { file, path, ...parts, ...visibilityOf(parts.frontMatter, options, problems), aliases: [] }
  if (post.state === 'published' && !options.showDrafts) warnOfUnreadMarkers(post, problems)
  if (options.edition < 2) return post
  const { frontMatter } = parts
  return {
    ...post,
    path: sluggedPath(frontMatter, path, problems),
    template: textOf('template', child(frontMatter, 'template'), problems),
    aliases: textsOf(frontMatter, 'aliases', problems).flatMap(
      (alias) => aliasFile(alias, collectionPath, problems) ?? [],
    ),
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
