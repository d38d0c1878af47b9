import { replacing, type Fix } from '../../source/fix.ts'
import { oncePerFile, quote, type Problems } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import { sourceOf, type Place, type SourceFile } from '../../source/source-file.ts'
import { child, entriesOf, isEmpty, scalarText } from '../../source/value.ts'
import { READ_KEYS, splitFrontMatter, TOML } from '../front-matter.ts'
import type { Post } from '../types.ts'
import type { VisibilityOptions } from '../visibility.ts'
import { findForeignComments, MAY_OPEN_COMMENT } from './foreign-comments.ts'
import { meaningOf } from './hiding-keys.ts'

const OUR_KEYS = /^(draft|publish_at|expires_at)$/i
const HEAD_LENGTH = 10_000
const MOST_COMMENTS = 100
// Front matter that is out of place still stands near the top.
const MOST_LINES_ABOVE = 3
const OPENS_CODE = /^\s*(```|~~~|<pre|<code|\{\{[<%]|\{%-? *(highlight|raw))/
const DELIMITER = /^(?:[-–—]{2,}|[–—]|\+{3,}|;{3}|\{|\})\w* *$/
const SETTING = /^(\s*(?:<!--\s*|\{\s*)?["']?)([\w-]+)["']? *[:=] *["']?(.{0,100}?)["']?,?(?: +#.*| *-->| *\})? *$/

type Warn = (place: Place, cause: string, hint: string, fix?: Fix) => void
type Text = Pick<Post, 'file' | 'frontMatter' | 'bodyStart'>

const warner =
  (problems: Problems): Warn =>
  (place, cause, hint, fix) =>
    problems.warn('unread-draft', place, `${cause}, so the post is published`, hint, fix)

/** Warns where a post, or a part of one, is published although its author seems to have said not to. */
export function warnOfUnreadMarkers(
  post: Post,
  options: VisibilityOptions & { hasActions?: boolean },
  problems: Problems,
): void {
  warnOfUnreadFrontMatter(post, options, problems)
  const name = /(?<=^|\/)_drafts(?=\/)|\.draft(?=\.html$|\/index\.html$)/i.exec(post.flatPath)?.[0]
  const hint = 'Add `draft: true` to its front matter.'
  if (name) warner(problems)(post.file.at(0), `${quote(name)} in a path means nothing`, hint)

  if (options.conventions.readsComments || !mayHaveComments(post.file, problems)) return
  const placeOf = (offset: number, length: number) => post.file.at(post.bodyStart + offset, length)
  warnOfForeignComments(post.file.text.slice(post.bodyStart), placeOf, options.hasActions, problems)
}

export function warnOfUnreadFrontMatter(text: Text, options: VisibilityOptions, problems: Problems): void {
  const { file, bodyStart } = text
  const warn = warner(problems)
  inFrontMatter(text, options, warn)
  for (const { key, value, place } of settingsBelow(file, problems)(bodyStart)) {
    const meant = meaningOf(key, value, options)?.key
    if (!meant) continue
    const hint = `Front matter is YAML between two lines of \`---\`, at the very top. Put \`${meant === 'draft' ? 'draft: true' : meant}\` there.`
    return warn(place, 'This is not in front matter', hint)
  }
  if (bodyStart === 0 && splitFrontMatter(file.text, TOML).kind === 'closed') {
    const cause = 'Edition 1 does not read TOML front matter, so this is published as text'
    const hint = 'Set `edition: 2` in site.yaml, or write YAML between two lines of `---`.'
    problems.warn('foreign-syntax', file.at(file.text.indexOf(TOML.mark), 3), cause, hint)
  }
}

const mayHaveComments = oncePerFile(({ text }) => MAY_OPEN_COMMENT.test(text))

