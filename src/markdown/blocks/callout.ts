import type { BlockParts } from '../dialects/types.ts'
import type { Container } from '../nodes.ts'
import { container, label } from './container.ts'

/** The kinds that themes draw, each with the other words that tools have for it. */
const KINDS = {
  note: 'seealso',
  tip: 'hint',
  important: '',
  warning: 'attention',
  caution: '',
  abstract: 'summary tldr',
  info: 'todo',
  success: 'check done',
  question: 'help faq',
  failure: 'fail missing',
  danger: 'error',
  bug: '',
  example: '',
  quote: 'cite',
  details: '',
}

const KIND_BY_WORD = new Map(
  Object.entries(KINDS).flatMap(([kind, words]) => `${kind} ${words}`.match(/\w+/g)!.map((word) => [word, kind])),
)

export interface CalloutOptions {
  /** As the author wrote it. With no title, it is the title too. */
  kind: string
  fold?: 'open' | 'closed'
  /** It has no title unless one is given. One that folds always has one. */
  isUntitled?: boolean
  classes?: string[]
  id?: string
}

/** A callout, with GitHub's class names. */
export function callout(
  { title, children, position, settings }: Omit<BlockParts, 'before' | 'doc'>,
  { kind, fold, isUntitled, classes = [], id }: CalloutOptions,
): Container {
  const word = kind.toLowerCase()
  const { calloutTitles = {} } = settings
  const usual = Object.hasOwn(calloutTitles, word)
    ? calloutTitles[word]!
    : word.replace(/^./u, (it) => it.toUpperCase())
  const heading = label(fold ? 'summary' : 'p', { className: ['markdown-alert-title'] }, title.length ? title : usual)
  const className = ['markdown-alert', `markdown-alert-${KIND_BY_WORD.get(word) ?? word}`, ...classes]
  const properties = { className, ...(id && { id }), ...(fold === 'open' && { open: true }) }
  const hasTitle = title.length > 0 || fold || !isUntitled
  return container(fold ? 'details' : 'div', properties, hasTitle ? [heading, ...children] : children, position)
}
