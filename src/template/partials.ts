import { respelling } from '../source/fix.ts'
import { LIMITS } from '../source/limits.ts'
import { listNames, suggest } from '../source/nearest.ts'
import { quote } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import type { SourceFile } from '../source/source-file.ts'
import { includedBy, describeCycle } from './faults.ts'
import type { Template } from './run.ts'
import type { PartialUse } from './syntax.ts'

/** Ties each `{{ partial }}` to its template before anything is rendered. */
export class Partials {
  readonly links = new Map<Named, Template>()
  private readonly met = new Set<Template>()
  private readonly opened = new Map<string, SourceFile | undefined>()

  constructor(
    private readonly declared: Map<string, Named>,
    private readonly files: SiteFiles,
    private readonly parse: (file: SourceFile, includes: Named[]) => Template,
  ) {}

  link(template: Template, includes: PartialUse[] = []): void {
    if (this.met.has(template)) return
    this.met.add(template)
    for (const use of template.partials) {
      const file = this.open(use, includes)
      const chain = [...includes, use]
      if (!file || !this.isSound(file, chain)) continue
      const partial = this.parse(file, chain)
      this.link(partial, chain)
      this.links.set(use, partial)
    }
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
        respelling(use.place, use.text, this.declared.keys()),
      )
    }
    if (!this.opened.has(use.text)) this.opened.set(use.text, this.files.open(path))
    return this.opened.get(use.text)
  }

  /** A cycle that data may end is left for rendering to judge. */
  private isSound(file: SourceFile, chain: PartialUse[]): boolean | undefined {
    const { problems } = this.files
    const use = chain.at(-1)!
    const context = () => includedBy(chain.slice(0, -1))
    const start = chain.findIndex(({ place }) => place.file.path === file.path)
    if (start >= 0 && !chain.slice(start).some(({ isGuarded }) => isGuarded)) {
      const hint = `Remove one of these includes, or put it inside an \`if\` or a \`loop\`.${context()}`
      return problems.error('partial-cycle', use.place, describeCycle([use, ...chain.slice(start)]), hint)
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
