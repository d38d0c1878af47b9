import type { Copy } from '../site/types.ts'
import { mayBeLfsPointer, warnOfLfsPointer } from '../source/lfs.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { Outputs } from './outputs.ts'

/** Adds the static files, and those that lie beside posts. They stay on disk until they are written. */
export function addCopies(copies: Copy[], files: SiteFiles, outputs: Outputs): void {
  for (const copy of copies) {
    const trace = (line: number, column: number) => {
      const file = files.peek(copy.source)
      return file?.at(file.offsetOf(line, column))
    }
    if (outputs.claim(copy.path, { kind: 'static', noun: 'the file', place: files.startOf(copy.source), trace })) {
      outputs.files.set(copy.path, copy)
      if (mayBeLfsPointer(copy.size))
        warnOfLfsPointer(files.nameOf(copy.source), files.peek(copy.source)?.text ?? '', files.problems)
    }
  }
}
