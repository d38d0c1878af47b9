import { escapeHtml, escapeXml } from '../html/escape.ts'
import type { Code } from '../source/codes.ts'
import type { Fix } from '../source/fix.ts'
import { LIMITS } from '../source/limits.ts'
import { listNames } from '../source/nearest.ts'
import { Problems, quote } from '../source/problems.ts'
import { count } from '../source/quantities.ts'
import type { Named } from '../source/site-files.ts'
import { describePlace, sourceOf, type Place } from '../source/source-file.ts'
import type { List, Scalar, Value } from '../source/value.ts'
import { includedBy, type Fault, type Faults } from './faults.ts'
import { formatOf } from './formats/formats.ts'
import type { PageFormat } from './formats/types.ts'
import type { RenderHost } from './host.ts'
import type { Origin, PageInput, Joined, Rendered } from './page.ts'
import { proseTest } from './prose.ts'

/** The memory that a fault takes once it is worded and reported. */
export const DIAGNOSTIC_BYTES = 2000

/** Ends a page that has passed a limit, which is reported already. */
export class OverLimit extends Error {}

/** A page being written: its text, the work that it has taken, and its faults. */
export class Writer {
  /** Work that filters are waiting for. The page is rendered again once it is done. */
  readonly awaited = new Set<Promise<unknown>>()
  readonly escape: (text: string) => string
  /** For a page that is not HTML or XML. Its values are escaped once it is whole. */
  readonly format?: PageFormat
  readonly problems: Problems
  /** The `{{ partial }}` actions that are being rendered, outermost first. */
  protected readonly includes: Named[] = []
  private readonly pieces: string[] = []
  private readonly starts: number[] = []
  private readonly origins: Origin[] = []
  private length = 0
  private readonly proseWarnings: { offset: number; warn: () => void }[] = []

  constructor(
    readonly host: RenderHost,
    readonly faults: Faults,
    readonly page: PageInput,
    public steps: number,
  ) {
    this.problems = host.files.problems
    this.format = formatOf(page.path)
    this.escape = /\.(xml|rss|atom|svg)$/i.test(page.path) ? escapeXml : escapeHtml
  }

  write(text: string, origin: Origin): void {
    if (text === '') return
    this.checkLength(this.length + text.length, origin.place)
    this.pieces.push(text)
    this.starts.push(this.length)
    this.origins.push(origin)
    this.length += text.length
  }

  /** Calls `warn` if what is written next, `ahead` characters in, turns out to be in no script, code or comment. */
  ifProse(ahead: number, warn: () => void): void {
    this.proseWarnings.push({ offset: this.length + ahead, warn })
  }

  /** Ends a pass over the page. */
  warnInProse(): void {
    if (this.proseWarnings.length === 0) return
    this.chargeSite(this.length >> 5, this.origins[0]!.place)
    const isProse = proseTest(this.pieces.join(''))
    for (const { offset, warn } of this.proseWarnings) if (isProse(offset)) warn()
  }

  /** A page that is made of the same pieces as `earlier` shares its text, which spares a rebuild most of its copying. */
  result(earlier?: Joined): Rendered {
    const { origins, steps } = this
    const { pieces, starts } = this.inFormat()
    const isSame =
      earlier?.pieces.length === pieces.length && pieces.every((piece, index) => piece === earlier.pieces[index])
    return { text: isSame ? earlier.text : pieces.join(''), pieces, starts, origins, steps }
  }

  private inFormat(): { pieces: string[]; starts: number[] } {
    const { format, origins, pieces, starts } = this
    if (!format) return { pieces, starts }
    const isText = (origin: Origin) => origin.kind === 'value' && this.needsEscape(origin.value)
    // A site that escapes nothing has written the format by hand.
    if (!this.host.escape && !origins.some(isText)) return { pieces, starts }
    if (origins[0]) this.chargeSite(this.length >> 2, origins[0].place)
    const written = format(pieces.map((text, index) => ({ text, isText: isText(origins[index]!) })))
    let end = 0
    return { pieces: written, starts: written.map(({ length }) => (end += length) - length) }
  }

