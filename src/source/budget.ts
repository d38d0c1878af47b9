import type { Code } from './codes.ts'
import { LIMITS } from './limits.ts'
import { Meter, type Spender } from './meter.ts'
import type { Problems } from './problems.ts'
import { count } from './quantities.ts'
import type { Place } from './source-file.ts'

const MiB = 2 ** 20
// A post costs something however short it is.
const LEAST_POST_LENGTH = 500

const inMiB = (bytes: number) => `${Math.round(bytes / MiB)} MiB`
const inSteps = (steps: number) => count(Math.round(steps), 'step')

/**
 * What a whole site may cost. The charge that passes a limit reports one error, at the file that spent most, and throws
 * `OverBudget`, which `build()` catches.
 */
export class Budget {
  isSpent = false
  private readonly reserved = new Map<Place, number>()

  private readonly memory = new Meter(LIMITS.siteMemory, (largest) =>
    this.report(
      'too-large',
      largest,
      `The site's sources, data and pages need more than ${inMiB(LIMITS.siteMemory)}, and this file takes the most: ${inMiB(largest.total)}`,
      'Look here for something large that is repeated many times, or split the site.',
    ),
  )

  private readonly steps = new Meter(LIMITS.siteSteps, (largest) =>
    this.report(
      'too-complex',
      largest,
      `Building the site takes more than ${inSteps(LIMITS.siteSteps)}, and this file takes the most: ${inSteps(largest.total)}`,
      'Look here for nested loops over long lists, or for work that every page repeats.',
    ),
  )

  private readonly seconds = new Meter(LIMITS.siteMarkdownSeconds, (largest) =>
    this.report(
      'too-complex',
      largest,
      'The posts take too long to render together, and this one takes the longest',
      'Look here for very long tables, code or math.',
    ),
  )

  constructor(private readonly problems: Problems) {}

  /** For text or bytes that stay in memory. */
  hold(content: string | Uint8Array, place: Place): void {
    this.bytes(memoryOf(content), place)
  }

  /** A negative amount gives back what was replaced. */
  bytes(amount: number, place: Place): void {
    this.memory.charge(amount, place)
  }

  /** For data values, links and the like. */
  values(amount: number, place: Place): void {
    this.bytes(amount * LIMITS.bytesPerValue, place)
  }

  /** For a text that is being put together, so that one that is too large is never made. It lasts until `release`. */
  reserve(bytes: number, place: Place): void {
    this.reserved.set(place, (this.reserved.get(place) ?? 0) + bytes)
    this.bytes(bytes, place)
  }

  /** `Outputs.put` calls this as it charges for the finished text. */
  release(): void {
    for (const [place, bytes] of this.reserved) this.bytes(-bytes, place)
    this.reserved.clear()
  }

  /** In the steps that templates count. */
  work(steps: number, place: Place): void {
    this.steps.charge(steps, place)
  }

  /** The processor time that a post's Markdown took, less what a text of its length earns. */
  markdown(seconds: number, length: number, place: Place): void {
    this.seconds.charge(seconds - ((length + LEAST_POST_LENGTH) / MiB) * LIMITS.siteMarkdownSecondsPerMiB, place)
  }

  private report(code: Code, { place }: Spender, cause: string, hint: string): void {
    // A plugin may catch what is thrown, and go on.
    if (!this.isSpent) this.problems.error(code, place, cause, hint)
    this.isSpent = true
  }
}

/** One character past Latin-1 makes JavaScript keep a whole text at two bytes a character. */
export function memoryOf(content: string | Uint8Array): number {
  return typeof content === 'string' && /[^\0-\xff]/.test(content) ? 2 * content.length : content.length
}
