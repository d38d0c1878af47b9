import type { Code } from '../source/codes.ts'
import type { Place, SourceFile } from '../source/source-file.ts'

/** Ends the reading of one action. The parser reports it and reads on. */
export class SyntaxFault extends Error {
  constructor(
    readonly code: Code,
    readonly place: Place,
    cause: string,
    readonly hint: string,
  ) {
    super(cause)
  }
}

/** A reading position in a template. */
export class Cursor {
  offset = 0
  readonly text: string

  constructor(readonly file: SourceFile) {
    this.text = file.text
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
