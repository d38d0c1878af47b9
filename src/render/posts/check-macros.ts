import { macroFaults } from '../../markdown/math/macro-faults.ts'
import type { SourceFile } from '../../source/source-file.ts'
import type { Catalog } from './catalog.ts'

/** Reports the faults of `markdown.macros` on its own lines. Call it once the posts are rendered. */
export async function checkMacros(file: SourceFile, catalog: Catalog): Promise<void> {
  const { site, problems } = catalog
  const { errors, warnings } = await macroFaults(file.text, site.settings.valid.markdown?.math ?? 'mathjax')
  // A macro that cannot be converted is an error only if a page uses it.
  for (const post of site.posts)
    for (const { inMacros, cause, hint } of catalog.body(post)?.problems ?? [])
      if (inMacros) errors.push({ ...inMacros, cause, hint })
  for (const { offset, length, cause, hint } of errors) problems.error('bad-math', file.at(offset, length), cause, hint)
  for (const { offset, length, cause, hint } of warnings)
    problems.warn('bad-math', file.at(offset, length), cause, hint)
}
