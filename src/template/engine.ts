import type { Calendar } from '../source/dates.ts'
import { listNames, suggest } from '../source/nearest.ts'
import { quote, type Problems } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import type { SourceFile } from '../source/source-file.ts'
import type { Scalar, Value } from '../source/value.ts'
import { Faults } from './faults.ts'
import { misuseOf, type Filter } from './filters/filter.ts'
import { FILTERS } from './filters/filters.ts'
import { parseTemplate } from './parse.ts'
import { includedBy, Partials } from './partials.ts'
import { OverLimit, Run, type Joined, type PageInput, type Rendered } from './run.ts'
import type { FilterCall, Syntax, Template } from './syntax.ts'

/** What templates need of the site and the build. */
export interface Host {
  files: SiteFiles
  syntax: Syntax
  escape: boolean
  calendar: Calendar
  partials: Map<string, Named>
  /** Filters beside the built-in ones, which they replace. */
  filters: Map<string, Filter>
  /** A plugin failed to load, so a filter or name that is unknown may be one of its own. */
  lacksPlugins: boolean
  markdown(source: Scalar, call: FilterCall): Promise<Value>
  /** Asked for only where a template inlines a file. */
  loadInliner(): Promise<(name: Named) => Value>
}

/** The templates of one build. */
export class Engine {
  readonly problems: Problems
  readonly partials: Partials
  readonly faults = new Faults()
  inline?: (name: Named) => Value
  private needsInliner = false
  private readonly parsed = new Map<string, Template>()
  private readonly opened = new Map<Named, Template | undefined>()
  private readonly checkedCalls = new Map<FilterCall, Filter>()

  constructor(readonly host: Host) {
    this.problems = host.files.problems
    this.partials = new Partials(host.partials, host.files, (file, includes) => this.parse(file, includes))
  }

  /** Reads a template and its partials, and reports all that is wrong with them whatever the data. */
  load(name: Named): Template | undefined {
    if (!this.opened.has(name)) {
      const file = this.host.files.open(name)
      const template = file && this.parse(file, [])
      if (template) this.partials.link(template)
      this.opened.set(name, template)
    }
    return this.opened.get(name)
  }

  /** Nothing comes back for a page that passed a limit. */
  async render(template: Template, page: PageInput, earlier?: Joined): Promise<Rendered | undefined> {
    if (this.needsInliner) this.inline ??= await this.host.loadInliner()
    let run = new Run(this, page)
    try {
      for (;;) {
        run.render(template.nodes, { names: page.names })
        if (run.awaited.size === 0) return run.result(earlier)
        await Promise.all(run.awaited)
        run = new Run(this, page, run.steps)
      }
    } catch (error) {
      if (error instanceof OverLimit) return undefined
      throw error
    }
  }

  /** Reports what could be told only after the last page. */
  finish(): void {
    this.faults.report(this.problems)
    this.partials.checkUnused()
  }

  /** Nothing for a call whose fault is reported already. */
  filterFor(call: FilterCall): Filter | undefined {
    return this.checkedCalls.get(call)
  }

  private parse(file: SourceFile, includes: Named[]): Template {
    const known = this.parsed.get(file.path)
    if (known) return known
    const { template, problems } = parseTemplate(file, this.host.syntax)
    const context = includedBy(includes)
    for (const problem of problems) this.problems.add({ ...problem, hint: problem.hint + context })
    for (const call of template.filters) this.check(call, context)
    // A file that no page inlines today is a source all the same.
    for (const { text } of template.inlined) this.host.files.look(text, 'file')
    this.needsInliner ||= template.inlined.length > 0
    this.parsed.set(file.path, template)
    return template
  }

  private check(call: FilterCall, context: string): undefined {
    const filter = this.host.filters.get(call.name) ?? FILTERS.get(call.name)
    if (!filter) {
      if (this.host.lacksPlugins) return
      const names = [...FILTERS.keys(), ...this.host.filters.keys()]
      const hint = suggest(call.name, names, `The filters are ${listNames(names, 40)}.`)
      return this.problems.error('unknown-filter', call.place, `There is no filter ${quote(call.name)}`, hint + context)
    }
    const misuse = misuseOf(filter, call)
    if (misuse) return this.problems.error('bad-argument', misuse.place, misuse.cause, misuse.hint + context)
    this.checkedCalls.set(call, filter)
  }
}
