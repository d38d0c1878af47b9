import { child, isEmpty, literal, yesOrNo } from '../../source/value.ts'
import { splitName } from '../permalink.ts'
import { stemOf } from '../post.ts'
import type { Conventions } from './types.ts'

export const jekyll: Conventions = {
  keys: ['published', 'permalink', 'redirect_from'],

  translate(frontMatter, name) {
    const [published, date] = [child(frontMatter, 'published'), child(frontMatter, 'date')]
    const isDraft = /(^|\/)_drafts\//.test(name) || (published?.kind === 'scalar' && yesOrNo(published.text) === false)
    const { day } = splitName(stemOf(name))
    const named = day === undefined ? undefined : ({ kind: 'scalar', text: day, place: frontMatter.place } as const)
    return {
      draft: isDraft ? literal(true) : undefined,
      // Jekyll leaves out a post that is dated in the future.
      publish_at: child(frontMatter, 'publish_at') ?? (isEmpty(date) ? named : date),
      aliases: child(frontMatter, 'redirect_from'),
    }
  },

  address({ frontMatter }, problems) {
    const value = child(frontMatter, 'permalink')
    if (value?.kind !== 'scalar' || value.text === '') return undefined
    if (!value.text.includes(':')) return { text: `/${value.text}`, place: value.place! }
    const cause = "A post's own `permalink` takes no placeholders, so it is ignored"
    return problems.warn('ignored-input', value.place!, cause, 'Write the address out.')
  },
}
