import { readDefinitions, type Definition } from './definitions.ts'

/** The definitions of `markdown.macros`. */
export interface SiteMacros {
  text: string
  hasFaults: boolean
  definitions: Definition[]
  byName: Map<string, Definition[]>
}

let last: SiteMacros | undefined

/** The same object comes back for as long as the text is the same. */
export function siteMacros(text = ''): SiteMacros {
  if (last?.text === text) return last
  const { definitions, faults } = readDefinitions(text)
  const byName = new Map<string, Definition[]>()
  for (const definition of definitions) {
    const earlier = byName.get(definition.name)
    if (!earlier) byName.set(definition.name, [definition])
    else if (!definition.isFallback) earlier.push(definition)
  }
  return (last = { text, hasFaults: faults.length > 0, definitions, byName })
}

/** `\abs*{x}` as `\abs {x}`, for the macros that `takesStar` names. */
export function withoutStars(tex: string, takesStar: (name: string) => boolean): string {
  return tex.replace(/(\\[a-zA-Z]+)\*/g, (found, name: string) => (takesStar(name) ? `${name} ` : found))
}
