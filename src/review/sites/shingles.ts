import { costOfSplitting, wordsOf } from '../page/words.ts'
import type { Work } from '../work.ts'

export function plainWords(text: string, work: Work): string[] {
  work.charge(2 * costOfSplitting(text))
  return wordsOf(text.toLowerCase().replace(/['’_]/g, ' '))
}

/** Each run of `length` words. Two texts that share one have most likely the same source. */
export function shinglesOf(words: string[], length: number): Set<string> {
  const found = new Set<string>()
  for (let at = 0; at + length <= words.length; at++) found.add(words.slice(at, at + length).join(' '))
  return found
}
