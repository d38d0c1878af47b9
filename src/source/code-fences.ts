// Where fenced code is, for whatever must know before Markdown is parsed, or without a parser.

const FENCE = /^([ \t>]*(?:(?:[-*+:]|\d{1,9}[.)])[ \t]+)?)(`{3,}(?=[^`]*$)|~{3,})(.*)/s

const quotesIn = (line: string) => /^[ \t>]*/.exec(line)![0].split('>').length - 1
const widthOf = (margin: string) => margin.replaceAll('\t', '    ').length

/** Reads lines in order. A fence opens at any indentation, since the list or callout around it is not known here. */
export class CodeFences {
  /** The backticks or tildes of the block that is open. */
  open?: string
  #margin = ''
  /** Between `$$` and `$$`, where tildes are TeX's spaces. */
  #isInMath = false

  /** What the next line is to a fenced block. Gives `undefined` for a line outside any. */
  read(line: string): 'opening' | 'code' | 'closing' | undefined {
    const [, margin = '', marks, rest = ''] = FENCE.exec(line) ?? []
    // A block ends with the quote that holds it.
    if (this.open && this.#margin.includes('>') && quotesIn(line) < quotesIn(this.#margin)) this.open = undefined
    if (!this.open && (!marks || (this.#isInMath && marks[0] === '~'))) {
      if (line.includes('$$')) this.#isInMath = this.#isInMath !== (line.split('$$').length % 2 === 0)
      else this.#isInMath &&= /[^\s>]/.test(line)
      return undefined
    }
    if (!this.open) {
      this.#isInMath = false
      this.open = marks
      this.#margin = margin
      return 'opening'
    }
    const isLevel = !/[^ \t>]/.test(margin) && quotesIn(margin) === quotesIn(this.#margin)
    if (!marks?.startsWith(this.open) || rest.trim() || !isLevel || widthOf(margin) >= widthOf(this.#margin) + 4)
      return 'code'
    this.open = undefined
    return 'closing'
  }
}

/** Each line that is outside fenced code, with the offset at which it starts. */
export function* linesOutsideFences(text: string): Generator<{ line: string; offset: number }> {
  const fences = new CodeFences()
  let offset = 0
  for (const line of text.split('\n')) {
    if (!fences.read(line)) yield { line, offset }
    offset += line.length + 1
  }
}
