import type { Root } from 'mdast'
import type { Extension } from './dialects/types.ts'
import type { Document } from './document.ts'
import { ftpLinks } from './extensions/ftp-links.ts'
import { hashtags } from './extensions/hashtags.ts'
import { headingAttributes } from './extensions/heading-attributes.ts'
import { postValues } from './extensions/post-values.ts'
import { wikiLinks } from './extensions/wiki-links.ts'
import { hasText } from './prose.ts'
import { Survey } from './survey.ts'
import type { Settings } from './types.ts'

/** The names take a while to load, and few posts use any. */
const emoji: Extension = {
  async tree({ prose }, doc, { edition }) {
    for (const { parent } of prose)
      if (hasText(parent, /:[\w+-]+:/)) (await import('./extensions/emoji.ts')).emoji(parent, doc, edition)
  },
}

/** What any dialect may have, in the order that they take precedence. */
export function commonExtensions(settings: Settings): Extension[] {
  return [
    headingAttributes,
    ...(settings.wikiLinks ? [wikiLinks(settings)] : []),
    ftpLinks,
    postValues,
    ...(settings.hashtags ? [hashtags] : []),
    ...(settings.emoji ? [emoji] : []),
  ]
}

/** Runs the hooks that work on the tree: the dialect's, and then the common ones. */
export async function applyExtensions(
  tree: Root,
  doc: Document,
  settings: Settings,
  ofDialect: Extension[],
  common: Extension[],
): Promise<Survey> {
  let survey = new Survey(tree, doc.source)
  for (const extension of [...ofDialect, ...common]) {
    if (!(extension.tree ?? extension.code ?? extension.prose) || extension.trigger?.test(doc.source) === false)
      continue
    if (extension.tree) await extension.tree(survey, doc, settings)
    if (extension.code) for (const node of survey.code) extension.code(node, doc)
    if (extension.prose) for (const { parent, inLink } of survey.prose) extension.prose(parent, doc, inLink)
    // The common ones make no node that another needs to see.
    if (!doc.isEdited || !ofDialect.includes(extension)) continue
    survey = new Survey(tree, doc.source)
    doc.isEdited = false
  }
  return survey
}
