/** Scripts that put no space between words, and whose words a dictionary must find: Thai to Myanmar, and Khmer. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff]{1,500}/g

/** A greeting or two changes no reading time, and is not worth loading a dictionary for. */
const FEW_LETTERS = 60

let segmenter: Intl.Segmenter | undefined

/** Counts the words of text that comes in pieces. Each character of Chinese or Japanese counts as one. */
export class WordCounter {
  #words = 0
  #inWord = false
  #unspaced = ''

  get words(): number {
    return this.#words + (this.#unspaced ? wordsWithinRuns(this.#unspaced) : 0)
  }

  endWord(): void {
    this.#inWord = false
  }

  add(text: string): void {
    let words = 0
    let inWord = this.#inWord
    let isUnspaced = false
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code <= 32 || code === ETHIOPIC_SPACE) inWord = false
      else {
        if (!inWord || (code >= 0x3040 && isIdeograph(code))) words++
        inWord = true
        if (code >= 0x0e00 && code <= 0x17ff) isUnspaced = true
      }
    }
    this.#words += words
    if (isUnspaced) this.#unspaced += `${text} `
    this.#inWord = inWord
  }
}

const ETHIOPIC_SPACE = 0x1361

/** Kana and Han, with Yi, and the first half of a Han character beyond the basic plane. */
const isIdeograph = (code: number) => code <= 0xa48f || (code >= 0xd840 && code <= 0xd8bf)

/** The words after the first of each run, which is counted already. */
function wordsWithinRuns(text: string): number {
  const runs = text.match(UNSPACED) ?? []
  if (runs.join('').length < FEW_LETTERS) return 0
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' })
  let words = 0
  for (const run of runs)
    words += Math.max(0, [...segmenter.segment(run)].filter(({ isWordLike }) => isWordLike).length - 1)
  return words
}
