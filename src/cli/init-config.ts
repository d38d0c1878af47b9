import { extname } from 'node:path'
import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser'
import { parseDocument } from 'yaml'
import { readText } from '../source/decode.ts'

/** Looks up text in a settings file, ours or another tool's. A file that is missing or broken holds nothing. */
export function readConfig(path: string): (...keys: string[]) => string | undefined {
  let settings: unknown
  try {
    const { text } = readText(path)
    settings =
      extname(path) === '.toml'
        ? getStaticTOMLValue(parseTOML(text))
        : parseDocument(text, { schema: 'failsafe' }).toJS()
  } catch {
    settings = undefined
  }
  return (...keys) => {
    const value = keys.reduce((map, key) => (map as Record<string, unknown> | undefined)?.[key], settings)
    return typeof value === 'string' && value !== '' ? value : undefined
  }
}
