import { attributeLists } from '../syntax/attribute-lists.ts'
import { codeOptions } from '../syntax/code-options.ts'
import { definitionLists } from '../syntax/definition-lists.ts'
import { abbreviations } from '../syntax/mkdocs/abbreviations.ts'
import { captionBlock } from '../syntax/mkdocs/captions.ts'
import { firstLineLanguages, inlineLanguages, lineNumbers } from '../syntax/mkdocs/code.ts'
import { textAfterComments, withoutComments } from '../syntax/mkdocs/comments.ts'
import { unicodeEmojiNames } from '../syntax/mkdocs/emoji-names.ts'
import { hashesBeforeAttributes, rulesBelowParagraphs, tightHeadings } from '../syntax/mkdocs/headings.ts'
import { icons } from '../syntax/mkdocs/icons.ts'
import { indentation } from '../syntax/mkdocs/indentation.ts'
import { admonitions, details, tabbed } from '../syntax/mkdocs/indented-blocks.ts'
import { keys } from '../syntax/mkdocs/keys.ts'
import { barsInCode, spacedAddresses, spacedReferences, tightDefinitions } from '../syntax/mkdocs/lenient.ts'
import { insert, looseStrong, mark, superscript, tildes } from '../syntax/mkdocs/phrases.ts'
import { rawHtml } from '../syntax/mkdocs/raw-html.ts'
import * as blocks from '../syntax/mkdocs/slash-blocks.ts'
import { pythonSlugs } from '../syntax/mkdocs/slugs.ts'
import { snippets } from '../syntax/mkdocs/snippets.ts'
import { lineBreaks, smartSymbols } from '../syntax/mkdocs/symbols.ts'
import { smartPunctuation } from '../syntax/smart-punctuation.ts'
import { tableOfContents } from '../syntax/table-of-contents.ts'
import type { MarkdownOptions } from '../types.ts'
import type { Dialect } from './types.ts'

type Options = Record<string, unknown>
/** By name, less `markdown.extensions.` or `pymdownx.`. */
type Listed = Partial<Record<string, Options>>

/** What Material for MkDocs recommends, and the `///` blocks. */
const USUAL =
  'extra admonition arithmatex caret details emoji highlight inlinehilite keys mark snippets tabbed tilde ' +
  'blocks.admonition blocks.caption blocks.definition blocks.details blocks.html blocks.tab'
const EXTRA = ['abbr', 'attr_list', 'def_list', 'md_in_html']
const ADMONITIONS = 'note attention caution danger error tip hint warning important'.split(' ')

/** Python-Markdown, with the extensions that mkdocs.yml lists. */
export function mkdocs(written: MarkdownOptions['mkdocsExtensions']): Dialect {
  const entries = written ? Object.entries(written) : USUAL.split(' ').map((name) => [name, {}] as const)
  const on: Listed = Object.fromEntries(
    entries.map(([name, options]) => [name.replace(/^(?:markdown\.extensions|pymdownx)\./, ''), options]),
  )
  if (on.extra) for (const name of EXTRA) on[name] ??= {}
  const { toc = {}, caret, tilde, smarty } = on
  const marker = typeof toc.marker === 'string' ? toc.marker : '[TOC]'
  const extensions = [
    on.snippets && snippets(on.snippets),
    textAfterComments,
    rulesBelowParagraphs,
    indentation,
    rawHtml(!!on.md_in_html),
    barsInCode,
    spacedAddresses,
    spacedReferences,
    tightDefinitions,
    !on.saneheaders && tightHeadings,
    on.admonition && admonitions,
    on.details && details,
    on.tabbed && tabbed,
    blocks.slashBlocks(slashKinds(on, !written)),
    on.def_list && definitionLists,
    tableOfContents((line) => line === marker, levelsIn(toc.toc_depth)),
    codeOptions,
    on.codehilite && firstLineLanguages,
    lineNumbers((on.highlight ?? on.codehilite)?.linenums === true),
    on.inlinehilite && inlineLanguages,
    icons,
    on.keys && keys,
    ...(on.attr_list ? [attributeLists, hashesBeforeAttributes] : []),
    on.striphtml && on.striphtml.strip_comments !== false && withoutComments,
    looseStrong(!on.betterem),
    unicodeEmojiNames,
    on.mark && mark,
    caret && caret.insert !== false && insert,
    caret && caret.superscript !== false && superscript,
    on.smartsymbols && smartSymbols(on.smartsymbols),
    ...(on.abbr ? abbreviations : []),
    smarty && smartPunctuation({ keeps: (mark) => smarty[smartyOption(mark)] === false }),
    on.nl2br && lineBreaks,
    tildes({ subscript: !!tilde && tilde.subscript !== false, strikes: !!tilde && tilde.delete !== false }),
  ]
  return {
    extensions: extensions.filter((extension) => !!extension),
    math: !!on.arithmatex,
    mathBrackets: '\\',
    emoji: !!on.emoji,
    wikiLinks: !!on.wikilinks,
    slugs: pythonSlugs(toc),
  }
}

const smartyOption = (mark: string) =>
  mark.endsWith('quote') ? 'smart_quotes' : mark.endsWith('dash') ? 'smart_dashes' : 'smart_ellipses'

/** `toc_depth` is the deepest level, or a range such as `2-4`. */
function levelsIn(depth: unknown): [number, number] {
  const [, top = 1, bottom = 6] = /^(?:(\d)-)?(\d)$/.exec(String(depth)) ?? []
  return [Number(top), Number(bottom)]
}

function slashKinds(on: Listed, isUsual: boolean): Map<string, blocks.SlashBlock> {
  const kinds = new Map<string, blocks.SlashBlock>()
  const add = (extension: string, names: string[], block: blocks.SlashBlock) => {
    if (on[`blocks.${extension}`]) for (const name of names) kinds.set(name, block)
  }
  add('tab', ['tab'], blocks.tabBlock)
  add('html', ['html'], blocks.htmlBlock)
  add('definition', ['define'], blocks.definitionBlock)
  add('caption', ['caption'], captionBlock())
  add('caption', ['figure-caption'], captionBlock('Figure'))
  add('caption', ['table-caption'], captionBlock('Table'))
  const usual = isUsual ? 'abstract info success question failure bug example quote'.split(' ') : []
  for (const [extension, make, defaults] of [
    ['admonition', blocks.admonitionBlock, [...ADMONITIONS, ...usual]],
    ['details', blocks.detailsBlock, []],
  ] as const) {
    add(extension, [extension], make())
    // A type is a name, or a map with its `name`, `class` and `title`.
    for (const type of [on[`blocks.${extension}`]?.types ?? defaults].flat() as unknown[]) {
      const given = (typeof type === 'object' && type ? type : { name: type }) as Options
      const [name, kind, title] = [given.name, given.class, given.title].map((each) =>
        typeof each === 'string' ? each : undefined,
      )
      if (name) add(extension, [name.toLowerCase()], make(kind ?? name, title))
    }
  }
  return kinds
}
