import { LIMITS } from '../source/limits.ts'
import { Refusal } from './post.ts'

export function tooDeep(offset: number): Refusal {
  const cause = `Markdown is nested more than ${LIMITS.markdownDepth} deep here`
  const hint = 'Flatten it, or put it in a fenced code block if it is not meant as Markdown.'
  return new Refusal('too-deep', { offset, length: 1 }, cause, hint)
}
