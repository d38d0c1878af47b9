import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import type { OutputFile } from './output-file.ts'

export function bytesOf(file: OutputFile): Buffer {
  if ('source' in file) return readFileSync(file.source)
  const { content } = file
  return typeof content === 'string'
    ? Buffer.from(content)
    : Buffer.from(content.buffer, content.byteOffset, content.length)
}

export function textOf(file: OutputFile): string {
  const content = 'content' in file ? file.content : bytesOf(file)
  return typeof content === 'string' ? content : decodeLosslessly(content).text
}

export const isText = (file: OutputFile): boolean => 'content' in file && typeof file.content === 'string'

/** Decodes bytes so that `encode` gives back the same ones for the same text, whatever their encoding. */
export function decodeLosslessly(bytes: Uint8Array): { text: string; encode: (text: string) => Uint8Array } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const mark = buffer.length >= 2 && buffer.length % 2 === 0 ? buffer.readUInt16BE(0) : 0
  if (mark === 0xfeff) {
    const text = Buffer.from(buffer).swap16().toString('utf16le')
    return { text, encode: (edited) => Buffer.from(edited, 'utf16le').swap16() }
  }
  const encoding = mark === 0xfffe ? 'utf16le' : isUtf8(buffer) ? 'utf8' : 'latin1'
  return { text: buffer.toString(encoding), encode: (edited) => Buffer.from(edited, encoding) }
}
