import type { Extension } from '../dialects/types.ts'
import { startOf } from '../document.ts'
import { hasText, replaceInProse } from '../prose.ts'

const MARKS = {
  mdash: '—',
  ndash: '–',
  ellipsis: '…',
  'left-single-quote': '‘',
  'right-single-quote': '’',
  'left-double-quote': '“',
  'right-double-quote': '”',
}
type Mark = keyof typeof MARKS

// The dashes of a snippet's `--8<--` stay, so that one which was not filled in is still warned of.
const WRITTEN = /(?<!-|8<)-{2,3}(?!-|8<)|(?<!\.)\.{3}(?!\.)|["']/g
const FIXED: Partial<Record<string, Mark>> = { '---': 'mdash', '--': 'ndash', '...': 'ellipsis' }

/** Curled quotation marks, dashes and ellipses. `keeps` names the marks to leave as they are typed. */
export function smartPunctuation({ keeps }: { keeps?: (mark: Mark) => boolean }): Extension {
  return {
    prose(parent, doc) {
      const isAddress = parent.type === 'link' && doc.source[startOf(parent)] !== '['
      if (isAddress || !hasText(parent, /["']|--|\.\.\./)) return
      replaceInProse(parent, doc, WRITTEN, ({ match: [written], offset, position, before }) => {
        const mark = FIXED[written] ?? quotationMark(written, before(), doc.source.slice(offset + 1, offset + 4))
        return keeps?.(mark) ? undefined : [{ type: 'text', value: MARKS[mark], position }]
      })
    },
  }
}

function quotationMark(written: string, before: string, after: string): Mark {
  const isDecade = written === "'" && /^\d\ds/.test(after)
  const opens = /(?:^|[\s([{–—-])["']?$/.test(before) && /^[^\s,;:!?)]/.test(after) && !isDecade
  return `${opens ? 'left' : 'right'}-${written === '"' ? 'double' : 'single'}-quote`
}
