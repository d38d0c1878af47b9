import { neighbourBit, SYMBOL_CODES, symbolTerm } from './context.ts'
import { isUnspaced, termsOf, type Stemmer } from './words.ts'

export interface Word {
  /** The numbers of its terms. */
  terms: number[]
  /** What it adds to the length of a text. */
  length: number
  bit: number
}

const MOST_REMEMBERED = 500_000
/** From this length V8 keeps a part of a string as a view, which holds on to the whole. */
const SHORTEST_VIEW = 13

/** Numbers terms as it meets them. */
export class Vocabulary {
  readonly terms: string[] = []
  readonly numbers = new Map<string, number>()
  private readonly words = new Map<string, Word>()
  private readonly symbols = new Int32Array(SYMBOL_CODES).fill(-1)

  constructor(private readonly stem?: Stemmer) {}

  word(text: string): Word {
    return this.words.get(text) ?? this.newWord(text)
  }

  symbol(code: number): number {
    if (this.symbols[code]! < 0) this.symbols[code] = this.numberOf(symbolTerm(code))
    return this.symbols[code]!
  }

  private newWord(found: string): Word {
    // A run of unspaced text seldom comes twice.
    const isRun = isUnspaced(found)
    const text = isRun || found.length < SHORTEST_VIEW ? found : Buffer.from(found).toString()
    const terms = termsOf(text, this.stem).map((term) => this.numberOf(term))
    const word = { terms, length: isRun ? terms.length : 1, bit: neighbourBit(text) }
    if (!isRun && this.words.size < MOST_REMEMBERED) this.words.set(text, word)
    return word
  }

  private numberOf(term: string): number {
    let number = this.numbers.get(term)
    if (number === undefined) this.numbers.set(term, (number = this.terms.push(term) - 1))
    return number
  }
}
