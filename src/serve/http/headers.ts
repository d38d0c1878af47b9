// Readers of request headers, after RFC 9110.
import { ENCODINGS, type Encoding } from './types.ts'

/** The encodings that a client takes, best first, less those that it likes less than no encoding. */
export function acceptedEncodings(header: string | undefined): Encoding[] {
  if (!header) return []
  const weights = new Map<string, number>()
  for (const item of header.toLowerCase().split(',')) {
    const [name = '', parameter = ''] = item.split(';')
    const weight = /^\s*q\s*=(.*)/.exec(parameter)?.[1] ?? 1
    weights.set(name.trim().replace(/^x-/, ''), Number(weight) || 0)
  }
  const weightOf = (name: string) => weights.get(name) ?? weights.get('*') ?? 0
  return ENCODINGS.filter((name) => weightOf(name) > 0 && weightOf(name) >= weightOf('identity')).sort(
    (a, b) => weightOf(b) - weightOf(a),
  )
}

/** The entity tags in `If-Match` or `If-None-Match`. */
export function listedTags(header: string): string[] {
  return header.split(',').map((tag) => tag.trim())
}

/**
 * The one range of bytes that `Range` asks for, with `end` past its last. Nothing where the header is to be ignored: it
 * is malformed, or asks for several ranges.
 */
export function parseRange(header: string, size: number): { start: number; end: number } | 'unsatisfiable' | undefined {
  const [, first, last] = /^bytes=\s*(\d*)-(\d*)$/i.exec(header) ?? []
  if (!first && !last) return undefined
  if (first && last && Number(last) < Number(first)) return undefined
  const start = first ? Number(first) : Math.max(0, size - Number(last))
  const end = first && last ? Math.min(size, Number(last) + 1) : size
  return start < end ? { start, end } : 'unsatisfiable'
}
