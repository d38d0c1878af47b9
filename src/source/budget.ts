import { LIMITS } from './limits.ts'
import type { Problems } from './problems.ts'
import { count } from './quantities.ts'
import type { Place } from './source-file.ts'

type Pool = 'memory' | 'work'

const MiB = 2 ** 20

const POOLS = {
  memory: {
    limit: LIMITS.siteMemory,
    code: 'too-large',
    show: (bytes: number) => `${Math.round(bytes / MiB)} MiB`,
    cause: "The site's sources, data and pages need more than",
    hint: 'Look here for something large that is repeated many times, or split the site.',
  },
  work: {
    limit: LIMITS.siteSteps,
    code: 'too-complex',
    show: (steps: number) => count(Math.round(steps), 'step'),
    cause: 'Building the site takes more than',
    hint: 'Look here for nested loops over long lists, or for work that every page repeats.',
  },
} as const

/**
 * What a whole site may cost. Each call gives `false` once either pool has run out, and the caller then stops. The one
 * error stands at the file that spent most.
 */
export class Budget {
  isSpent = false
  private readonly totals = { memory: 0, work: 0 }
  private readonly spenders = { memory: new Map<string, Spender>(), work: new Map<string, Spender>() }

  constructor(private readonly problems: Problems) {}

  /** For text or bytes that stay in memory. */
  hold(content: string | Uint8Array, place: Place): boolean {
    return this.bytes(memoryOf(content), place)
  }

  /** A negative amount gives back what was replaced. */
  bytes(amount: number, place: Place): boolean {
    return this.spend('memory', amount, place)
  }

  /** For data values, links and the like. */
  values(amount: number, place: Place): boolean {
    return this.spend('memory', amount * LIMITS.bytesPerValue, place)
  }

  /** In the steps that templates count. */
  work(steps: number, place: Place): boolean {
    return this.spend('work', steps, place)
  }

  private spend(pool: Pool, amount: number, place: Place): boolean {
    if (this.isSpent) return false
    const spenders = this.spenders[pool]
    const spender = spenders.get(place.file.path)
    if (!spender) spenders.set(place.file.path, { place, total: amount, most: amount })
    else {
      spender.total += amount
      if (amount > spender.most) [spender.place, spender.most] = [place, amount]
    }
    const { limit, code, show, cause, hint } = POOLS[pool]
    if ((this.totals[pool] += amount) <= limit) return true
    this.isSpent = true
    const largest = [...spenders.values()].reduce((a, b) => (b.total > a.total ? b : a))
    this.problems.error(
      code,
      largest.place,
      `${cause} ${show(limit)}, and this file takes the most: ${show(largest.total)}`,
      hint,
    )
    return false
  }
}

interface Spender {
  total: number
  /** Its largest single amount, and where that was spent. */
  most: number
  place: Place
}

/** One character past Latin-1 makes JavaScript keep a whole text at two bytes a character. */
export function memoryOf(content: string | Uint8Array): number {
  return typeof content === 'string' && /[^\0-\xff]/.test(content) ? 2 * content.length : content.length
}
