// Prism's grammars are scripts that change one another as they load. Each language therefore gets a Prism of its own,
// holding just what that language needs, so that a post is coloured the same whichever posts came before it.
import { readFileSync } from 'node:fs'
import { compileFunction } from 'node:vm'
import { remembered } from '../../source/remembered.ts'
import { vendored } from '../vendored.ts'
import { ALIASES } from './aliases.ts'

export type Tokens = string | Token | Tokens[]

export interface Token {
  type: string
  alias?: string | string[]
  content: Tokens
}

interface Prism {
  languages: Record<string, Record<string, unknown>>
  Token: unknown
  tokenize: (code: string, grammar: object) => Tokens
  hooks: { all: Record<string, unknown>; run(name: string, environment: object): void }
}

type OneOrMany = string | string[] | undefined
type Catalogue = Record<string, { alias?: OneOrMany; require?: OneOrMany }>

/** What is commonly written within a language, beyond what its grammar requires. */
const EMBEDDED: Record<string, string[]> = {
  markup: ['css', 'javascript'],
  php: ['css', 'javascript'],
  http: ['json'],
  markdown: ['yaml'],
}

const read = (file: string) => readFileSync(vendored(`prismjs/${file}`), 'utf8')
const listOf = (names: OneOrMany) => [names ?? []].flat()

const knownLanguages = remembered(() => {
  const { languages: catalogue } = JSON.parse(read('components.json')) as { languages: Catalogue }
  delete catalogue.meta
  const names = new Map<string, string>()
  for (const [language, { alias }] of Object.entries(catalogue)) {
    for (const name of [language, ...listOf(alias)]) names.set(name, language)
  }
  for (const [language, aliases] of Object.entries(ALIASES)) {
    for (const name of aliases.split(' ')) names.set(name, language)
  }
  return { catalogue, names }
})

/** The language that a fence names, in any case and with Hugo's `{options}` or a `,flag` after it. */
export function languageOf(info: string): string | undefined {
  const { names } = knownLanguages()
  return names.get(info) ?? names.get(info.toLowerCase().split(/[{,]/, 1)[0]!)
}

export const grammarOf = remembered((language: string): ((code: string) => Tokens) =>
  language === 'plain' ? (code) => code : load(language),
)

function newPrism(): Prism {
  const module = { exports: {} as Prism }
  scriptOf('core')(module)
  return module.exports
}

const firstPrism = remembered(newPrism)

function load(language: string): (code: string) => Tokens {
  // The tokenizer holds no state. Sharing one lets the engine compile it once, for one kind of token.
  const { tokenize, Token } = firstPrism()
  const prism = Object.assign(newPrism(), { tokenize, Token })
  const loaded = new Set<string>()
  const add = (name: string) => {
    if (loaded.has(name)) return
    loaded.add(name)
    listOf(knownLanguages().catalogue[name]!.require).forEach(add)
    scriptOf(name)(undefined, prism)
  }
  // The embedded ones hook into markup, so that comes first.
  if (EMBEDDED[language]) ['markup', ...EMBEDDED[language]].forEach(add)
  add(language)
  // Punctuation has no colour and is half of all tokens. Where no later rule or hook depends on it, it is not looked for.
  const grammar = prism.languages[language] ?? {}
  if (
    Object.keys(grammar).at(-1) === 'punctuation' &&
    grammar.punctuation instanceof RegExp &&
    !prism.hooks.all['after-tokenize']
  )
    delete grammar.punctuation
  return (code) => {
    const environment = { code, language, grammar, tokens: [] as Tokens }
    prism.hooks.run('before-tokenize', environment)
    environment.tokens = prism.tokenize(environment.code, environment.grammar)
    prism.hooks.run('after-tokenize', environment)
    return environment.tokens
  }
}

/** `global` and `window` are hidden from the script, which would put its Prism there. */
const scriptOf = remembered((component: string) => {
  const scope = ['module', 'Prism', 'global', 'window']
  return compileFunction(read(`components/prism-${component}.min.js`), scope) as (
    module?: object,
    prism?: Prism,
  ) => void
})
