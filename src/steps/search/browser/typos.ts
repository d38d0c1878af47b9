const MOST_CORRECTIONS = 5

/** The words one edit away, or two for a long word. Failing those, the words that begin one edit away. */
export function nearestWords(typed: string, words: string[]): string[] {
  const most = typed.length < 8 ? 1 : 2
  const near = words.flatMap((word) => {
    if (word.length < typed.length - most) return []
    const { whole, start } = editDistance(typed, word.slice(0, typed.length + most + 1))
    const rank = Math.min(whole <= most ? whole : Infinity, start <= 1 && typed.length > 4 ? 1.5 : Infinity)
    return rank < Infinity ? [{ word, rank }] : []
  })
  const best = Math.min(...near.map(({ rank }) => rank))
  // The same letters in another order are the likeliest typo, and a wrong first letter the least likely.
  const letters = (word: string) => [...word].sort().join('')
  const unlikeliness = (word: string) =>
    (letters(word) === letters(typed) ? 0 : word[0] === typed[0] ? 100 : 200) + word.length
  return near
    .filter(({ rank }) => rank === best)
    .map(({ word }) => word)
    .sort((a, b) => unlikeliness(a) - unlikeliness(b))
    .slice(0, MOST_CORRECTIONS)
}

/** Letters to add, drop, change or swap, to get from `typed` to the whole word and to its nearest start. */
function editDistance(typed: string, word: string): { whole: number; start: number } {
  let older: number[] = []
  let last = Array.from({ length: word.length + 1 }, (_, at) => at)
  for (let i = 0; i < typed.length; i++) {
    const row = [i + 1]
    for (let j = 0; j < word.length; j++) {
      const isSwap = i > 0 && j > 0 && typed[i] === word[j - 1] && typed[i - 1] === word[j]
      const changed = isSwap ? older[j - 1]! + 1 : last[j]! + Number(typed[i] !== word[j])
      row.push(Math.min(changed, last[j + 1]! + 1, row[j]! + 1))
    }
    older = last
    last = row
  }
  return { whole: last[word.length]!, start: Math.min(...last) }
}
