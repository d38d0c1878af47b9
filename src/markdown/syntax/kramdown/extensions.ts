import { linesOutsideFences } from '../../../source/code-fences.ts'
import type { Extension } from '../../dialects/types.ts'
import type { Edit } from '../../source.ts'

const TAG =
  /(?<!`)(`+)(?!`).{1,1000}?(?<!`)\1(?!`)|(?<!\\)\{::(comment|options|nomarkdown)\b[^{}]{0,500}\}|\{:\/(?:nomarkdown)?\}/g
const END_OF_COMMENT = /\{:\/(?:comment)?\}/g

/** `{::comment}…{:/}` is left out, as are the tags `{::options … /}` and `{::nomarkdown}`. */
export const kramdownExtensions: Extension = {
  trigger: /\{::/,
  rewrite(source) {
    const { text } = source
    const edits: Edit[] = []
    // A comment may hold half a fence, so the fences are read afresh after each.
    for (let from = 0, isDone = false; !isDone; from = edits.at(-1)?.end ?? 0) {
      isDone = true
      for (const { tag, name, start } of tagsFrom(text, from)) {
        const opening = { start, end: start + tag.length }
        const isComment = name === 'comment' && !tag.endsWith('/}')
        END_OF_COMMENT.lastIndex = opening.end
        const isClosed = isComment && END_OF_COMMENT.test(text)
        if (isComment && !isClosed)
          source.report(
            'error',
            'unclosed-action',
            opening,
            'This comment is never closed',
            'End it with `{:/comment}`.',
          )
        edits.push({
          start,
          end: isClosed ? END_OF_COMMENT.lastIndex : isComment ? text.length : opening.end,
          text: '',
        })
        isDone = !isComment || !/```|~~~/.test(text.slice(start, edits.at(-1)!.end))
        if (!isDone) break
      }
    }
    source.edit(edits)

    function* tagsFrom(whole: string, from: number) {
      for (const { line, offset } of linesOutsideFences(whole.slice(from)))
        for (const { 0: tag, 1: code, 2: name, index } of line.includes('{:') ? line.matchAll(TAG) : [])
          if (!code && from + offset + index >= (edits.at(-1)?.end ?? 0))
            yield { tag, name, start: from + offset + index }
    }
  },
}
