import { LIMITS } from '../source/limits.ts'
import { listNames, suggest } from '../source/nearest.ts'
import { quote } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import { describePlace, type SourceFile } from '../source/source-file.ts'
import type { Template } from './syntax.ts'

/** " Included by …", for a fault inside a partial. `includes` are the `{{ partial }}` actions, outermost first. */
export function includedBy(includes: Named[]): string {
  const places = includes.map(({ place }) => describePlace(place)).reverse()
  const shown = places.length > 4 ? [...places.slice(0, 3), '…', places.at(-1)] : places
  return shown.length > 0 ? ` (Included by ${shown.join(' ← ')}.)` : ''
}

/** Ties each `{{ partial }}` to its template before anything is rendered, so that rendering meets no cycle. */
export class Partials {
  private readonly links = new Map<Named, Template>()
  private readonly done = new Set<Template>()
  private readonly opened = new Map<string, SourceFile | undefined>()

  constructor(
    private readonly declared: Map<string, Named>,
    private readonly files: SiteFiles,
    private readonly parse: (file: SourceFile, includes: Named[]) => Template,
  ) {}

  linked(use: Named): Template | undefined {
    return this.links.get(use)
  }

  link(template: Template, includes: Named[] = []): void {
    if (this.done.has(template)) return
    for (const use of template.partials) {
      const file = this.open(use, includes)
      const chain = [...includes, use]
      if (!file || !this.isSound(file, chain)) continue
      const partial = this.parse(file, chain)
      this.link(partial, chain)
      this.links.set(use, partial)
    }
    this.done.add(template)
  }

  /** The Go program read a partial only when it was used, so a missing one that nothing uses cannot be an error. */
  checkUnused(): void {
    for (const [name, { text, place }] of this.declared) {
      const found = this.opened.has(name) ? '' : this.files.look(text, 'file')
      if (typeof found === 'string') continue
      if (found.code === 'missing-file')
        this.files.problems.warn(found.code, place, `${found.cause}; no template uses this partial yet`, found.hint)
      else this.files.report(found, place)
    }
  }

  private open(use: Named, includes: Named[]): SourceFile | undefined {
    const path = this.declared.get(use.text)
    if (!path) {
      const known = this.declared.size > 0 ? `The partials are ${listNames(this.declared.keys())}. ` : ''
      const hint = suggest(use.text, this.declared.keys(), `${known}Add it under \`partials\` in site.yaml.`)
      return this.files.problems.error(
        'unknown-partial',
        use.place,
        `There is no partial ${quote(use.text)}`,
        hint + includedBy(includes),
      )
    }
    if (!this.opened.has(use.text)) this.opened.set(use.text, this.files.open(path))
    return this.opened.get(use.text)
  }

  private isSound(file: SourceFile, chain: Named[]): boolean | undefined {
    const { problems } = this.files
    const use = chain.at(-1)!
    const context = () => includedBy(chain.slice(0, -1))
    const start = chain.findIndex(({ place }) => place.file.path === file.path)
    if (start >= 0) {
      const names = [use, ...chain.slice(start)].map(({ text }) => text).join(' → ')
      return problems.error(
        'partial-cycle',
        use.place,
        `The partial ${quote(use.text)} includes itself: ${names}`,
        `Remove one of these includes.${context()}`,
      )
    }
    return (
      chain.length <= LIMITS.partialDepth ||
      problems.error(
        'too-deep',
        use.place,
        `Partials nest more than ${LIMITS.partialDepth} deep`,
        `Flatten them.${context()}`,
      )
    )
  }
}
