import { Refusal } from '../../document.ts'

/** Enough for a post and the files that it is in the middle of including. */
const KEPT = 20

/** Reads a text once for all of its includes. Gives nothing for one that is past a limit, which rendering reports. */
export function perText<Result>(read: (text: string) => Result): (text: string) => Result | undefined {
  const recent = new Map<string, Result | undefined>()
  return (text) => {
    let result = recent.get(text)
    try {
      if (!recent.delete(text)) result = read(text)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
    }
    if (recent.set(text, result).size > KEPT) recent.delete(recent.keys().next().value!)
    return result
  }
}
