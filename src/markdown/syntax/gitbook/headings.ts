import { slug as githubSlug } from 'github-slugger'
import { addAttributes } from '../../attributes.ts'
import type { Extension } from '../../dialects/types.ts'
import { idOf, type Slugs } from '../../extensions/heading-ids.ts'
import { plainText } from '../../plain-text.ts'
import { trimEnd } from '../../prose.ts'

/** As seen in the links that GitBook writes: dots and underscores stay, `ad` is split, and `id-` goes before a digit. */
export const gitbookSlugs: Slugs = {
  read: (heading) => plainText(heading),
  slug(text) {
    const words = text
      .normalize('NFKD')
      .replace(/(?<=[a-z])\p{M}+/giu, '')
      .normalize()
      .toLowerCase()
      .replaceAll('&', ' and ')
      .replace(/'/g, '')
      .match(/[\p{L}\p{M}\p{N}._+]+/gu)
    return (words ?? [])
      .map((word) => (word === 'ad' ? 'a-d' : word))
      .join('-')
      .replace(/^(?=\d)/, 'id-')
  },
}

/**
 * GitBook writes an id that the author chose as `## Title <a href="#id" id="id"></a>`. Those who edit the files
 * link to GitHub's ids, so a heading has that anchor too.
 */
export const headingAnchors: Extension = {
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
  finish({ headings }) {
    const taken = new Set(headings.map(idOf))
    for (const heading of headings) {
      const id = githubSlug(plainText(heading).trim())
      if (id && !taken.has(id)) heading.children.push({ type: 'html', value: `<span id="${id}"></span>` })
      taken.add(id)
    }
  },
}
