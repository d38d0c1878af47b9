import type { PageFormat } from './types.ts'

// In the other properties, such as RRULE and URL, a comma or semicolon is syntax that the data may hold.
const TEXT_PROPERTY = /^(SUMMARY|DESCRIPTION|LOCATION|COMMENT|CONTACT|UID|NAME|PRODID|RELATED-TO|TZNAME|X-[\w-]+)[;:]/i
const LIST_PROPERTY = /^(CATEGORIES|RESOURCES)[;:]/i
const LINE_BYTES = 75

/** RFC 5545: escapes by property, CRLF, long lines folded, and none of the empty lines that loops leave. */
export const calendarPieces: PageFormat = (pieces) => {
  const line = new ContentLine()
  return pieces.map(({ text, isText }) => line.add(isText ? line.escape(text) : text))
}

class ContentLine {
  /** Its name and parameters, up to the colon. */
  private head = ''
  private inValue = false
  private inQuotes = false
  private bytes = 0
  private hasEnded = false

  escape(given: string): string {
    const text = given.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n\t]/gu, '')
    if (!this.inValue) {
      // RFC 6868
      const parameter = text.replaceAll('^', '^^').replaceAll('"', "^'").replaceAll('\n', '^n')
      return !this.inQuotes && this.head.endsWith('=') && /[:;,]/.test(text) ? `"${parameter}"` : parameter
    }
    const special = TEXT_PROPERTY.test(this.head) ? /[\\;,\n]/g : LIST_PROPERTY.test(this.head) ? /[\\;\n]/g : /\n/g
    return text.replace(special, (character) => (character === '\n' ? '\\n' : `\\${character}`))
  }

  add(text: string): string {
    let written = ''
    for (const character of text.replaceAll('\r', '')) {
      if (character === '\n') {
        if (this.bytes > 0) written += '\r\n'
        this.bytes = 0
        this.hasEnded = true
        continue
      }
      // A line that the template starts with white space goes on with the one before.
      if (this.hasEnded && character !== ' ' && character !== '\t')
        [this.head, this.inValue, this.inQuotes] = ['', false, false]
      this.hasEnded = false
      this.readHead(character)
      const size = Buffer.byteLength(character)
      const folds = this.bytes + size > LINE_BYTES
      written += folds ? `\r\n ${character}` : character
      this.bytes = (folds ? 1 : this.bytes) + size
    }
    return written
  }

  private readHead(character: string): void {
    if (this.inValue) return
    this.head += character
    if (character === '"') this.inQuotes = !this.inQuotes
    this.inValue = character === ':' && !this.inQuotes
  }
}
