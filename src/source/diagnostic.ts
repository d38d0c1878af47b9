export type Severity = 'error' | 'warning'

/** What `diagnostics` in site.yaml makes of a warning. */
export type Level = Severity | 'off'

/** One problem in a site. `message`, `cause`, `hint` and `excerpt.text` are each one line with no control character. */
export interface Diagnostic {
  severity: Severity
  /** Stable; listed in docs/diagnostics.md. */
  code: string
  /** The cause and the way out together. */
  message: string
  cause: string
  /** The way out. */
  hint: string
  /** Relative to the site's folder, with `/`. It may hold any character. */
  file: string
  /** From 1. */
  line: number
  /** From 1. */
  column: number
  /** The line, or the part of a long one around the fault, which is `length` characters from index `start`. */
  excerpt?: { text: string; start: number; length: number }
  /** The one sensible correction: `text` replaces this range of `file`, whose end is exclusive. */
  fix?: { line: number; column: number; endLine: number; endColumn: number; text: string }
}

/** Makes a site's text safe on one line of a terminal or log: control characters are spelled out. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    const spelled = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character]
    return spelled ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  })
}

type Paint = (part: Severity | 'place' | 'faint', text: string) => string

/** A diagnostic as people read it: place and cause, the line, the way out. `file` is the path to show. */
export function formatDiagnostic(
  diagnostic: Diagnostic,
  file: string = diagnostic.file,
  paint: Paint = (_, text) => text,
): string {
  const { severity, code, cause, hint, line, column, excerpt } = diagnostic
  const place = paint('place', `${printable(file)}:${line}:${column}`)
  const lines = [`${place} ${paint(severity, `${severity}:`)} ${cause} ${paint('faint', `[${code}]`)}`]
  if (excerpt) {
    const number = String(line).padStart(5)
    const carets = ' '.repeat(excerpt.start) + paint(severity, '^'.repeat(excerpt.length))
    lines.push(`${paint('faint', `${number} |`)} ${excerpt.text}`)
    lines.push(`${paint('faint', `${' '.repeat(number.length)} |`)} ${carets}`)
  }
  if (hint) lines.push(`   ${hint}`)
  return lines.join('\n')
}
