import type { Section, TextFile } from './format.ts'

/** A result costs the reader one file of text, so each is kept near this many characters. */
const FILE_LENGTH = 6000
const LONGEST_SECTION = 10_000
/** Each file repeats its page's title, and each part of a section its heading. */
const LONGEST_NAME = 200

/** A page's text, in pieces that are quick to fetch. */
export function textFilesOf({ url, title, sections }: TextFile): TextFile[] {
  const files: TextFile[] = []
  let length = Infinity
  for (const section of sections.filter(([, heading, text], at) => at === 0 || heading || text).flatMap(partsOf)) {
    const own = section[1].length + section[2].length
    if ((length += own) > FILE_LENGTH) {
      files.push({ url, title: title.slice(0, LONGEST_NAME), sections: [] })
      length = own
    }
    files.at(-1)!.sections.push(section)
  }
  return files
}

/** A very long section is cut at spaces into even parts. */
function partsOf([id, heading, own]: Section): Section[] {
  const text = heading.length > LONGEST_NAME ? `${heading} ${own}` : own
  const length = Math.ceil(text.length / Math.ceil(text.length / LONGEST_SECTION))
  const parts: Section[] = []
  let start = 0
  do {
    const cut = start + length
    const end = cut < text.length ? cut + text.slice(cut, cut + 100).indexOf(' ') + 1 : text.length
    parts.push([id.length > 1000 ? '' : id, heading.slice(0, LONGEST_NAME), text.slice(start, end)])
    start = end
  } while (start < text.length)
  return parts
}
