import { escapeHtml, escapeXml } from '../html/escape.ts'
import type { Code } from '../source/codes.ts'
import { LIMITS } from '../source/limits.ts'
import { listNames } from '../source/nearest.ts'
import { quote } from '../source/problems.ts'
import { count } from '../source/quantities.ts'
import type { Named } from '../source/site-files.ts'
import { describePlace, sourceOf, type Place } from '../source/source-file.ts'
import type { Dict, Scalar, Value } from '../source/value.ts'
import type { Engine } from './engine.ts'
import type { Fault } from './faults.ts'
import { includedBy } from './partials.ts'
import type { Scope } from './scope.ts'
import type { Node } from './syntax.ts'

/** One page to render. */
export interface PageInput {
  path: string
  names: Dict
  /** The same object for the pages of one entry of site.yaml. */
  group: object
  content?: Value
}

/** What wrote a stretch of a page: a template's own text, or the action at `place` printing a value. */
export type Origin = { kind: 'template'; place: Place } | { kind: 'value'; place: Place; value: Scalar }

export interface Joined {
  text: string
  pieces: string[]
}

/** A page, and for each piece of it, where it starts and what wrote it. */
export interface Rendered extends Joined {
  starts: number[]
  origins: Origin[]
}

/** Ends a page that has passed a limit, which is reported already. */
export class OverLimit extends Error {}

/** The rendering of one page. */
export class Run {
  /** Work that filters are waiting for. The page is rendered again once it is done. */
  readonly awaited = new Set<Promise<unknown>>()
  readonly escape: (text: string) => string
  private readonly includes: Named[] = []
  private depth = 0
  private readonly pieces: string[] = []
  private readonly starts: number[] = []
  private readonly origins: Origin[] = []
  private length = 0

  constructor(
    readonly engine: Engine,
    readonly page: PageInput,
    public steps = 0,
  ) {
    this.escape = /\.(xml|rss|atom|svg)$/i.test(page.path) ? escapeXml : escapeHtml
  }

  render(nodes: Node[], scope: Scope): void {
    if (++this.depth > LIMITS.renderDepth && nodes[0]) {
      this.stop(
        'too-deep',
        nodes[0].place,
        `Actions and partials nest more than ${LIMITS.renderDepth} deep`,
        'Flatten them.',
      )
    }
    for (const node of nodes) {
      this.spend(1, node.place)
      node.render(this, scope)
    }
    this.depth--
  }

  include(name: Named, scope: Scope): void {
    const partial = this.engine.partials.linked(name)
    if (!partial) return
    if (this.includes.push(name) > LIMITS.partialDepth) {
      this.stop('too-deep', name.place, `Partials nest more than ${LIMITS.partialDepth} deep`, 'Flatten them.')
    }
    this.render(partial.nodes, scope)
    this.includes.pop()
  }

  write(text: string, origin: Origin): void {
    if (text === '') return
    this.checkLength(this.length + text.length, origin.place)
    this.pieces.push(text)
    this.starts.push(this.length)
    this.origins.push(origin)
    this.length += text.length
  }

  /** A page that is made of the same pieces as `earlier` shares its text, which spares a rebuild most of its copying. */
  result(earlier?: Joined): Rendered {
    const { pieces, starts, origins } = this
    const isSame =
      earlier?.pieces.length === pieces.length && pieces.every((piece, index) => piece === earlier.pieces[index])
    return { text: isSame ? earlier.text : pieces.join(''), pieces, starts, origins }
  }

  print(value: Value | undefined, place: Place): void {
    if (!value || value.kind === 'broken') return
    if (value.kind === 'list' && value.html !== undefined)
      return this.print({ kind: 'scalar', text: value.html, markup: 'html' }, place)
    if (value.kind === 'scalar') {
      this.matched(place, 'not-text')
      return this.write(this.asHtml(value), { kind: 'value', place, value })
    }
    const shown = sourceOf(place)
    const [holds, hint] =
      value.kind === 'list'
        ? [`a list of ${count(value.items.length, 'item')}`, 'Go through it with `loop`, or add `| join`.']
        : [`a map with ${listNames(value.entries.keys()) || 'no keys'}`, 'Name one of its keys.']
    this.mismatch(place, value, 'not-text', `${quote(shown)} is ${holds}, and only text can be written`, hint)
  }

  /** A scalar as it is written into this page. */
  asHtml({ text, markup }: Scalar): string {
    return markup === 'text' || (markup === undefined && this.engine.host.escape) ? this.escape(text) : text
  }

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
  fault(place: Place, code: Code, cause: string, hint: string): void {
    this.note({ code, place, inTemplate: () => ({ cause, hint }) })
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
    this.engine.faults.fitted(code, place, this.page.group)
  }

  note(fault: Fault): void {
    // Wording a fault costs far more than a step, and a loop can meet millions.
    this.spend(10, fault.place)
    this.engine.faults.add(fault, this.page.group, () => includedBy(this.includes))
  }

  private stop(code: Code, place: Place, cause: string, hint: string): never {
    this.engine.problems.error(code, place, cause, hint + includedBy(this.includes))
    throw new OverLimit()
  }
}
