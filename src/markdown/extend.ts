import { ftpLinks } from './extensions/ftp-links.ts'
import { hashtags } from './extensions/hashtags.ts'
import { headingAttributes } from './extensions/heading-attributes.ts'
import { dropTitle, hideLines } from './extensions/mdbook.ts'
import { PostValues } from './extensions/post-values.ts'
import { wikiLinks, type WikiLink } from './extensions/wiki-links.ts'
import type { Post } from './post.ts'
import type { Prose } from './prose.ts'
import type { Survey } from './survey.ts'
import type { Dialect } from './types.ts'

/** Applies the extensions that are written in prose, in the order that they take precedence. */
export async function extendProse(
  survey: Survey,
  post: Post,
  dialect: Dialect,
  values?: Map<string, string>,
): Promise<WikiLink[]> {
  const { source } = post
  for (const heading of survey.headings) headingAttributes(heading, post)
  if (dialect.inTree) survey.code.forEach(hideLines)
  const postValues = values && source.includes('{{') ? new PostValues(values, post) : undefined
  postValues?.fillMarkup(survey)
  const hasWikiLinks = dialect.wikiLinks && source.includes('[[')
  const hasFtp = survey.prose.length > 0 && /ftp:\/\//i.test(source)
  const links: WikiLink[] = []
  for (const { parent, inLink } of survey.prose) {
    if (dialect.inTree && has(parent, /#title/)) dropTitle(parent, post)
    if (hasWikiLinks && !inLink) wikiLinks(parent, post, dialect, links)
    if (hasFtp && !inLink) ftpLinks(parent, post)
    postValues?.fillProse(parent)
    if ((dialect.hashtags ?? !dialect.inTree) && has(parent, /#[^\d\s]|#\d+[^\d\s.,)]/)) hashtags(parent, post)
    if (dialect.emoji && has(parent, /:[\w+-]+:/))
      (await import('./extensions/emoji.ts')).emoji(parent, post, dialect.edition)
  }
  return links
}

function has(parent: Prose, pattern: RegExp): boolean {
  return parent.children.some((child) => child.type === 'text' && pattern.test(child.value))
}
