import { replacing, type Fix } from '../../source/fix.ts'
import { oncePerFile, quote, type Problems } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import { sourceOf, type Place } from '../../source/source-file.ts'
import { child, entriesOf, type Value } from '../../source/value.ts'
import { READ_KEYS, readFrontMatter } from '../front-matter.ts'
import type { Post } from '../types.ts'
import type { Clock } from '../visibility.ts'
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
type Text = Pick<Post, 'file' | 'path' | 'frontMatter' | 'bodyStart'>

/** Warns where a post, or a part of one, is published although its author seems to have said not to. */
export function warnOfUnreadMarkers(post: Text, options: Clock & { hasActions?: boolean }, problems: Problems): void {
  const warn: Warn = (place, cause, hint, fix) =>
    problems.warn('unread-draft', place, `${cause}, so the post is published`, hint, fix)
  inFrontMatter(post, options, warn)
  for (const { key, value, place } of settingsBelowFrontMatter(post.file, problems)) {
    const meant = meaningOf(key, value, options)?.key
    if (!meant) continue
    const hint = `Front matter is YAML between two lines of \`---\`, at the very top. Put \`${meant === 'draft' ? 'draft: true' : meant}\` there.`
    warn(place, 'This is not in front matter', hint)
    break
  }
  const name = /(?<=^|\/)_drafts(?=\/)|\.draft(?=\.html$|\/index\.html$)/i.exec(post.path)?.[0]
  if (name) warn(post.file.at(0), `${quote(name)} in a path means nothing`, 'Add `draft: true` to its front matter.')

  if (!mayHaveComments(post.file, problems)) return
  const placeOf = (offset: number, length: number) => post.file.at(post.bodyStart + offset, length)
  warnOfForeignComments(post.file.text.slice(post.bodyStart), placeOf, options.hasActions, problems)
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

const textOf = (value: Value | undefined) => (value?.kind === 'scalar' ? value.text : '')

function inFrontMatter({ frontMatter }: Text, clock: Clock, warn: Warn): void {
  const keys = remembered(() => new Set([...frontMatter.entries.keys()].map((key) => key.toLowerCase())))
  for (const [typed, place] of frontMatter.keyPlaces ?? []) {
    if (OUR_KEYS.test(typed) || (READ_KEYS.includes(typed) && child(frontMatter, typed)?.kind !== 'map')) continue
    const value = child(frontMatter, typed)!
    const meant = meaningOf(typed, textOf(value), clock)
    if (meant?.isSlip) {
      const fix = keys().has(meant.key) ? undefined : replacing(place, typed, meant.key)
      warn(place, `${quote(typed)} means nothing`, `Did you mean \`${meant.key}\`?`, fix)
    } else if (meant) {
      const hint = meant.key === 'draft' ? 'To leave it out, write `draft: true`.' : `Did you mean \`${meant.key}\`?`
      warn(place, `${quote(typed)} hides nothing here`, hint)
    }
    if (value.kind !== 'map') continue
    for (const [key, inner] of entriesOf(value)) {
      const isHugos = /^_?build$/.test(typed) && key === 'render' && /^(never|false)$/.test(textOf(inner))
      if (isHugos || (OUR_KEYS.test(key) && meaningOf(key, textOf(inner), clock))) {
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

/** What may be front matter of another kind, or with something before it, or with no opening line. */
const settingsBelowFrontMatter = oncePerFile((file, problems) => {
  const bodyStart = readFrontMatter(file, problems)?.bodyStart ?? 0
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
})
