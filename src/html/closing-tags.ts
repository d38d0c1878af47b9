import { visitElements, VOID } from './elements.ts'

/** The end tags that a piece of HTML lacks, so that nothing in it reaches into what follows. */
export function closingTags(html: string): string {
  let tags = ''
  // The space tells an element that is left open from one that closes itself at the very end.
  visitElements(`${html} `, {
    open() {},
    close({ name }, start) {
      if (start > html.length && !VOID.has(name) && name !== 'p') tags += `</${name}>`
    },
  })
  return tags
}
