// Reads TeX's ways of defining a macro. Temml knows few of them, and MathJax others.
import type { Span } from '../types.ts'

export interface Definition {
  /** With its backslash. */
  name: string
  start: number
  end: number
  body: string
  bodyStart: number
  parameters: number
  /** The default of its first parameter, where that is optional. */
  optional?: string
  /** A `\def` or `\let` as it is written, since every converter reads those. */
  primitive?: string
  /** `\providecommand` yields to an earlier meaning. */
  isFallback?: boolean
  /** It may be used with a star, which changes nothing. */
  takesStar?: boolean
}

export interface Fault extends Span {
  cause: string
  hint: string
}

export const COMMAND = /\\(?:[a-zA-Z@]+|[^])/g
const DEFINER =
  /\\(?:(?:(?:re)?new|provide)command|DeclareRobustCommand|DeclareMathOperator|DeclarePairedDelimiter|g?def|let)(?![a-zA-Z@])/g
// MathJax takes a name in braces without its backslash.
const NAME = /\s*(?:\{\s*(\\?[a-zA-Z@]+|\\[^])\s*\}|(\\(?:[a-zA-Z@]+|[^])))/y
const TOKEN = /\s*(\\(?:[a-zA-Z@]+|[^])|[^\s{}\\])/y
const MOST_FAULTS = 20

/** The same text with spaces for its comments. */
export const withoutComments = (tex: string) =>
  tex.replace(/\\[^]|%.*/g, (found) => (found[0] === '%' ? ' '.repeat(found.length) : found))

/** The definitions in some TeX, in order, and those that cannot be read. */
export function readDefinitions(tex: string): { definitions: Definition[]; faults: Fault[] } {
  const [definitions, faults]: [Definition[], Fault[]] = [[], []]
  if (tex.search(DEFINER) < 0) return { definitions, faults }
  const reader = new Reader(withoutComments(tex))
  const definer = new RegExp(DEFINER)
  for (let found; faults.length < MOST_FAULTS && (found = definer.exec(reader.text));) {
    try {
      definitions.push(reader.definition(found[0], found.index))
      definer.lastIndex = reader.at
    } catch (error) {
      if (!(error instanceof BadDefinition)) throw error
      faults.push(error.fault)
    }
  }
  return { definitions, faults }
}

/** The definitions that some TeX uses, directly or by way of others. */
export function definitionsUsedBy(tex: string, byName: Map<string, Definition[]>): Definition[] {
  const names = new Set(tex.match(COMMAND))
  const used: Definition[] = []
  // The set grows as it is gone through.
  for (const name of names)
    for (const definition of byName.get(name) ?? []) {
      used.push(definition)
      for (const inner of `${definition.body} ${definition.optional}`.match(COMMAND) ?? []) names.add(inner)
    }
  return used.sort((a, b) => a.start - b.start)
}

class BadDefinition extends Error {
  constructor(readonly fault: Fault) {
    super(fault.cause)
  }
}

class Reader {
  at = 0

  constructor(readonly text: string) {}

  definition(definer: string, start: number): Definition {
    this.at = start + definer.length
    const fail = (cause: string, hint = 'Write it as `\\newcommand{\\name}[1]{… #1 …}`.'): never => {
      throw new BadDefinition({ offset: start, length: definer.length, cause, hint })
    }
    const hasStar = this.#take(/\s*\*/y) !== undefined
    const name =
      this.#take(NAME)?.replace(/^(?!\\)/, '\\') ?? fail(`\`${definer}\` is not followed by a name, such as \`\\R\``)
    const part = () => this.#argument() ?? fail(`The definition of \`${name}\` has no body`)
    const whole = (rest: Pick<Definition, 'body' | 'bodyStart'> & Partial<Definition>) => ({
      name,
      start,
      end: this.at,
      parameters: 0,
      ...rest,
    })
    if (definer === '\\let' || definer.endsWith('def')) {
      this.#take(definer === '\\let' ? /\s*=/y : /[^{}]{0,200}/y)
      return whole({ ...part(), primitive: this.text.slice(start, this.at) })
    }
    if (definer === '\\DeclareMathOperator') {
      const { body, bodyStart } = part()
      const head = `\\operatorname${hasStar ? '*' : ''}{`
      return whole({ body: `${head}${body}}`, bodyStart: bodyStart - head.length })
    }
    if (definer === '\\DeclarePairedDelimiter') {
      const [left, right] = [part(), part()]
      const body = `\\left${left.body} #2 \\right${right.body}`
      return whole({ body, bodyStart: left.bodyStart - '\\left'.length, parameters: 2, optional: '', takesStar: true })
    }
    const count = this.#take(/\s*\[([^\]]{0,20})\]/y)?.trim()
    if (count !== undefined && !/^\d$/.test(count)) fail(`The number of arguments of \`${name}\` is not from 0 to 9`)
    const optional = count === undefined ? undefined : this.#take(/\s*\[([^\]]{0,500})\]/y)
    const [parameters, written] = [Number(count ?? 0), part()]
    const highest = written.body
      .match(/(?<![\\#])#\d/g)
      ?.sort()
      .at(-1)
    if (highest && Number(highest[1]) > parameters)
      fail(`\`${name}\` uses \`${highest}\`, but has no such argument`, `Write \`[${highest[1]}]\` after its name.`)
    return whole({ ...written, parameters, optional, isFallback: definer === '\\providecommand' })
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    const found = pattern.exec(this.text)
    if (found) this.at = pattern.lastIndex
    return found?.slice(1).join('')
  }

  /** A group in braces, or one token. */
  #argument(): { body: string; bodyStart: number } | undefined {
    if (this.#take(/\s*\{/y) === undefined) {
      const body = this.#take(TOKEN)
      return body && body.search(DEFINER) < 0 ? { body, bodyStart: this.at - body.length } : undefined
    }
    const bodyStart = this.at
    for (let depth = 1; depth > 0; this.at++) {
      const character = this.text[this.at]
      if (character === undefined)
        throw new BadDefinition({
          offset: bodyStart - 1,
          length: 1,
          cause: 'This `{` is never closed',
          hint: 'End the definition with `}`.',
        })
      if (character === '\\') this.at++
      else if (character === '{') depth++
      else if (character === '}') depth--
    }
    return { body: this.text.slice(bodyStart, this.at - 1), bodyStart }
  }
}
