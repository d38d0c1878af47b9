import type { Extension } from '../dialects/types.ts'
import { replaceInProse } from '../prose.ts'

// Brackets belong to the URL in pairs, and punctuation at its end does not.
const FTP_URL =
  /(?<![a-z\d])ftp:\/\/[\w-]+(?:\.[\w-]+)+(?:[/:?#](?:[^\s<()\\]|\([^\s<()\\]*\)){0,2000})?(?<![?!.,:;*_~'"])/gi

/** A bare `ftp://` URL is a link in GFM and in Goo, but not in remark-gfm. */
export const ftpLinks: Extension = {
  trigger: /ftp:\/\//i,
  prose(parent, doc, inLink) {
    if (inLink) return
    replaceInProse(parent, doc, FTP_URL, ({ match: [url], position }) => [
      { type: 'link', url, title: null, children: [{ type: 'text', value: url }], position },
    ])
  },
}
