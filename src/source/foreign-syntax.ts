// Other generators' syntax, which Goo would publish as text.
import { FOREIGN_KINDS, type ForeignKind } from './foreign-kinds.ts'

export interface ForeignSyntax {
  offset: number
  length: number
  cause: string
  hint: string
}

/** These have a warning of their own. */
const COMMENT = { post: /^\W+(?:end)?comment\b/, template: /^\{%-?\s*(?:end)?comment\s*-?%\}/ }

/**
 * The first use of each kind. `isShown` says whether the text at an offset is published outside code. `dialect` is the
 * one that the site has set.
 */
export function findForeignSyntax(
  text: string,
  where: 'post' | 'template',
  isShown: (offset: number) => boolean,
  dialect?: string,
): ForeignSyntax[] {
  const found: ForeignSyntax[] = []
  for (const kind of FOREIGN_KINDS) {
    const instead = kind[where]
    if (!instead || !text.includes(kind.trigger) || kind.isFor?.(dialect) === false) continue
    for (const { 0: written, index: offset } of text.matchAll(kind.pattern)) {
      if (COMMENT[where].test(written) || !isShown(offset)) continue
      const cause = `This is ${kind.name}, which Goo publishes as text`
      const wayOut = (where === 'post' && settingFor(kind, dialect)) || instead
      const hint = `${wayOut}. To show it as it is, put it in ${where === 'post' ? 'backticks' : '`<code>`'}.`
      found.push({ offset, length: written.split('\n', 1)[0]!.length, cause, hint })
      break
    }
  }
  return found
}

/** The setting that would make it work, if one would. */
function settingFor({ dialects, extension, isContainer }: ForeignKind, dialect?: string): string | undefined {
  if (dialect === 'mkdocs' && extension)
    return `List \`${extension}\` in mkdocs.yml's \`markdown_extensions\`, or check how it is written`
  const settings = dialect ? [] : (dialects ?? []).map((name) => `\`markdown.dialect: ${name}\``)
  if (isContainer && !dialect) settings.push('`markdown.containers: on`')
  return settings.length > 0 ? `Set ${settings.join(' or ')} in site.yaml` : undefined
}
