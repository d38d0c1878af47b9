import { respelling } from '../source/fix.ts'
import { listNames, suggest } from '../source/nearest.ts'
import { quote, type Problems } from '../source/problems.ts'
import type { Named } from '../source/site-files.ts'
import type { Place, SourceFile } from '../source/source-file.ts'
import type { Value } from '../source/value.ts'
import { Faults, includedBy } from './faults.ts'
import { misuseOf, type Filter } from './filters/filter.ts'
import { FILTERS } from './filters/filters.ts'
import type { RenderHost } from './host.ts'
import type { Joined, PageInput, Rendered } from './page.ts'
import { parseTemplate } from './parse.ts'
import { Partials } from './partials.ts'
import { Run, type Linked, type Template } from './run.ts'
import type { FilterCall, Syntax } from './syntax.ts'
import { OverLimit } from './writer.ts'

/** What templates need of the site and the build. */
export interface Host extends RenderHost {
  syntax: Syntax
  partials: Map<string, Named>
  /** Filters beside the built-in ones, which they replace. */
  filters: Map<string, Filter>
  /** Asked for only where a template inlines a file. */
  loadInliner(): Promise<(name: Named) => Value>
}

/** The templates of one build. */
export class Engine {
  private readonly problems: Problems
  private readonly partials: Partials
  private readonly faults = new Faults()
  private readonly linked: Linked
  private needsInliner = false
  private readonly parsed = new Map<string, Template>()
  private readonly opened = new Map<Named, Template | undefined>()

  constructor(readonly host: Host) {
    this.problems = host.files.problems
    this.partials = new Partials(host.partials, host.files, (file, includes) => this.parse(file, includes))
    this.linked = { partials: this.partials.links, filters: new Map() }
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

  /** As `load`, for an action that stands in a file of another kind, such as a post. */
  loadRange(range: Place): Template {
    const template = this.parse(range.file, [], range)
    this.partials.link(template)
    return template
  }

  /** Nothing comes back for a page that passed a limit. */
  async render(template: Template, page: PageInput, earlier?: Joined): Promise<Rendered | undefined> {
    if (this.needsInliner) this.linked.inline ??= await this.host.loadInliner()
    let run = new Run(this.host, this.faults, this.linked, page)
    try {
      for (;;) {
        run.render(template.nodes, { names: page.names })
        run.warnInProse()
        if (run.awaited.size === 0) return run.result(earlier)
        await Promise.all(run.awaited)
        run = new Run(this.host, this.faults, this.linked, page, run.steps)
      }
    } catch (error) {
      if (error instanceof OverLimit) return undefined
      throw error
    }
  }

  /** Reports what could be told only after the last page. */
  finish(): void {
    this.faults.report(this.problems)
    const { files } = this.host
    const theme = files.themeFolder && `${files.nameOf(files.themeFolder)}/`
    this.faults.optionalKeys.report(this.problems, (file) => !theme || !file.startsWith(theme))
    this.partials.checkUnused()
  }

  private parse(file: SourceFile, includes: Named[], range?: Place): Template {
    const key = range ? `${file.path}\0${range.offset}` : file.path
    const known = this.parsed.get(key)
    if (known) return known
    const { template, problems } = parseTemplate(file, this.host.syntax, range)
    const context = includedBy(includes)
    for (const problem of problems) this.problems.add({ ...problem, hint: problem.hint + context })
    for (const call of template.filters) this.check(call, context)
    // A file that no page inlines today is a source all the same.
    for (const { text } of template.inlined) this.host.files.look(text, 'file')
    this.needsInliner ||= template.inlined.length > 0
    this.parsed.set(key, template)
    return template
  }

  private check(call: FilterCall, context: string): undefined {
    const filter = this.host.filters.get(call.name) ?? FILTERS.get(call.name)
    if (!filter) {
      if (this.host.lacksPlugins) return
      const names = [...FILTERS.keys(), ...this.host.filters.keys()]
      const hint = suggest(call.name, names, `The filters are ${listNames(names, 40)}.`)
      return this.problems.error(
        'unknown-filter',
        call.place,
        `There is no filter ${quote(call.name)}`,
        hint + context,
        respelling(call.place, call.name, names),
      )
    }
    const misuse = misuseOf(filter, call)
    if (misuse) return this.problems.error('bad-argument', misuse.place, misuse.cause, misuse.hint + context)
    this.linked.filters.set(call, filter)
  }
}
