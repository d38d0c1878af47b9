/** A decoded text file. Its line ends are all `\n`, so positions match what an editor shows. */
export class SourceFile {
  private lineStarts?: number[]

  /** `path` is relative to the site's folder, with `/`. */
  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  at(offset: number, length = 0): Place {
    return { file: this, offset, length }
  }

  /** Line and column of an offset, both from 1. */
  position(offset: number): { line: number; column: number } {
    const starts = this.starts()
    const inside = Math.max(0, Math.min(offset, this.text.length))
    const index = countUpTo(starts, inside) - 1
    return { line: index + 1, column: inside - starts[index]! + 1 }
  }

  /** The offset of a line and column, moved inside the file if they lie past its end. */
  offsetOf(line: number, column = 1): number {
    const starts = this.starts()
    const index = Math.max(0, Math.min(line - 1, starts.length - 1))
    const lineEnd = (starts[index + 1] ?? this.text.length + 1) - 1
    return Math.min(starts[index]! + Math.max(0, column - 1), lineEnd)
  }

  lineText(line: number): string {
    return this.text.slice(this.offsetOf(line), this.offsetOf(line, Infinity))
  }

  private starts(): number[] {
    return (this.lineStarts ??= lineStartsOf(this.text))
  }
}

/** A range of a source file. */
export interface Place {
  file: SourceFile
  offset: number
  length: number
}

/** `path:line`, for a message that names a second place. */
export function describePlace({ file, offset }: Place): string {
  return `${file.path}:${file.position(offset).line}`
}

export const sourceOf = ({ file, offset, length }: Place): string => file.text.slice(offset, offset + length)

export function lineStartsOf(text: string): number[] {
  const starts = [0]
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
  return starts
}

/** How many of the ascending `numbers` are at most `limit`. */
export function countUpTo(numbers: ArrayLike<number>, limit: number): number {
  let low = 0
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >>> 1
    if (numbers[middle]! <= limit) low = middle + 1
    else high = middle
  }
  return low
}
