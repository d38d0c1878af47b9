import type { Stemmer } from './words.ts'

/** The modules of @orama/stemmers by name, as JSON, written in by the bundler. Most are Snowball's. */
declare const GOO_SEARCH_STEMMERS: string

const NAMES: Record<string, string> = {
  ...{ ar: 'arabic', bg: 'bulgarian', da: 'danish', de: 'german', el: 'greek', es: 'spanish', fi: 'finnish' },
  ...{ fr: 'french', ga: 'irish', hi: 'indian', hu: 'hungarian', hy: 'armenian', id: 'indonesian', it: 'italian' },
  ...{ lt: 'lithuanian', nb: 'norwegian', ne: 'nepali', nl: 'dutch', nn: 'norwegian', no: 'norwegian' },
  ...{ pt: 'portuguese', ro: 'romanian', ru: 'russian', sr: 'serbian', sv: 'swedish', ta: 'tamil', tr: 'turkish' },
  uk: 'ukrainian',
}

/** The stemmer of a language, if it has one: to run here, and as a file for the browser. */
export async function loadStemmer(language: string): Promise<{ stem: Stemmer; source: string } | undefined> {
  if (!Object.hasOwn(NAMES, language)) return undefined
  const source = (JSON.parse(GOO_SEARCH_STEMMERS) as Record<string, string>)[NAMES[language]!]!
  const url = `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`
  const { stemmer } = (await import(url)) as { stemmer: Stemmer }
  return { stem: stemmer, source }
}