  print(value: Value | undefined, place: Place): void {
    if (!value || value.kind === 'broken') return
    const html = value.kind === 'list' ? value.html : undefined
    if (html !== undefined)
      return this.print(
        { kind: 'scalar', text: html, markup: 'html', isPostContent: (value as List).isPostContent },
        place,
      )
    if (value.kind === 'scalar') {
      this.matched(place, 'not-text')
      const text = this.asHtml(value)
      if (value.markup !== 'html') this.chargeSite((text.length >> 6) + ((text.length - value.text.length) >> 3), place)
      return this.write(text, { kind: 'value', place, value })
    }
    const shown = sourceOf(place)
    const [holds, hint] =
      value.kind === 'list'
        ? [`a list of ${count(value.items.length, 'item')}`, 'Go through it with `loop`, or add `| join`.']
        : [`a map with ${listNames(value.entries.keys()) || 'no keys'}`, 'Name one of its keys.']
    this.mismatch(place, value, 'not-text', `${quote(shown)} is ${holds}, and only text can be written`, hint)
  }

  /** A scalar as it is written into this page. */
  asHtml(value: Scalar): string {
    return !this.format && this.needsEscape(value) ? this.escape(value.text) : value.text
  }

  private needsEscape({ markup }: Scalar): boolean {
    return markup === 'text' || (markup === undefined && this.host.escape)
  }

  /** A step is about as long as it takes to read a name. */
  spend(steps: number, place: Place): void {
    if ((this.steps += steps) <= LIMITS.pageSteps) return
    const cause = `Rendering ${this.page.path} takes more than ${count(LIMITS.pageSteps, 'step')}`
    this.stop(
      'too-complex',
      place,
      cause,
      'Look for nested loops over long lists, or partials that include each other many times.',
    )
  }

  /** For work that takes longer than its steps say. It draws on the site's budget, and not on the page's limit. */
  chargeSite(steps: number, place: Place): void {
    if (steps > 0) this.host.files.budget.work(steps, place)
  }

  /** For what a filter keeps until the build ends. */
  keep(bytes: number, place: Place): void {
    this.host.files.budget.bytes(bytes, place)
  }

  checkLength(length: number, place: Place): void {
    if (length <= LIMITS.pageLength) return
    this.stop(
      'too-large',
      place,
      `The page ${this.page.path} grows past ${LIMITS.pageLength / 2 ** 20} MiB`,
      'Split it, for example with `paginate`.',
    )
  }

  /** A fault of the template, reported once however many pages meet it. */
  fault(place: Place, code: Code, cause: string, hint: string, fix?: Fix): void {
    this.note({ code, place, inTemplate: () => ({ cause, hint, fix }) })
  }

  /** A value of the wrong kind. It is to blame if the same place `matched` another. */
  mismatch(place: Place, culprit: Value, code: Code, cause: string, hint: string): void {
    const inData = () => ({
      cause: `At ${describePlace(place)}, ${cause}`,
      hint: 'Give it the form that it has in the other posts or items.',
    })
    this.note({ code, place, culprit, inTemplate: () => ({ cause, hint }), inData })
  }

  matched(place: Place, code: Code): void {
    this.faults.fitted(code, place, this.page.group)
  }

  note(fault: Fault): void {
    // Wording a fault costs far more than a step, and a loop can meet millions.
    this.spend(10, fault.place)
    this.chargeSite(20, fault.place)
    if (this.faults.add(fault, this.page.group, () => includedBy(this.includes)))
      this.keep(DIAGNOSTIC_BYTES, fault.place)
  }

  protected stop(code: Code, place: Place, cause: string, hint: string): never {
    this.problems.error(code, place, cause, hint + includedBy(this.includes))
    throw new OverLimit()
  }
}
