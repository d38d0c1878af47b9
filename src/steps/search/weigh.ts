import { LEVELS, type Section } from './format.ts'
import { isUnspaced, termsOf, WORD } from './words.ts'

/** A section's terms, each as its number times 64 plus its level. */
export type Weighed = Uint32Array

/** The words in a section of middling length. It is fixed, so that no page's weights depend on another's. */
const USUAL_LENGTH = 200
const BAND = LEVELS.title - LEVELS.heading
const MOST_REMEMBERED = 500_000

/** Numbers terms as it meets them, and weighs those of a section. */
export class Scales {
  readonly terms: string[] = []
  /** Repeats and all. */
  termsRead = 0
  private readonly numbers = new Map<string, number>()
  private readonly known = new Map<string, number[]>()
  /** By term, for the section in hand. Nought between sections. */
  private readonly counts: number[] = []

  /** `isFirst` says that the section stands for its page. */
  weigh(title: string, [, heading, text]: Section, isFirst: boolean): Weighed {
    const { counts } = this
    const met: number[] = []
    let length = 0
    for (const word of text.match(WORD) ?? []) {
      const terms = this.numbersOf(word)
      length += terms.length
      for (let index = 0; index < terms.length; index++) if (counts[terms[index]!]!++ === 0) met.push(terms[index]!)
    }
    // BM25's measure of how much a text is about a term, from 0 to 1.
    const damping = 1.5 * (0.4 + (0.6 * length) / USUAL_LENGTH)
    const share = (term: number) => counts[term]! / (counts[term]! + damping)

    const named = new Map<number, number>()
    const name = (words: string, lowest: number) => {
      const terms = (words.match(WORD) ?? []).flatMap((word) => this.numbersOf(word))
      // "Closures" is more about closures than "Closures that capture their environment".
      const brevity = 2 / (1 + terms.length)
      for (const term of terms) named.set(term, lowest + Math.floor((BAND - 1) * (0.6 * brevity + 0.4 * share(term))))
    }
    name(heading, LEVELS.heading)
    if (isFirst) name(title, LEVELS.title)
    else {
      for (const word of title.match(WORD) ?? [])
        for (const term of this.numbersOf(word)) if (!counts[term] && !named.has(term)) named.set(term, LEVELS.page)
    }

    this.termsRead += length + named.size
    for (const term of named.keys()) if (counts[term] === 0) met.push(term)
    const weighed = new Uint32Array(met.length)
    for (let index = 0; index < met.length; index++) {
      const term = met[index]!
      weighed[index] = term * 64 + (named.get(term) ?? LEVELS.text + Math.floor(BAND * share(term)))
      counts[term] = 0
    }
    return weighed
  }

  private numbersOf(word: string): number[] {
    let numbers = this.known.get(word)
    if (numbers) return numbers
    numbers = termsOf(word).map((term) => this.numberOf(term))
    // A run of unspaced text seldom comes twice.
    if (!isUnspaced(word) && this.known.size < MOST_REMEMBERED) this.known.set(word, numbers)
    return numbers
  }

  private numberOf(term: string): number {
    let number = this.numbers.get(term)
    if (number === undefined) {
      this.numbers.set(term, (number = this.terms.push(term) - 1))
      this.counts.push(0)
    }
    return number
  }
}
