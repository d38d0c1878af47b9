// Warnings of what is typed in good faith and would be published wrongly.
import { distance } from 'fastest-levenshtein'
import type { Code, Root, TableCell } from 'mdast'
import { findForeignSyntax } from '../../source/foreign-syntax.ts'
import { remembered } from '../../source/remembered.ts'
import { isDrawnByPage } from '../math/rules.ts'
import { plainText } from '../plain-text.ts'
import { endOf, spanOf, startOf, type Document } from '../document.ts'
import type { Survey } from '../survey.ts'
import type { Settings } from '../types.ts'
import { Shown } from './shown.ts'
import { unknownElements } from './unknown-elements.ts'

type ShownAt = Shown['at']

const MYST_DIRECTIVE =
  /^\{(?:admonition|attention|bibliography|card|caution|danger|dropdown|embed|epigraph|eval-rst|exercise|figure|glossary|grid|hint|iframe|image|important|include|list-table|literalinclude|margin|math|note|raw|seealso|sidebar|solution|tab-set|table|tableofcontents|tip|toctree|warning|(?:prf|glue):\w+)\}$/
const MYST_ROLE =
  /\{(?:abbr|doc|download|eq|index|kbd|math|numref|ref|sub|sup|term|(?:cite|glue)(?::\w+)?|prf:ref)\}(?=`)/g
/** These are filled in already, so one that is left was escaped. */
const FILLED_IN: Record<string, RegExp> = { mdbook: /^\{\{ ?#\w*include/, jekyll: /^\{[{%]/, hugo: /^\{\{[<%]/ }
const BARS = 'Give each row as many cells. Write `\\|` for a bar within a cell, even in code, and `\\mid` in math.'

export function checkDocument(
  tree: Root,
  survey: Survey,
  doc: Document,
  settings: Settings,
  names: string[] = [],
): void {
  const shown = remembered(() => new Shown(tree, doc.source))
  const shownAt: ShownAt = (offset) => shown().at(offset)
  const dialect = settings.dialect === 'mdbook' ? undefined : settings.dialect
  const isUnread = (offset: number) => {
    const [node, written] = [shownAt(offset), doc.source.slice(offset, offset + 20)]
    if (!node || FILLED_IN[settings.dialect ?? '']?.test(written)) return false
    // A `markdown` attribute that was obeyed has left the tag.
    return !/^<\w/.test(written) || /<[^<>]{0,400} markdown[= >]/.test(node.value)
  }
  for (const { cause, hint, ...span } of findForeignSyntax(doc.source, 'post', isUnread, dialect))
    doc.warn('foreign-syntax', span, cause, hint)
  // These two have components, and say so themselves.
  if (dialect !== 'docusaurus' && dialect !== 'vitepress') unknownElements(survey.html, doc)
  mystDirectives(survey.code, doc)
  if (doc.source.includes('}`')) mystRoles(doc, shownAt)
  for (const cells of survey.extraCells) droppedCells(cells, doc)
  if (doc.source.includes('|')) failedTables(doc, shownAt)
  if (doc.source.includes('\\begin{')) bareEnvironments(doc, settings, shownAt)
  if (!doc.source.includes('{{')) return
  if (settings.actions) mistypedActions(doc, shownAt)
  else idleActions(doc, names, shownAt)
}

/** Only a notebook reads any of them. */
function mystDirectives(code: Code[], doc: Document): void {
  for (const node of code.filter(({ lang }) => MYST_DIRECTIVE.test(lang ?? ''))) {
    const cause = `\`${node.lang}\` is a directive of MyST, which Goo shows as code`
    doc.warn('foreign-syntax', { offset: startOf(node), length: 3 }, cause, 'Write it as Markdown or HTML.')
  }
}

/** The first of each name. */
function mystRoles(doc: Document, shownAt: ShownAt): void {
  const told = new Set<string>()
  for (const { 0: role, index: offset } of doc.source.matchAll(MYST_ROLE)) {
    if (told.has(role) || shownAt(offset)?.type !== 'text') continue
    told.add(role)
    const cause = `\`${role}\` is a role of MyST, which Goo publishes as text`
    doc.warn('foreign-syntax', { offset, length: role.length }, cause, 'Write it as a link, as math or as HTML.')
  }
}