export function warnOfForeignComments(
  markdown: string,
  placeOf: (offset: number, length: number) => Place,
  hasActions: boolean | undefined,
  problems: Problems,
): void {
  for (const { offset, length } of findForeignComments(markdown, !hasActions).slice(0, MOST_COMMENTS)) {
    const place = placeOf(offset, length)
    problems.warn(
      'unread-draft',
      place,
      `${quote(sourceOf(place).trim())} hides nothing here, so what follows it is published`,
      'Remove the text, or move it to a draft, or set `markdown.actions: true` and write `{{ comment … }}`.',
    )
  }
}

function inFrontMatter({ frontMatter }: Text, options: VisibilityOptions, warn: Warn): void {
  const keys = remembered(() => new Set([...frontMatter.entries.keys()].map((key) => key.toLowerCase())))
  for (const [typed, place] of frontMatter.keyPlaces ?? []) {
    const value = child(frontMatter, typed)!
    if (/^(publish|expires)_at$/i.test(typed) && isEmpty(value))
      warn(place, `${quote(typed)} has no time`, 'Write one, such as 2027-01-31 09:00, or remove the key.')
    if (OUR_KEYS.test(typed) || options.conventions.keys?.includes(typed.toLowerCase())) continue
    if (READ_KEYS.includes(typed) && value.kind !== 'map') continue
    const meant = meaningOf(typed, scalarText(value) ?? '', options)
    if (meant?.isTypo) {
      const fix = keys().has(meant.key) ? undefined : replacing(place, typed, meant.key)
      warn(place, `${quote(typed)} means nothing`, `Did you mean \`${meant.key}\`?`, fix)
    } else if (meant) {
      const hint = meant.key === 'draft' ? 'To leave it out, write `draft: true`.' : `Did you mean \`${meant.key}\`?`
      warn(place, `${quote(typed)} hides nothing here`, hint)
    }
    if (value.kind !== 'map') continue
    for (const [key, inner] of entriesOf(value)) {
      const text = scalarText(inner) ?? ''
      const isHugos = /^_?build$/.test(typed) && key === 'render' && /^(never|false)$/.test(text)
      if (isHugos || (OUR_KEYS.test(key) && meaningOf(key, text, options))) {
        const cause = `${quote(key)} is indented under ${quote(typed)}`
        warn(
          value.keyPlaces?.get(key) ?? place,
          cause,
          `Write \`${isHugos ? 'draft: true' : key}\` at the start of a line.`,
        )
      }
    }
  }
}

const settingsBelow = oncePerFile((file) => remembered((bodyStart: number) => findSettings(file, bodyStart)))

/** What may be front matter of another kind, or with something before it, or with no opening line. */
function findSettings(file: SourceFile, bodyStart: number) {
  const found: { key: string; value: string; place: Place }[] = []
  const head = file.text.slice(bodyStart, bodyStart + HEAD_LENGTH)
  let [offset, linesAbove, isInBlock, isInComment] = [bodyStart, 0, false, false]
  for (const [line] of head.matchAll(/(?<![^\n])[^\n]*/g)) {
    if (linesAbove > MOST_LINES_ABOVE || OPENS_CODE.test(line)) break
    const [, lead, key, value] = (line.length < 300 && SETTING.exec(line)) || []
    isInComment ||= /^\s*(<!--|\{%-? *comment)/.test(line)
    // Below prose or true front matter, `Status: draft` is more likely something to read.
    const isAtTop = linesAbove === 0 && bodyStart === 0
    const isCode = /^( {4}|\t)/.test(line) && !(isInBlock && isAtTop)
    if (key && !isCode && (isAtTop || OUR_KEYS.test(key) || key === 'published'))
      found.push({ key, value: value!, place: file.at(offset + lead!.length, key.length) })
    if (DELIMITER.test(line)) isInBlock = !isInBlock
    else if (!key && !(isInBlock && isAtTop) && !isInComment && /^[^\s-]/.test(line)) linesAbove++
    isInComment &&= !/-->|endcomment/.test(line)
    offset += line.length + 1
  }
  return found
}
