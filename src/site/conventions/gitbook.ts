import { child } from '../../source/value.ts'
import type { Conventions } from './types.ts'

export const gitbook: Conventions = {
  uploads: /(^|\/)\.gitbook\/assets\//,
  keys: ['hidden'],
  isOffMenu(frontMatter) {
    const hidden = child(frontMatter, 'hidden')
    return hidden?.kind === 'scalar' && hidden.text.toLowerCase() === 'true'
  },
}
