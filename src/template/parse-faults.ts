import { LIMITS } from '../source/limits.ts'
import { listNames, suggest } from '../source/nearest.ts'
import { quote } from '../source/problems.ts'
import type { Place } from '../source/source-file.ts'
import { SyntaxFault, type Cursor } from './cursor.ts'

export function unknownAction(cursor: Cursor, names: string[]): SyntaxFault {
  const place = cursor.next()
  const word = cursor.peek(/[^\s{}]{0,40}/y)!
  if (cursor.peek(/else +if\b/y)) {
    return new SyntaxFault('bad-action', place, 'There is no `else if`', 'Put a whole `{{ if … }}` after `{{ else }}`.')
  }
  if (word === 'else') {
    return new SyntaxFault(
      'bad-action',
      place,
      'This `else` belongs to nothing',
      'Write one `{{ else }}` inside the braces of an `if`, `unless` or `loop`.',
    )
  }
  const guess = word.includes('.')
    ? `To write a value, use ${quote(`{{ data ${word} }}`)}.`
    : suggest(word, names, `The actions are ${listNames(names)}.`)
  const cause = word === '' ? 'An action must follow `{{`' : `${quote(word)} is not an action`
  return new SyntaxFault(
    'unknown-action',
    place,
    cause,
    `${guess} To leave such text as it is, set \`unknown_actions: keep\` in site.yaml.`,
  )
}

export const unclosed = (opener: Place) =>
  new SyntaxFault('unclosed-action', opener, 'This `{{` is never closed', 'End the action with `}}`.')

export const tooDeep = (opener: Place) =>
  new SyntaxFault(
    'too-deep',
    opener,
    `Actions nest more than ${LIMITS.actionDepth} deep`,
    'Flatten them, and check for a missing `}}`.',
  )

export const tooFaulty = (place: Place) =>
  new SyntaxFault(
    'too-many',
    place,
    'So much up to here is malformed that the rest is not read',
    'Check that this file is a Goo template.',
  )
