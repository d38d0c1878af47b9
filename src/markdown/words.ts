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
    if (OTHER_SCRIPTS.test(text)) {
      this.#unspaced += /[\u0e00-\u17ff]/.test(text) ? `${text} ` : ''
      text = text.replaceAll(ETHIOPIC_SPACE, ' ').replace(IDEOGRAPH, ' x')
    }
    let words = 0
    let wasLetter = Number(this.#inWord)
    // With no branch, which the processor would guess wrongly at each word.
    for (let index = 0; index < text.length; index++) {
      const isLetter = (32 - text.charCodeAt(index)) >>> 31
      words += isLetter & ~wasLetter
      wasLetter = isLetter
    }
    this.#words += words
    this.#inWord = wasLetter === 1
  }
}

const OTHER_SCRIPTS = /[\u0e00-\u17ff\u3040-\ud8bf]/
const ETHIOPIC_SPACE = '\u1361'
/** Kana and Han, with Yi, and the first half of a Han character beyond the basic plane. */
const IDEOGRAPH = /[\u3040-\ua48f\ud840-\ud8bf]/g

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
