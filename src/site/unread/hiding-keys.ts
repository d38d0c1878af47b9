import { distance } from 'fastest-levenshtein'
import { readDate } from '../../source/dates.ts'
import { nearest } from '../../source/nearest.ts'
import { yesOrNo } from '../../source/value.ts'
import type { VisibilityOptions } from '../visibility.ts'

/** The key of Goo's that would do what the author meant. With `isTypo`, it was only mistyped. */
export interface Meaning {
  key: 'draft' | 'publish_at' | 'expires_at'
  isTypo?: boolean
}

// What other generators and editors call these, in lower case and without `_` or `-`.
const HIDES_IF_YES = /^(is)?(draft|hidden|hide|private|secret|unpublished|unlisted|wip|headless|donotpublish)$/
const HIDES_IF_NO = /^(is)?(published|publish|dgpublish|public|show|visible|permalink)$/
const OTHER_WORDS = /^(drift|[cgk]raft)$/
const STATUS = /^(post|publish|publication)?(status|state|visibility)$/
const HIDDEN_STATUS = /^(draft|hidden|private|secret|unpublished|unlisted)$/i
const STARTS =
  /^((pub|publish|published)(at|on|date|after|from|time)?|(release|reveal|show|unlock|visible)(at|on|after|from)|(embargo|hide|hidden)(ed)?until|embargo)$/
const ENDS =
  /^((expiry|expires?|expired|expiration|unpublish)(at|on|date|after)?|(publish|show|visible)until|hideafter)$/

/** What a key and its value show that the author wanted hidden, if anything. */
export function meaningOf(typed: string, value: string, { now, calendar }: VisibilityOptions): Meaning | undefined {
  const name = typed.toLowerCase().replace(/[\s_-]/g, '')
  const said = yesOrNo(value)
  if (/^draft[:=]/.test(name)) return { key: 'draft' }
  if (said && (name === 'isdraft' || (nearest(name, ['draft']) && !OTHER_WORDS.test(name))))
    return { key: 'draft', isTypo: true }
  if (said && HIDES_IF_YES.test(name)) return { key: 'draft' }
  if (said === false && (HIDES_IF_NO.test(name) || isNear(name, 'published'))) return { key: 'draft' }
  if (STATUS.test(name) && HIDDEN_STATUS.test(value.trim())) return { key: 'draft' }

  const time = () => readDate(value, calendar).date?.toMillis() ?? NaN
  const key = (['publish_at', 'expires_at'] as const).find((each) => isNear(name, each.replace('_', '')))
  const isTypo = key !== undefined && typed.toLowerCase() !== key
  if (isTypo && name === key.replace('_', '')) return { key, isTypo }
  // `published_at` and its like are plain dates on most sites, and hide something only while they would hold it back.
  if (STARTS.test(name)) return time() > now.getTime() ? { key: 'publish_at', isTypo } : undefined
  if (ENDS.test(name)) return time() <= now.getTime() ? { key: 'expires_at', isTypo } : undefined
  return isTypo && !Number.isNaN(time()) ? { key, isTypo } : undefined
}

const isNear = (name: string, other: string) => name.length < 20 && name !== 'publisher' && distance(name, other) <= 2
