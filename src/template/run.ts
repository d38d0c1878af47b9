import { LIMITS } from '../source/limits.ts'
import type { Named } from '../source/site-files.ts'
import type { SourceFile, Place } from '../source/source-file.ts'
import type { Value } from '../source/value.ts'
import { Faults, describeCycle, includedBy } from './faults.ts'
import type { Filter } from './filters/filter.ts'
import type { RenderHost } from './host.ts'
import type { Joined, Origin, PageInput, Rendered } from './page.ts'
import { type Scope, isSameData } from './scope.ts'
import type { PartialUse, FilterCall } from './syntax.ts'
import { Writer } from './writer.ts'

export type { Joined, Origin, Rendered }

/** A template or partial, parsed once and rendered many times. */
export interface Template {
  file: SourceFile
  nodes: Node[]
  /** The partials, filters and files that it names, so that they are checked even in a branch that no page takes. */
  partials: PartialUse[]
  filters: FilterCall[]
  inlined: Named[]
}

export interface Node {
  place: Place
  render(run: Run, scope: Scope): void
}

/** What the names in a build's templates were tied to. One that is absent has had its fault reported. */
export interface Linked {
  partials: Map<Named, Template>
  filters: Map<FilterCall, Filter>
  inline?: (name: Named) => Value
}

/** The rendering of one page. */
export class Run extends Writer {
  private depth = 0
  /** The scope of each of `includes`. */
  private readonly scopes: Scope[] = []

  constructor(
    host: RenderHost,
    faults: Faults,
    readonly linked: Linked,
    page: PageInput,
    steps = 0,
  ) {
    super(host, faults, page, steps)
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

  include(use: Named, scope: Scope): void {
    const partial = this.linked.partials.get(use)
    if (!partial || this.goesRound(use, partial, scope)) return
    if (this.includes.push(use) > LIMITS.partialDepth) {
      this.stop('too-deep', use.place, `Partials nest more than ${LIMITS.partialDepth} deep`, 'Flatten them.')
    }
    this.scopes.push(scope)
    this.render(partial.nodes, scope)
    this.scopes.pop()
    this.includes.pop()
  }

  /** Reports an include that keeps coming back with the same data, and cuts it so that the other pages are checked. */
  private goesRound(use: Named, partial: Template, scope: Scope): boolean {
    const { includes, scopes } = this
    if (!includes.includes(use)) return false
    this.chargeSite(includes.length * (scope.outer ? scope.names.entries.size : 1), use.place)
    // The second time round may differ from the first by what the partials between were given.
    if (includes.filter((each, index) => each === use && isSameData(scopes[index]!, scope)).length < 2) return false
    const start = includes.findLastIndex((each) => this.linked.partials.get(each) === partial)
    const hint = 'To go down a tree, include it in `{{ if .children {{ loop .children … }} }}`, with the dots.'
    this.problems.error(
      'partial-cycle',
      use.place,
      describeCycle([...includes.slice(start), use]),
      hint + includedBy(includes.slice(0, 1)),
    )
    return this.linked.partials.delete(use)
  }
}
