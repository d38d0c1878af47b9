import { LIMITS } from './limits.ts'
import { entriesOf, list, literal, yesOrNo, type Scalar, type Value } from './value.ts'

export type Plain = string | number | boolean | null | Plain[] | { [key: string]: Plain }

export const isMap = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && !Array.isArray(data)

/** A value as JavaScript data, each scalar as the text that was typed unless `scalar` says otherwise. */
export function toPlain(value: Value, scalar: (value: Scalar) => Plain = ({ text }) => text): Plain {
  if (value.kind === 'scalar') return scalar(value)
  if (value.kind === 'list') return value.items.map((item) => toPlain(item, scalar))
  return value.kind === 'map'
    ? Object.fromEntries(entriesOf(value).map(([key, entry]) => [key, toPlain(entry, scalar)]))
    : null
}

/** A scalar as the number, boolean or null that it reads as, where that loses nothing. */
export function typedScalar({ text, bare }: Scalar): Plain {
  if (!bare) return text
  if (text === '') return null
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true'
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text
}

/** As `typedScalar`, in the YAML 1.1 that Ruby and Python read, where `no` and `off` are false too. */
export const yaml11Scalar = (value: Scalar): Plain =>
  value.bare && /^(yes|no|on|off)$/i.test(value.text) ? yesOrNo(value.text)! : typedScalar(value)

/** JavaScript data as a value. Throws on data that holds itself. */
export function fromPlain(data: unknown, depth = 0): Value {
  if (depth > LIMITS.dataDepth) throw new Error(`The data holds itself, or nests more than ${LIMITS.dataDepth} deep`)
  if (typeof data === 'string') return { kind: 'scalar', text: data }
  if (typeof data === 'number' || typeof data === 'boolean') return literal(data)
  if (typeof data === 'bigint') return { kind: 'scalar', text: String(data), bare: true }
  if (typeof data !== 'object' || data === null) return { kind: 'scalar', text: '', bare: true }
  if (Array.isArray(data) || data instanceof Set) return list([...data].map((item) => fromPlain(item, depth + 1)))
  if ('toJSON' in data && typeof data.toJSON === 'function') return fromPlain(data.toJSON.call(data), depth + 1)
  const entries: [unknown, unknown][] = data instanceof Map ? [...data] : Object.entries(data)
  return { kind: 'map', entries: new Map(entries.map(([key, entry]) => [String(key), fromPlain(entry, depth + 1)])) }
}
