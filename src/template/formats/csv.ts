import type { PageFormat } from './types.ts'

/** RFC 4180. A cell may be made of several pieces, and gets its quotes as a whole unless the template wrote them. */
export const csvPieces: PageFormat = (pieces) => {
  const syntax = pieces.map(({ text, isText }) => (isText ? '' : text)).join('')
  const separator = /[,;\t]/.exec(syntax.replace(/"[^"]*"/g, ''))?.[0] ?? ','
  const written = pieces.map(() => '')
  let cell = { piece: 0, offset: 0, needsQuotes: false }
  let inQuotes = false
  const endCell = (index: number) => {
    if (!cell.needsQuotes) return
    const first = written[cell.piece]!
    written[cell.piece] = `${first.slice(0, cell.offset)}"${first.slice(cell.offset)}`
    written[index] += '"'
  }
  for (const [index, { text, isText }] of pieces.entries()) {
    if (isText) {
      written[index] = text.replaceAll('"', '""')
      cell.needsQuotes ||= !inQuotes && (text.includes(separator) || /["\n\r]/.test(text))
      continue
    }
    for (const character of text) {
      if (character === '"') inQuotes = !inQuotes
      const endsCell = !inQuotes && (character === separator || character === '\n')
      if (endsCell) endCell(index)
      written[index] += character
      if (endsCell) cell = { piece: index, offset: written[index]!.length, needsQuotes: false }
    }
  }
  endCell(pieces.length - 1)
  return written
}
