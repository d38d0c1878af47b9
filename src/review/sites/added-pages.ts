import { REDIRECT_SCRIPT } from '../../html/redirect-script.ts'
import { shorten } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import { oneLine, type TagEdit } from '../diff/tag-edits.ts'
import { readPage, type ReadPage } from '../page/passages.ts'
import { plainText } from '../page/ranges.ts'
import { activeKindOf, partsOf, writtenOf } from '../page/tags.ts'
import { elementsIn, lineage, type Element } from '../page/tree.ts'
import { detached, digestOf } from '../text.ts'
import type { ChangedFile } from '../types.ts'
import type { Work } from '../work.ts'
import type { ComparedSite } from './compared-site.ts'

const OPENING = 240
const sendsElsewhere = ({ name, attributes }: Element) =>
  name === 'base' || (name === 'meta' && attributes['http-equiv']?.toLowerCase() === 'refresh')
const unminified = (script: string) => script.replace(/["'`;\s]/g, '')

/** An SVG file that is opened by itself runs its scripts, as a page does. */
export const mayRunScripts = ({ path, change }: ChangedFile, head: ComparedSite): boolean =>
  change !== 'removed' &&
  /\.svg$/i.test(path) &&
  /<script|<iframe|\son[a-z]{3,20}\s{0,9}=|javascript:/i.test(head.text(path))

/** Gives a function that reads a page which the base lacks: its first words, and the scripts, frames and forms that are new. */
export function newPageReader(base: ComparedSite, head: ComparedSite, work: Work) {
  const isInBase = remembered((tag: string) =>
    [...base.pages.keys(), ...base.redirects.keys()].some((path) => {
      const html = base.text(path)
      work.charge(1 + html.length / 1000)
      return html.includes(tag)
    }),
  )
  return (path: string): { opening: string; tags: TagEdit[] } => {
    const page = readPage(head.version(path), work)
    const tags = elementsIn(page.root).flatMap((element): TagEdit[] => {
      const adds = activeKindOf(element)
      if (!adds && !(sendsElsewhere(element) && head.pages.has(path))) return []
      const written = writtenOf(element, page)
      // The address of one of the site's own scripts may differ from page to page.
      const script = element.name === 'script' && page.version.targetOf?.(element.attributes.src ?? '')
      if (
        (script && base.lastingNames().has(script)) ||
        unminified(written) === unminified(REDIRECT_SCRIPT) ||
        isInBase(written) ||
        (base.files.has(path) && base.text(path).includes(written))
      )
        return []
      const key = digestOf(JSON.stringify([undefined, [], partsOf(element, page)]))
      return [{ key, removed: '', added: oneLine(written), adds }]
    })
    return { opening: openingOf(page), tags }
  }
}

function openingOf({ passages }: ReadPage): string {
  const prose = passages.filter(({ landmark, block }) => !landmark && block.name !== 'h1').slice(0, 50)
  const inMain = prose.filter(({ block }) => lineage(block).some(({ name }) => name === 'main'))
  const texts = (inMain.length > 0 ? inMain : prose).map((passage) => plainText(passage, 0, 2 * OPENING).trim())
  return detached(shorten(texts.join(' ¶ '), OPENING))
}
