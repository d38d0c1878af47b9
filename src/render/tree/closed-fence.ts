import { CodeFences } from '../../source/code-fences.ts'
import type { Problems } from '../../source/problems.ts'
import { type Place, type SourceFile, sourceOf } from '../../source/source-file.ts'

/** By line: the fence of the code block that is open after it. */
const openFences = new WeakMap<SourceFile, (string | undefined)[]>()

/** Lines are pasted in as they are, so a fence among them can end the block that the include stands in. */
export function warnOfClosedFence(place: Place, included: Place[], problems: Problems): void {
  const { file } = place
  const texts = included.map(sourceOf).filter((text) => text.includes('```') || text.includes('~~~'))
  if (texts.length === 0) return
  if (!openFences.has(file)) {
    const fences = new CodeFences()
    openFences.set(
      file,
      file.text.split('\n').map((line) => (fences.read(line), fences.open)),
    )
  }
  const open = openFences.get(file)![file.position(place.offset).line - 1]
  if (!open) return
  const fences = new CodeFences()
  fences.read(open)
  if (!texts.some((text) => text.split('\n').some((line) => fences.read(line) === 'closing'))) return
  const hint = `Put a longer fence around the include, such as ${open}${open[0]!.repeat(2)}.`
  problems.warn('lost-text', place, 'The included lines hold a fence that ends this code block early', hint)
}
