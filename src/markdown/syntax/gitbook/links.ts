import type { Extension, IncludeSyntax } from '../../dialects/types.ts'
import { codeBlocksOf } from '../components/lines.ts'
import { perText } from '../components/per-text.ts'

/** The title `mention` only says how GitBook draws a link. */
export const mentions: Extension = {
  trigger: /"mention"/,
  tree({ links }) {
    for (const link of links) if (link.type === 'link' && link.title === 'mention') link.title = null
  },
}

/** GitBook writes one file's name in `srcset`, spaces and all, where HTML would read a list. */
export const pictures: Extension = {
  trigger: /srcset="/,
  rewrite(source) {
    const codeEnd = codeBlocksOf(source.text, false)
    source.replace(
      /(?<=<picture><source srcset=")[^"\n]{0,500}\.gitbook\/assets\/[^"\n]{1,500}(?=")/g,
      ([path], { start }) =>
        codeEnd(start) === undefined && path.includes(' ') ? path.replaceAll(' ', '%20') : undefined,
    )
  },
}

const PAGE_LINK =
  /(?<=\[)(?:(?<=\{% content-ref [^\n]{1,500}\n[ \t>]{0,40}\[)|(?=[^[\]\n]{1,300}\]\([^\s()]{1,500} "mention"\)))[^[\]\n]{1,300}(?=\]\(([^\s()#]{1,500})[ )])/g

const outsideCode = perText((text) => {
  const codeEnd = codeBlocksOf(text, false)
  return new Set([...text.matchAll(PAGE_LINK)].map(({ index }) => index).filter((at) => codeEnd(at) === undefined))
})

/** A mention, and the link in a `content-ref`, are written with the file's name and shown with the page's title. */
export function pageTitles(pageAt: (path: string) => string | undefined): IncludeSyntax {
  return {
    pattern: PAGE_LINK,
    trigger: '](',
    hint: '',
    read(match) {
      const path = match[1]!.replace(/\/$/, '/README.md')
      const page = outsideCode(match.input)?.has(match.index) ? pageAt(path) : undefined
      return /^# ([^[\]<{\n]+)$/.exec(page?.trimStart().split('\n', 1)[0] ?? '')?.[1]?.trim()
    },
  }
}
