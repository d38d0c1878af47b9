import { quote, type Problems } from '../../source/problems.ts'
import { sourceOf, type Place } from '../../source/source-file.ts'
import { yesOrNo } from '../../source/value.ts'

const PROSE_KEY = /^(sub)?(title|heading)$|^(description|summary|caption|topic|headline|tagline|text|alt|label)$/i
const HASH_KEY = /^(href|url|link|anchor|target|channel|slack|(hash)?tags?)$|colou?r$/i
// What a remark starts with, when it is typed with no space after its `#`.
const REMARK =
  /^#(todo|fixme|xxx|note|nb|the|this|an?|your|my|optional|required|default|change[ds]?|edit|replace|was|old|see|or|not?|use[ds]?|set|shown?s?|for|in|if|must|can|should|comment(ed)?|remark|e\.g|true|false|yes|none)(?![\w-])/i

/**
 * Warns where ` #` cuts an unquoted value short. `value` is where that stands, and is empty if all of it was cut. A
 * `#` that a space follows, or that is set apart by several, starts a remark.
 */
export function warnOfCutValue(value: Place, key: string | undefined, problems: Problems): void {
  const { file } = value
  const end = value.offset + value.length
  const after = value.length > 0 ? / (#[\p{L}\p{N}].*)/uy : / *(#[\p{L}\p{N}].*)/uy
  after.lastIndex = end
  const [all, rest] = after.exec(file.text) ?? []
  if (!all || !rest) return
  const kept = sourceOf(value)
  const lost = rest.replace(/\s#(\s.*)?$/, '').trimEnd()
  if (REMARK.test(lost) || !(kept === '' ? isWholeValue(lost, key) : continuesValue(kept, lost, key))) return
  const place = file.at(end + all.length - rest.length, lost.length)
  const start = kept === '' ? place.offset : value.offset
  const whole = file.at(start, place.offset + place.length - start)
  const typed = sourceOf(whole)
  const text = /["\\]/.test(typed) ? `'${typed.replaceAll("'", "''")}'` : `"${typed}"`
  const cause = `YAML takes ${quote(lost)} for a comment, so the value is ${kept === '' ? 'empty' : `only ${quote(kept)}`}`
  const hint = `Put quotes around it: ${quote(text)}. If it is a comment, put a space after the \`#\`.`
  problems.warn('lost-text', place, cause, hint, { place: whole, text })
}

const areHashtags = (text: string) => !/ [^ #]/.test(text)
const isPath = (text: string) => !text.includes(' ') && /\/|\.\w/.test(text)

/** `color: #fff`, `link: #top`, `title: #1 fan` */
function isWholeValue(lost: string, key: string | undefined): boolean {
  if (/^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(lost) || /^#\d+ \p{L}/u.test(lost)) return true
  return key === undefined || HASH_KEY.test(key) ? areHashtags(lost) : PROSE_KEY.test(key)
}

/** After a number, a switch or a path, it is an old value or a remark. */
function continuesValue(kept: string, lost: string, key = ''): boolean {
  if (PROSE_KEY.test(key)) return true
  if (!/\p{L}/u.test(kept) || yesOrNo(kept) !== undefined || isPath(kept)) return false
  return /^#\d/.test(lost) || (kept.includes(' ') && areHashtags(lost)) || /^#[\da-f]{6}\b/i.test(lost)
}
