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
    const index = lastAtOrBefore(starts.length, (i) => starts[i]!, inside)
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
    if (this.lineStarts) return this.lineStarts
    const starts = [0]
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1)
    return (this.lineStarts = starts)
  }
}

/** A stretch of a source file. */
export interface Place {
  file: SourceFile
  offset: number
  length: number
}

/** `path:line`, for a message that names a second place. */
export function describePlace({ file, offset }: Place): string {
  return `${file.path}:${file.position(offset).line}`
}

/** Binary search: the last of `count` rising keys that is not above `target`, or 0. */
export function lastAtOrBefore(count: number, keyAt: (index: number) => number, target: number): number {
  let low = 0
  let high = count - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (keyAt(middle) <= target) low = middle
    else high = middle - 1
  }
  return low
}
