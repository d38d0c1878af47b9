import type { Place } from './source-file.ts'

/** Stops the work that passed a limit. Only whoever set the limit catches it. */
export class OverBudget extends Error {}

/** A file's share of a meter, and the place of its largest single charge. */
export interface Spender {
  total: number
  most: number
  place: Place
}

/** Counts one kind of cost, and throws `OverBudget` at every charge that leaves it past the limit. */
export class Meter {
  total = 0
  private readonly spenders = new Map<string, Spender>()

  /** `onPassed` is told which file spent most, if the charges named places. */
  constructor(
    private readonly limit: number,
    private readonly onPassed?: (largest: Spender) => void,
  ) {}

  /** A negative amount gives some back. */
  charge(amount: number, place?: Place): void {
    if (place) this.record(amount, place)
    if ((this.total += amount) <= this.limit) return
    this.onPassed?.([...this.spenders.values()].reduce((a, b) => (b.total > a.total ? b : a)))
    throw new OverBudget()
  }

  private record(amount: number, place: Place): void {
    const spender = this.spenders.get(place.file.path)
    if (!spender) return void this.spenders.set(place.file.path, { place, total: amount, most: amount })
    spender.total += amount
    if (amount > spender.most) [spender.place, spender.most] = [place, amount]
  }
}

/** For the `catch` of whoever set the limit: `undefined` for `OverBudget`, and anything else is thrown on. */
export function unlessOverBudget(error: unknown): undefined {
  if (!(error instanceof OverBudget)) throw error
}
