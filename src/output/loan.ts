import type { Budget } from '../source/budget.ts'
import type { Place } from '../source/source-file.ts'

/** `Budget.reserve` and `Budget.release` under their earlier names. */
export class Loan {
  constructor(
    private readonly budget: Budget,
    private readonly owner: Place,
  ) {}

  take(bytes: number, place = this.owner): boolean {
    this.budget.reserve(bytes, place)
    return true
  }

  repay(): boolean {
    this.budget.release()
    return true
  }
}
