import type { Plain } from '../source/plain.ts'
import { quote, type Problems } from '../source/problems.ts'
import type { Named } from '../source/site-files.ts'
import type { Goo, Plugin } from './types.ts'

const kindOf = (name: string) => /(?:^|\/)(remark|rehype)-[^/]*$/.exec(name)?.[1]

/** How to use a remark or rehype plugin, for one whose name says that it is either. */
export function foreignHint(name: string, kind = kindOf(name)): string | undefined {
  if (kind === 'rehype')
    return 'Goo runs no rehype plugins. Use a remark plugin, or change the HTML in `goo.transform`.'
  if (kind === undefined) return undefined
  return `A remark plugin is added by a file of your own, which you list here instead: \`import plugin from '${name}'; export default (goo) => goo.remark(plugin)\`.`
}

/** A remark plugin takes `goo` for its options, and then does nothing or fails. This makes it say so. */
export function explained(setUp: Plugin<Plain>, use: Named, problems: Problems): Plugin<Plain> {
  return async (goo, options) => {
    let isUsed = false
    const watched = Object.entries(goo).map(([name, call]: [string, (...args: unknown[]) => void]) => [
      name,
      (...args: unknown[]) => ((isUsed = true), call(...args)),
    ])
    const cause = `${quote(use.text)} is not a Goo plugin, and does nothing when it is listed here`
    let returned: unknown
    try {
      returned = await setUp(Object.fromEntries(watched) as Goo, options)
    } catch (error) {
      const hint = foreignHint(use.text)
      if (isUsed || !hint || !(error instanceof TypeError)) throw error
      return problems.error('plugin-failed', use.place, cause, hint)
    }
    const isPackage = !/^[./\\]|\.[cm]?js$/.test(use.text)
    const isForeign = !isUsed && (typeof returned === 'function' || (isPackage && kindOf(use.text)))
    if (isForeign)
      problems.warn('ignored-input', use.place, cause, foreignHint(use.text, kindOf(use.text) ?? 'remark')!)
  }
}
