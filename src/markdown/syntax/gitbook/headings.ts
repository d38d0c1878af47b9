import { addAttributes } from '../../attributes.ts'
import type { Extension } from '../../dialects/types.ts'
import type { Slugs } from '../../extensions/heading-ids.ts'
import { plainText } from '../../plain-text.ts'
import { trimEnd } from '../../prose.ts'

/** Dots and underscores stay, `&` is a word, and `id-` goes before a digit. */
export const gitbookSlugs: Slugs = {
  read: (heading) => plainText(heading),
  slug(text) {
    const words = text
      .toLowerCase()
      .replaceAll('&', ' and ')
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{M}\p{N}._+]+/gu)
    return (words ?? []).join('-').replace(/^(?=\d)/, 'id-')
  },
}

/** GitBook writes an id that the author chose as `## Title <a href="#id" id="id"></a>`. */
export const headingAnchors: Extension = {
  trigger: /<a /,
  tree({ headings }, doc) {
    for (const heading of headings) {
      const [opening, closing] = heading.children.slice(-2)
      if (opening?.type !== 'html' || closing?.type !== 'html' || closing.value !== '</a>') continue
      const id = /^<a\s(?:[^<>]{0,500}\s)?id="([^"]+)"/.exec(opening.value)?.[1]
      if (!id) continue
      heading.children.length -= 2
      trimEnd(heading)
      addAttributes(heading, { id })
      doc.isEdited = true
    }
  },
}

/** The title `mention` only says how GitBook draws a link. */
export const mentions: Extension = {
  trigger: /"mention"/,
  tree({ links }) {
    for (const link of links) if (link.type === 'link' && link.title === 'mention') link.title = null
  },
}
