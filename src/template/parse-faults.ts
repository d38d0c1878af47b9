import { type Fix, respelling } from '../source/fix.ts'
import { findForeignSyntax } from '../source/foreign-syntax.ts'
import { LIMITS } from '../source/limits.ts'
import { listNames, suggest } from '../source/nearest.ts'
import { quote } from '../source/problems.ts'
import { sourceOf, type Place } from '../source/source-file.ts'
import { SyntaxFault, type Cursor } from './cursor.ts'

export function unknownAction(cursor: Cursor, opener: Place, names: string[]): SyntaxFault {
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
  const cause = word === '' ? 'An action must follow `{{`' : `${quote(word)} is not an action`
  const keep = 'To leave such text as it is, set `unknown_actions: keep` in site.yaml.'
  const fault = (hint: string, fix?: Fix) => new SyntaxFault('unknown-action', place, cause, hint, fix)
  const [foreign] = findForeignSyntax(
    cursor.text.slice(opener.offset, opener.offset + 600),
    'template',
    (at) => at === 0,
  )
  if (foreign) return fault(foreign.hint)
  if (word.includes('.')) {
    const isOurs = cursor.peek(/(?:post|page|site|global)(?:\.[\p{L}\p{N}_-]+)+\s*\}\}/uy)
    const fix = isOurs ? { place, text: `data ${sourceOf(place)}` } : undefined
    return fault(`To write a value, use ${quote(`{{ data ${word} }}`)}. ${keep}`, fix)
  }
  // `{{ date }}` is no misspelt `{{ data }}`, which needs more; nor is `{{ comments }}` meant to vanish.
  const isAlone = cursor.peek(/[^\s{}|]*\s*(?:\}\}|\|)/y) !== undefined
  const fix = respelling(place, word, [...names, 'else'])
  const fits = fix && ['title', 'content', 'else'].includes(fix.text) === isAlone
  return fault(
    `${suggest(word, [...names, 'else'], `The actions are ${listNames(names)}.`)} ${keep}`,
    fits ? fix : undefined,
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
