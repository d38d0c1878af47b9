// A notebook becomes one Markdown text, so that it has all that a post has. Each part leads back to its line of JSON.
import { escapeHtml } from '../../html/escape.ts'
import { decodePath } from '../../html/url.ts'
import { piecesOf, stringsOf, textOf, type Piece } from '../../site/notebooks/json-text.ts'
import { readNotebook, type Cell, type Notebook } from '../../site/notebooks/notebook.ts'
import type { Post } from '../../site/types.ts'
import { CodeFences } from '../../source/code-fences.ts'
import { FOLD_END, FOLD_START } from '../../source/notebook-folds.ts'
import { CELL_END, FINISHED_HTML } from '../../source/notebook-marks.ts'
import { quote, type Problems } from '../../source/problems.ts'
import type { Place } from '../../source/source-file.ts'
import { child } from '../../source/value.ts'
import { Spliced } from '../posts/spliced.ts'
import { warnOfSolutions } from './graded.ts'
import { NotebookImages } from './images.ts'
import { shownOutputs } from './outputs.ts'
import { printedHtml } from './printed.ts'

const ATTACHMENT = /(?<=\]\(<?|\]: ?|=["']?)attachment:((?:[^\s"'<>()]|\([^\s()]*\)| (?=[^\s"'<>()=]+[)" ]))+)/g
const COLAB_ANCHOR = /(?<=#)scrollTo=[\w-]+/g
const COLAB_TITLE = /^# ?@title +([^\s{][^\n{]*)/m
const MAGIC_LANGUAGE = /^%%(bash|sh|html|javascript|js|sql|R|ruby|perl|latex)\s/

export class NotebookPage {
  readonly source = new Spliced()
  readonly images: NotebookImages
  readonly notebook?: Notebook

  constructor(
    { file, flatPath }: Post,
    private readonly problems: Problems,
  ) {
    this.images = new NotebookImages(flatPath.replace(/(?:\.html?)?$/, '_files'), problems)
    this.notebook = readNotebook(file, problems)
    this.source.add(file.at(0), '')
    const cells = this.notebook?.cells ?? []
    warnOfSolutions(cells, problems)
    const linked = new Set(file.text.match(COLAB_ANCHOR))
    for (const cell of cells) {
      const anchor = `scrollTo=${textOf(child(cell.metadata, 'id')) || cell.id}`
      if (linked.delete(anchor)) this.#html(cell.place, `<div id="${anchor}"></div>`)
      this.#fold(cell.folded.cell, 'Cell', cell, () => this.#cell(cell))
    }
  }

  #cell(cell: Cell): void {
    const text = cell.source.map((piece) => piece.text).join('')
    const title = cell.type === 'code' ? (COLAB_TITLE.exec(text)?.[1]!.trim() ?? 'Code') : 'Text'
    if (text.trim()) this.#fold(cell.folded.input, title, cell, () => this.#input(cell, text))
    const outputs = shownOutputs(cell, this.images, this.problems)
    if (outputs.length === 0) return
    this.#fold(cell.folded.output, 'Output', cell, () => {
      this.#html(cell.place, '<div class="goo-output">')
      for (const output of outputs)
        if ('html' in output) this.#html(output.place, output.html)
        else this.#markdown(stringsOf(output.markdown).flatMap(piecesOf), cell)
      this.#html(cell.place, '</div>')
    })
  }

  #input(cell: Cell, text: string): void {
    const { place } = cell.source[0]!
    if (cell.type === 'code')
      return this.#fence(place, MAGIC_LANGUAGE.exec(text)?.[1]!.toLowerCase() ?? this.notebook!.language, text)
    const format = textOf(child(cell.metadata, 'raw_mimetype') ?? child(cell.metadata, 'format'))
    if (cell.type === 'markdown' || /html|markdown/.test(format)) this.#markdown(cell.source, cell)
    // A raw cell for another format, such as LaTeX, is no part of a web page.
    else if (format === '') this.#html(place, printedHtml(text))
  }

  #markdown(pieces: Piece[], cell: Cell): void {
    let written = ''
    for (const { place, text } of pieces.some(({ text }) => text.includes('attachment:')) ? byLine(pieces) : pieces) {
      this.source.add(
        place,
        text.replace(ATTACHMENT, (url, name: string) => this.#attachment(name, place, cell) ?? url),
      )
      written += text
    }
    this.source.add({ ...cell.place, length: 0 }, `\n${closingOf(written)}\n\n${CELL_END}\n\n`)
  }

  #attachment(name: string, place: Place, { attachments }: Cell): string | undefined {
    const forms = child(attachments, name) ?? child(attachments, decodePath(name))
    const cause = `This cell has no attached image ${quote(name)}`
    return (
      this.images.add(forms)?.url ?? this.problems.warn('broken-link', place, cause, 'Paste it into the cell again.')
    )
  }

  /** What is folded is an answer or a detail, and so no result of a search. */
  #fold(isFolded: boolean, title: string, { place }: Cell, write: () => void): void {
    if (!isFolded) return write()
    const summary = `<summary class="markdown-alert-title">${escapeHtml(title)}</summary>`
    this.#html(place, FOLD_START + summary)
    write()
    this.#html(place, FOLD_END)
  }

  #html(place: Place, html: string): void {
    this.#fence(place, FINISHED_HTML, html)
  }

  #fence(place: Place, language: string, text: string): void {
    const fence = '`'.repeat((text.match(/`{3,}/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), 3))
    const lines = text.replace(/\r\n?/g, '\n').trimEnd()
    this.source.add({ ...place, length: 0 }, `${fence}${language}\n${lines}\n${fence}\n\n`)
  }
}

/** Pieces joined into lines, since an escape may stand within an attachment's name. */
function byLine(pieces: Piece[]): Piece[] {
  const lines: Piece[] = []
  for (const { place, text } of pieces) {
    const last = lines.at(-1)
    if (!last || last.text.endsWith('\n')) lines.push({ place: { ...place }, text })
    else [last.text, last.place.length] = [last.text + text, place.offset + place.length - last.place.offset]
  }
  return lines
}

/** What ends a block that a cell leaves open, and that would take in the cells below. */
function closingOf(markdown: string): string {
  const fences = new CodeFences()
  let [margin, element] = ['', '']
  for (const line of markdown.split('\n')) {
    const part = element ? undefined : fences.read(line)
    if (part === 'opening') margin = /^[^`~]*/.exec(line)![0].replace(/[^>\t]/g, ' ')
    if (!part) element ||= /^ {0,3}<(pre|script|style|textarea)(?:[\s>]|$)/i.exec(line)?.[1] ?? ''
    if (element && /<\/(?:pre|script|style|textarea)>/i.test(line)) element = ''
  }
  return fences.open ? margin + fences.open : element && `</${element}>`
}
