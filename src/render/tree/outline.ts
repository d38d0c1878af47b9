import { decodeHTML } from 'entities/decode'
import type { Nodes } from 'mdast'
import { valueOf, visitTags } from '../../html/tags.ts'
import { spanOf } from '../../markdown/document.ts'
import { readTree, type MarkdownTree } from '../../markdown/read-tree.ts'
import { keyOf } from '../../markdown/survey.ts'
import type { Span } from '../../markdown/types.ts'
import { splitFrontMatter } from '../../site/front-matter.ts'
import { OutlineBuilder } from '../../site/tree/outline-builder.ts'
import type { OutlineItem } from '../../site/types.ts'
import { warnOfForeignComments } from '../../site/unread/unread-markers.ts'
import type { Problems } from '../../source/problems.ts'
import { sourceOf, type Place, type SourceFile } from '../../source/source-file.ts'

/** The entries of a SUMMARY.md, as mdBook and GitBook write it. */
export async function readOutline(file: SourceFile, problems: Problems): Promise<OutlineItem[]> {
  const split = splitFrontMatter(file.text)
  const start =
    split.kind === 'closed' && split.start < 5 && /^\w+:/.test(file.text.slice(split.start)) ? split.bodyStart : 0
  const text = file.text.slice(start)
  const at = (offset: number, length: number) => file.at(start + offset, length)
  warnOfForeignComments(text, at, true, problems)
  const read = await readTree(text, file.path)
  for (const { offset, length, severity, code, cause, hint } of read.problems)
    if (severity === 'error') problems.add({ severity, code, cause, hint, place: at(offset, length) })
  if (!('tree' in read)) return []
  const builder = new OutlineBuilder(problems)
  describe(read, builder, (span) => {
    const { offset, length } = read.inOriginal(span)
    return at(offset, length)
  })
  return builder.finish()
}

/** Tells the builder of each node by the name of its HTML element, so that raw HTML among them counts alike. */
function describe({ tree, definitions }: MarkdownTree, builder: OutlineBuilder, placeOf: (span: Span) => Place) {
  const linkTo = (url: string, within: Place) => {
    const at = url === '' ? -1 : sourceOf(within).indexOf(url, sourceOf(within).search(/\][(:]/))
    return { text: url, place: at < 0 ? within : within.file.at(within.offset + at, url.length) }
  }
  const visit = (node: Nodes): void => {
    const place = placeOf(spanOf(node))
    if (node.type === 'text' || node.type === 'inlineCode') return builder.text(node.value, place)
    if (node.type === 'html')
      return visitTags(node.value, {
        tag(tag) {
          const own = placeOf({ offset: spanOf(node).offset + tag.start, length: tag.end - tag.start })
          builder.open(
            tag.name,
            own,
            tag.attributes.has('href') ? linkTo(valueOf(node.value, tag, 'href'), own) : undefined,
          )
        },
        close: (name) => builder.close(name),
        text: (start, end) => builder.text(decodeHTML(node.value.slice(start, end)), place),
      })
    const target =
      node.type === 'linkReference' ? definitions.get(keyOf(node)) : node.type === 'link' ? node : undefined
    const name = target ? 'a' : node.type === 'heading' ? `h${node.depth}` : (ELEMENTS[node.type] ?? '')
    builder.open(name, place, target && linkTo(target.url, placeOf(spanOf(target))))
    if ('children' in node) node.children.forEach(visit)
    builder.close(name)
  }
  visit(tree)
}

const ELEMENTS: Record<string, string> = {
  list: 'ul',
  listItem: 'li',
  thematicBreak: 'hr',
  break: 'br',
  paragraph: 'p',
}
