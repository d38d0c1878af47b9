/** What `work` gives, or `undefined` if it throws. For where it makes no difference why it failed. */
export function orUndefined<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
