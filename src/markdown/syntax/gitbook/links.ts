import type { Extension } from '../../dialects/types.ts'
import { codeBlocksOf } from '../components/lines.ts'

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
