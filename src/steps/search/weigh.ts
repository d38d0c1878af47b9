import { neighboursOf, visitSymbols } from './context.ts'
import { LEVELS, type Section } from './format.ts'
import type { Vocabulary, Word } from './vocabulary.ts'
import { WORD } from './words.ts'

/** The terms of a section. */
export interface Weighed {
  /** Each term's number times 64, plus its level. */
  levels: Uint32Array
  neighbours: Uint16Array
}

/** The words in a section of middling length. It is fixed, so that no page's weights depend on another's. */
const USUAL_LENGTH = 200
const BAND = LEVELS.title - LEVELS.heading
/** A tally holds the bits of the neighbours, a bit that says that the term was met, and above those a count. */
const MET = 1 << 12
const ONCE = 2 * MET

/** Finds how well each term of a section fits it. */
export class Weigher {
  /** Repeats and all. */
  termsRead = 0
  /** By term, for the section in hand. Nought between sections. */
  private tallies = new Int32Array(1 << 14)
  private met: number[] = []

  constructor(readonly vocabulary: Vocabulary) {}

  /** `isFirst` says that the section stands for its page. */
  weigh(title: string, [, heading, text]: Section, isFirst: boolean): Weighed {
    this.met = []
    // BM25's measure of how much a text is about a term, from 0 to 1.
    const damping = 1.5 * (0.4 + (0.6 * this.read(text, ONCE)) / USUAL_LENGTH)
    const share = (term: number) => {
      const count = Math.floor(this.tallies[term]! / ONCE)
      return count / (count + damping)
    }

    const named = new Map<number, number>()
    const name = (words: string, lowest: number) => {
      // "Closures" is more about closures than "Closures that capture their environment".
      const brevity = 2 / (1 + this.read(words, 0))
      for (const term of this.termsIn(words))
        named.set(term, lowest + Math.floor((BAND - 1) * (0.6 * brevity + 0.4 * share(term))))
    }
    name(heading, LEVELS.heading)
    if (isFirst) name(title, LEVELS.title)
    else {
      for (const term of this.termsIn(title)) {
        if (this.tallies[term]) continue
        named.set(term, LEVELS.page)
        this.tally(term, 0, 0)
      }
    }

    const { met, tallies } = this
    const levels = new Uint32Array(met.length)
    const neighbours = new Uint16Array(met.length)
    for (let index = 0; index < met.length; index++) {
      const term = met[index]!
      levels[index] = term * 64 + (named.get(term) ?? LEVELS.text + Math.floor(BAND * share(term)))
      neighbours[index] = tallies[term]! & (MET - 1)
      tallies[term] = 0
    }
    return { levels, neighbours }
  }

  /** Tallies the terms of a text, and gives its length in words. */
  private read(text: string, count: number): number {
    const { vocabulary } = this
    const found = text.match(WORD) ?? []
    let length = 0
    let before = 0
    let next: Word | undefined
    for (let at = 0; at < found.length; at++) {
      const word = next ?? vocabulary.word(found[at]!)
      next = at + 1 < found.length ? vocabulary.word(found[at + 1]!) : undefined
      const neighbours = neighboursOf(before, next?.bit ?? 0)
      for (let index = 0; index < word.terms.length; index++) this.tally(word.terms[index]!, count, neighbours)
      before = word.bit
      length += word.length
    }
    visitSymbols(text, (code) => this.tally(vocabulary.symbol(code), count, 0))
    this.termsRead += length
    return length
  }

  private tally(term: number, count: number, neighbours: number): void {
    if (term >= this.tallies.length) {
      const larger = new Int32Array(2 * term)
      larger.set(this.tallies)
      this.tallies = larger
    }
    const tally = this.tallies[term]!
    if (tally === 0) this.met.push(term)
    this.tallies[term] = (tally + count) | neighbours | MET
  }

  private termsIn(words: string): number[] {
    const terms = (words.match(WORD) ?? []).flatMap((word) => this.vocabulary.word(word).terms)
    this.termsRead += terms.length
    return terms
  }
}
