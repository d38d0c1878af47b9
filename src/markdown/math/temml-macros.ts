import temml from 'temml'
import { COMMON_MACROS, inTemmlsTerms } from './common-tex.ts'
import { readDefinitions, type Definition } from './definitions.ts'
import { siteMacros, withoutStars, type SiteMacros } from './site-macros.ts'

/** What Temml gives a macro that is a function. */
interface Expander {
  macros: { get(name: string): unknown }
  isDefined(name: string): boolean
  consumeSpaces(): void
  future(): { text: string }
}

type Table = Record<string, unknown>

const parse = (temml as unknown as { __parse: (tex: string, options: object) => unknown }).__parse
const siteTables = new WeakMap<SiteMacros, { table: Table; starred: Set<string> }>()

/** The macros of one post: the site's, and then its own, which as under MathJax last to its end. */
export class Macros {
  #table: Table = { ...COMMON_MACROS }
  #starred = new Set<string>()

  constructor(file?: string) {
    const site = siteMacros(file)
    if (!siteTables.has(site)) {
      for (const definition of site.definitions) this.#define(definition)
      siteTables.set(site, { table: this.#table, starred: this.#starred })
    }
    const { table, starred } = siteTables.get(site)!
    this.#table = { ...table }
    this.#starred = new Set(starred)
  }

  /** What to give Temml for the post's next formula. */
  read(written: string): { tex: string; macros: Record<string, string> } {
    const { definitions } = readDefinitions(written)
    // Temml itself reads a `\def` or `\let` where it stands, but forgets it at the end of the formula.
    const table = definitions.length > 0 ? { ...this.#table } : this.#table
    let tex = ''
    for (const definition of definitions) {
      const defined = this.#define(definition)
      if (definition.primitive) continue
      Object.assign(table, defined)
      tex += written.slice(tex.length, definition.start)
      tex += written.slice(definition.start, definition.end).replace(/./g, ' ')
    }
    return { tex: this.#adapted(tex + written.slice(tex.length)), macros: table as Record<string, string> }
  }

  isDefined(name: string): boolean {
    return this.#after('', (expander) => expander.isDefined(name)) ?? false
  }

  #adapted(tex: string): string {
    return inTemmlsTerms(withoutStars(tex, (name) => this.#starred.has(name)))
  }

  /** Gives what it added to the table. */
  #define({ name, body, parameters, optional, primitive, isFallback, takesStar }: Definition): Table {
    if (isFallback && !(name in COMMON_MACROS) && this.isDefined(name)) return {}
    const inner = optional === undefined ? name : `${name}@optional`
    const pattern = '#1#2#3#4#5#6#7#8#9'.slice(0, 2 * parameters).replace('#1', optional === undefined ? '#1' : '[#1]')
    const tex = this.#adapted(primitive ?? `\\def${inner}${pattern}{${body}}`)
    const meaning = this.#after(tex, ({ macros }) => macros.get(inner))
    if (meaning === undefined) return {}
    const defined: Table = { [inner]: meaning }
    if (optional !== undefined)
      defined[name] = (expander: Expander) => {
        expander.consumeSpaces()
        return expander.future().text === '[' ? inner : `${inner}[${optional}]`
      }
    if (takesStar) this.#starred.add(name)
    Object.assign(this.#table, defined)
    return defined
  }

  /** Asks Temml something once it has read `tex`. Gives `undefined` if it cannot read that. */
  #after<Answer>(tex: string, ask: (expander: Expander) => Answer): Answer | undefined {
    let answer: Answer | undefined
    this.#table['\\goo@ask'] = (expander: Expander) => ((answer = ask(expander)), '')
    try {
      parse(`${tex}\\goo@ask`, { macros: this.#table })
    } catch (error) {
      if ((error as Error).name !== 'ParseError') throw error
    }
    return answer
  }
}
