import type { Code } from '../source/codes.ts'
import type { Fix } from '../source/fix.ts'
import type { Place, SourceFile } from '../source/source-file.ts'

/** Ends the reading of one action. The parser reports it and reads on. */
export class SyntaxFault extends Error {
  constructor(
    readonly code: Code,
    readonly place: Place,
    cause: string,
    readonly hint: string,
    readonly fix?: Fix,
  ) {
    super(cause)
  }
}

/** A reading position in a template. */
export class Cursor {
  offset: number
  readonly text: string

  constructor(
    readonly file: SourceFile,
    range = file.at(0, file.text.length),
  ) {
    this.offset = range.offset
    this.text = file.text.slice(0, range.offset + range.length)
  }

  /** What a sticky pattern matches here, without moving. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset
    return pattern.exec(this.text)?.[0]
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern)
    this.offset += found?.length ?? 0
    return found
  }

  skipSpace(): string {
    return this.take(/\s*/y)!
  }

  /** Single braces pair up, so `}}` closes only where none is open; or where one is, and pairing it would leave a lone `}`. */
  closesBody(openBraces: number): boolean {
    return openBraces < 2 && this.take(openBraces === 0 ? /\}\}/y : /\}\}(?!\})/y) !== undefined
  }

  /** From `start` to here. */
  since(start: number): Place {
    return this.file.at(start, this.offset - start)
  }

  /** The word or character that stands here. */
  next(): Place {
    return this.file.at(this.offset, this.peek(/[^\s{}]{1,40}|[^]/y)?.length ?? 0)
  }

  fail(cause: string, hint: string, place = this.next()): never {
    throw new SyntaxFault('bad-action', place, cause, hint)
  }
}
