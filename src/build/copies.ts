import type { Build } from './context.ts'

/** Adds the static files, and those that lie beside posts. They stay on disk until they are written. */
export function addCopies({ site, files, outputs }: Build): void {
  for (const copy of site.copies) {
    const trace = (line: number, column: number) => {
      const file = files.peek(copy.source)
      return file?.at(file.offsetOf(line, column))
    }
    if (outputs.claim(copy.path, { kind: 'static', noun: 'the file', place: files.startOf(copy.source), trace })) {
      outputs.files.set(copy.path, copy)
    }
  }
}