function droppedCells(cells: TableCell[], doc: Document): void {
  const lost = cells.find(
    (cell) => plainText(cell).trim() || cell.children.some(({ type }) => type.startsWith('image')),
  )
  if (!lost) return
  doc.warn('lost-text', spanOf(lost), "This row has more cells than the table's header, so the last are dropped", BARS)
}

/** A header with a bar too many makes no table at all. */
function failedTables(doc: Document, shownAt: ShownAt): void {
  const { source } = doc
  const cells = (line: string) =>
    line
      .trimEnd()
      .replace(/^[\s>]*\|?|\|$/g, '')
      .split(/(?<!\\)\|/).length
  for (const { 0: rule, index: offset } of source.matchAll(
    /\|(?<=\|[ \t]{0,9}\n[ \t>]{0,40}\|)(?: ?:?-+:? ?\|){1,100}$/gm,
  )) {
    const headerEnd = source.lastIndexOf('\n', offset)
    const header = source.slice(source.lastIndexOf('\n', headerEnd - 1) + 1, headerEnd)
    if (header.length > 5000 || cells(header) === cells(rule) || shownAt(offset)?.type !== 'text') continue
    const cause =
      'This table is published as a paragraph, because its header and this line differ in their number of cells'
    doc.warn('lost-text', { offset, length: rule.length }, cause, BARS)
  }
}

/** MathJax draws one that reaches the page whole, as in raw HTML, so that earns no warning. For MathML, math/ reads raw HTML. */
function bareEnvironments(doc: Document, settings: Settings, shownAt: ShownAt): void {
  const { source } = doc
  const environment =
    /(?<!\\)\\begin\{((?:align|alignat|flalign|equation|eqnarray|gather|multline|split|cases|array|[pbBvV]?matrix)(?:ed)?\*?)\}/g
  for (let match = environment.exec(source); match; match = environment.exec(source)) {
    const node = shownAt(match.index)
    if (!node) continue
    const end = source.indexOf(`\\end{${match[1]}}`, match.index)
    if (end < 0) return
    environment.lastIndex = end
    const isWhole =
      node.type === 'html' ||
      (end < endOf(node) && !/(?<!\\)\\(?:[,;:!{}|#%&]|\\(?![\\,;:!{}|]))/.test(source.slice(match.index, end)))
    if (isWhole && (settings.math === 'off' || isDrawnByPage(settings) || node.type === 'html')) continue
    const hint =
      settings.math === 'off'
        ? 'Put `<div>` and `</div>` on the lines around it.'
        : 'Put `$$` on the lines before and after it.'
    const cause = `\`${match[0]}\` is outside math, so it is read as Markdown${isWhole ? '' : ', which changes its TeX'}`
    doc.warn('bad-math', { offset: match.index, length: match[0].length }, cause, hint)
  }
}

function idleActions(doc: Document, names: string[], shownAt: ShownAt): void {
  const action = /\{\{\s*(?:data\s+([\w-]+)[^{}]{0,500}\}\}|partial\s+(?=[\p{L}\d]))/gu
  for (const { 0: written, 1: name, index: offset } of doc.source.matchAll(action)) {
    if ((name && !names.includes(name)) || !shownAt(offset)) continue
    // One that names no key of the front matter is an error already.
    if (doc.unknownKeys.length > 0 && name === 'post') continue
    doc.warn(
      'stray-placeholder',
      { offset, length: written.trimEnd().length },
      'This action is published as text, because a post fills in only `{{ data post.KEY }}`',
      'Set `markdown.actions: true` in site.yaml. To show it as it is, put it in backticks.',
    )
  }
}

function mistypedActions(doc: Document, shownAt: ShownAt): void {
  const letters = (word: string) => [...word].sort().join()
  for (const { 0: written, 1: name, index } of doc.source.matchAll(/\{\{ {0,9}([a-z]{3,8})(?=\s+[^\s|}])/gi)) {
    const typed = name!.toLowerCase()
    const meant = ['comment', 'data', 'partial'].find(
      (action) => distance(typed, action) <= 1 || letters(typed) === letters(action),
    )
    if (!meant || meant === name || !shownAt(index)) continue
    const span = { offset: index + written.length - typed.length, length: typed.length }
    const cause = `\`${name}\` is not an action, so this is published as text`
    doc.warn(
      meant === 'comment' ? 'unread-draft' : 'stray-placeholder',
      span,
      cause,
      `Did you mean \`${meant}\`?`,
      meant,
    )
  }
}
