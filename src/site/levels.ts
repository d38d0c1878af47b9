import { WARNING_CODES, type Code, CODES } from '../source/codes.ts'
import type { Level } from '../source/diagnostic.ts'
import { respelling } from '../source/fix.ts'
import { nearest, suggest, listNames } from '../source/nearest.ts'
import { type Problems, quote } from '../source/problems.ts'
import type { SiteSettings } from './schema.ts'
import type { Settings } from './settings.ts'

/** `diagnostics` of site.yaml: what each warning becomes. */
export function readLevels(settings: Settings<SiteSettings>, problems: Problems): Map<string, Level> {
  const levels = new Map(Object.entries(settings.valid.diagnostics ?? {}))
  const written = settings.value('diagnostics')
  for (const [code, level] of levels) {
    if (WARNING_CODES.includes(code as Code)) continue
    const place = (written?.kind === 'map' && written.keyPlaces?.get(code)) || settings.place('diagnostics', code)
    if (CODES.includes(code as Code)) {
      const cause = `${quote(code)} is always an error, and an error cannot be lowered`
      if (level !== 'error') problems.error('bad-value', place, cause, 'Remove this line, and correct what it reports.')
    } else if (!settings.valid.plugins?.length || nearest(code, CODES)) {
      // A plugin may have codes of its own, so beside one only a near miss is taken for a typo.
      const hint = suggest(code, CODES, `The warnings are ${listNames(WARNING_CODES, 40)}.`)
      problems.warn(
        'unknown-setting',
        place,
        `${quote(code)} is not a diagnostic code`,
        hint,
        respelling(place, code, WARNING_CODES),
      )
    }
  }
  return levels
}
