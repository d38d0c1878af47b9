import { nearest } from '../source/nearest.ts'
import { quote, type Problems } from '../source/problems.ts'
import { keysOfItems } from './item-keys.ts'
import type { Missing, Scope } from './scope.ts'
import type { Path } from './syntax.ts'

/**
 * A condition may name a key that is missing, so a typo there is no error. But where no item of any loop ever has the
 * key, and they have one that is spelt nearly the same, it earns a warning.
 */
export class OptionalKeys {
  private readonly found = new Set<Path>()
  private readonly missed = new Map<Path, { key: string; among: Set<Set<string>> }>()

  find(path: Path): void {
    this.found.add(path)
  }

  miss(path: Path, { index, holder, othersHaveIt }: Missing, { loop }: Scope): void {
    if (othersHaveIt) return this.find(path)
    if (!loop || (holder && holder !== loop.item) || this.found.has(path)) return
    if (!this.missed.has(path)) this.missed.set(path, { key: path.keys[index]!, among: new Set() })
    const { among } = this.missed.get(path)!
    // Only the author's own data: in what Goo works out, such as a menu, `url` is no typo for `uri`.
    if (among.size < MOST_LISTS && loop.item.place) among.add(keysOfItems(loop.list))
  }

  /** `isOwn` says that the site's author wrote the template. */
  report(problems: Problems, isOwn: (file: string) => boolean): void {
    const tested = new Set([...this.found].map(({ keys, place }) => `${place.file.path}\0${keys.at(-1)}`))
    for (const [path, { key, among }] of this.missed) {
      const file = path.place.file.path
      if (this.found.has(path) || !isOwn(file)) continue
      // A template that tests for both `slide` and `slides` means both.
      const others = [...among].flatMap((keys) => [...keys]).filter((other) => !tested.has(`${file}\0${other}`))
      const near = nearest(key, others)
      if (near === undefined || near.replace(/\d+/g, '') === key.replace(/\d+/g, '')) continue
      const cause = `No item of this loop has ${quote(key)}, so it always counts as missing`
      problems.warn('unknown-key', path.place, cause, `Did you mean ${quote(near)}?`)
    }
  }
}

const MOST_LISTS = 20
