import type { Budget } from '../source/budget.ts'
import type { Place } from '../source/source-file.ts'

/** Memory taken from the budget before a text is put together, so that one that is too large is never made. */
export class Loan {
  private readonly taken = new Map<Place, number>()

  /** `owner` answers for whatever names no place of its own. */
  constructor(
    private readonly budget: Budget,
    private readonly owner: Place,
  ) {}

  take(bytes: number, place = this.owner): boolean {
    this.taken.set(place, (this.taken.get(place) ?? 0) + bytes)
    return this.budget.bytes(bytes, place)
  }

  /** Gives it back, just before the finished text is charged. `false` where the budget ran out. */
  repay(): boolean {
    for (const [place, bytes] of this.taken) this.budget.bytes(-bytes, place)
    this.taken.clear()
    return !this.budget.isSpent
  }
}
