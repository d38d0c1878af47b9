import { Parser } from 'htmlparser2'
import { createMarkdown } from '../../markdown/markdown.ts'
import type { MarkdownOptions } from '../../markdown/types.ts'
import { splitFrontMatter } from '../../site/front-matter.ts'
import type { OutlineItem } from '../../site/types.ts'
import { Problems, quote } from '../../source/problems.ts'
import type { SourceFile, Place } from '../../source/source-file.ts'

const PLAIN_MARKDOWN: MarkdownOptions = {
  edition: 2,
  headingIds: 'goo',
  math: 'off',
  emoji: true,
  hashtags: false,
  wikiLinks: false,
  actions: false,
  highlight: 'classes',
  parser: 'fast',
}

/** The entries of a SUMMARY.md, as mdBook and GitBook write it. A part holds what follows it, up to the next part or rule. */
export async function readOutline(file: SourceFile, problems: Problems): Promise<OutlineItem[]> {
  const split = splitFrontMatter(file.text)
  const start =
    split.kind === 'closed' && split.start < 5 && /^\w+:/.test(file.text.slice(split.start)) ? split.bodyStart : 0
  const rendered = await createMarkdown(PLAIN_MARKDOWN)({ text: file.text.slice(start), path: file.path })
  for (const { offset, length, severity, code, cause, hint } of rendered.problems)
    if (severity === 'error') problems.add({ severity, code, cause, hint, place: file.at(start + offset, length) })
  const places = new Map<string, Place[]>()
  for (const { url, offset, length } of rendered.links.toReversed())
    (places.get(url) ?? places.set(url, []).get(url)!).push(file.at(start + offset, length))

  const top: OutlineItem[] = []
  let part: OutlineItem | undefined
  const open: OutlineItem[] = []
  /** The item whose label the text now goes to. */
  let labelled: OutlineItem | undefined
  let isFirst = true
  const add = (kind: OutlineItem['kind'], siblings = open.at(-1)?.children ?? part?.children ?? top) => {
    isFirst = false
    siblings.push((labelled = { kind, label: '', children: [] }))
    all.push(labelled)
    return labelled
  }
  const all: OutlineItem[] = []
  new Parser({
    onopentag(name, { href }) {
      if (name === 'li') open.push(Object.assign(add('entry'), { isInList: true }))
      else if (name === 'ul' || name === 'ol') labelled = undefined
      else if (name === 'a' && href !== undefined) {
        if (labelled?.kind === 'part' || open.at(-1)?.link) return
        const item = open.at(-1) ?? add('entry')
        item.link = { text: href, place: places.get(href)?.pop() ?? file.at(0) }
      } else if (open.length > 0) return
      else if (name === 'hr') [, part, labelled] = [add('separator', top), undefined, undefined]
      // The first heading is the title of the list itself.
      else if (name === 'h1' && isFirst) isFirst = false
      else if (/^h[1-6]$/.test(name)) part = add('part', top)
    },
    ontext(text) {
      if (labelled) labelled.label += text
    },
    onclosetag(name) {
      if (name === 'li') open.pop()
      if (/^(li|h[1-6])$/.test(name) || (name === 'a' && labelled?.link)) labelled = undefined
    },
  }).end(rendered.html)
  for (const item of all) {
    item.label = item.label.replace(/\s+/g, ' ').trim()
    if (item.kind === 'entry' && !item.link && /\]\(.*\)/.test(item.label)) {
      const at = file.text.indexOf(item.label.slice(item.label.indexOf('](')))
      const hint = 'Write a space in its address as `%20`, or put the address between `<` and `>`.'
      problems.error('bad-summary', file.at(Math.max(0, at), 2), `${quote(item.label)} is not a link`, hint)
    }
  }
  return top
}
