import type { Post } from '../../site/types.ts'
import { LIMITS } from '../../source/limits.ts'
import type { Problems } from '../../source/problems.ts'

// A post costs something however short it is.
const LEAST_LENGTH = 500
// Asking for the processor's time after every post took a twentieth of a build.
const MS_BETWEEN_CHECKS = 100

/** Each post's Markdown has time limits of its own. This bounds their sum, which many slow posts would make long. */
export class MarkdownClock {
  private readonly started = processorSeconds()
  private last = performance.now()
  private checked = this.last
  private allowed: number = LIMITS.siteMarkdownSeconds
  private slowest?: { post: Post; ms: number }

  constructor(private readonly problems: Problems) {}

  /** Call it as each post is done. `false` once they have taken too long. */
  isWithin(post: Post, length: number): boolean {
    const now = performance.now()
    if (now - this.last > (this.slowest?.ms ?? -1)) this.slowest = { post, ms: now - this.last }
    this.last = now
    this.allowed += ((length + LEAST_LENGTH) / 2 ** 20) * LIMITS.siteMarkdownSecondsPerMiB
    if (now - this.checked < MS_BETWEEN_CHECKS) return true
    this.checked = now
    if (processorSeconds() - this.started <= this.allowed) return true
    const cause = 'The posts take too long to render together, and this one takes the longest'
    this.problems.error(
      'too-complex',
      this.slowest!.post.file.at(0),
      cause,
      'Look here for very long tables, code or math.',
    )
    return false
  }
}

/** Not the clock's, which would pass the limit on a busy machine. */
function processorSeconds(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}
