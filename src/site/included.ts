import { posix } from 'node:path'
import { Problems } from '../source/problems.ts'
import { hiddenSource, type Named } from '../source/site-files.ts'
import type { SourceFile } from '../source/source-file.ts'
import { formatOf, splitFrontMatter } from './front-matter.ts'
import { isPageFile } from './post.ts'
import { warnOfUnreadFrontMatter } from './unread/unread-markers.ts'
import { type VisibilityOptions, hidesItself, readVisibility } from './visibility.ts'

/**
 * Puts an included file to the test that it would get as a page. Gives where its text starts past any front matter, or
 * `undefined` for a hidden file, which is reported at `name`.
 */
export function admitIncluded(
  file: SourceFile,
  name: Named,
  options: VisibilityOptions,
  problems: Problems,
): number | undefined {
  // A fragment may open with a rule, so front matter that cannot be read is no fault here.
  const isPage = isPageFile(file.path, options.conventions)
  const read = isPage ? readVisibility(file, posix.basename(file.path), options, new Problems()) : undefined
  if (hidesItself(file, options) || (read?.hidden && read.hidden !== 'broken' && read.bodyStart > 0)) {
    const { code, cause, hint } = hiddenSource(name.text)
    return problems.error(code, name.place, cause, hint)
  }
  if (!isPage) return 0
  if (read && !options.showDrafts) warnOfUnreadFrontMatter({ file, ...read }, options, problems)
  const split = splitFrontMatter(file.text, formatOf(file.text, options.edition))
  return split.kind === 'closed' ? split.bodyStart : 0
}
