import { ftpLinks } from './extensions/ftp-links.ts'
import { hashtags } from './extensions/hashtags.ts'
import { headingAttributes } from './extensions/heading-attributes.ts'
import { PostValues } from './extensions/post-values.ts'
import { wikiLinks } from './extensions/wiki-links.ts'
import type { Post } from './post.ts'
import type { Prose } from './prose.ts'
import type { Survey } from './survey.ts'

/** Applies the extensions that are written in prose, in the order that they take precedence. */
export async function extendProse(survey: Survey, post: Post, values?: Map<string, string>): Promise<void> {
  for (const heading of survey.headings) headingAttributes(heading, post)
  const postValues = values && post.source.includes('{{') ? new PostValues(values, post) : undefined
  postValues?.fillMarkup(survey)
  for (const { parent, inLink } of survey.prose) {
    if (!inLink) wikiLinks(parent, post)
    if (!inLink) ftpLinks(parent, post)
    postValues?.fillProse(parent)
    if (has(parent, /#/)) hashtags(parent, post)
    if (has(parent, /:[\w+-]+:/)) (await import('./extensions/emoji.ts')).emoji(parent, post)
  }
}

function has(parent: Prose, pattern: RegExp): boolean {
  return parent.children.some((child) => child.type === 'text' && pattern.test(child.value))
}
