import { findForeignSyntax } from '../source/foreign-syntax.ts'
import { isHtml } from '../source/paths.ts'
import { type Problems, quote } from '../source/problems.ts'
import { type Place, type SourceFile, sourceOf } from '../source/source-file.ts'
import { proseTest } from './prose.ts'
import type { Node, Run } from './run.ts'
import { costOfName, isInScope, type Scope } from './scope.ts'

const PLACEHOLDER =
  /\$\{ {0,9}((\.?)([\p{L}\p{N}_][\p{L}\p{N}_ -]{0,60}?)?(?:\.[\p{L}\p{N}_.-]{1,200})?(?: {0,9}\| {0,9}[a-z][^{}\n]{0,200}?)?) {0,9}\}/gu

/** Text that looks meant to do something. */
interface Suspect {
  place: Place
  applies(run: Run, scope: Scope): boolean
  warn(problems: Problems): void
}

/** Finds, in the text of one template, syntax that would be published as it is. */
export class StraySyntax {
  private readonly kindsMet = new Set<string>()
  private isProse?: (offset: number) => boolean

  constructor(private readonly file: SourceFile) {}

  /** `text`, made to warn as it is written: only the page shows which names are in scope, or that a partial is in a script. */
  watch(text: Node, inBody: boolean): Node {
    const { place } = text
    const found = [
      ...this.foreignSyntax(place),
      ...this.foreignComments(place),
      ...(inBody ? [] : this.placeholders(place)),
    ]
    if (found.length === 0) return text
    const unjudged = new Set(found)
    return {
      place,
      render(run, scope) {
        run.chargeSite(unjudged.size * (1 + costOfName(scope)), place)
        for (const suspect of unjudged) {
          if (!suspect.applies(run, scope)) continue
          unjudged.delete(suspect)
          run.ifProse(suspect.place.offset - place.offset, () => suspect.warn(run.problems))
        }
        text.render(run, scope)
      },
    }
  }

  /** Outside an action `${name}` is text, for the sake of scripts. */
  private *placeholders(within: Place): Generator<Suspect> {
    for (const { 0: written, 1: expression, 2: dot, 3: key, index } of sourceOf(within).matchAll(PLACEHOLDER)) {
      if (!this.isShown(within.offset + index)) continue
      const place = this.file.at(within.offset + index, written.length)
      const cause = `${quote(written)} is outside any action, so it is written as it is`
      const text = `{{ data ${expression} }}`
      yield {
        place,
        applies: (_, scope) =>
          dot ? scope.loop !== undefined : key !== undefined && isInScope(scope, key.normalize()),
        warn: (problems) => problems.warn('stray-placeholder', place, cause, `Write ${quote(text)}.`, { place, text }),
      }
    }
  }

  private *foreignSyntax(within: Place): Generator<Suspect> {
    const isShown = (offset: number) => this.isShown(within.offset + offset)
    for (const { offset, length, cause, hint } of findForeignSyntax(sourceOf(within), 'template', isShown)) {
      if (this.kindsMet.has(cause)) continue
      this.kindsMet.add(cause)
      const place = this.file.at(within.offset + offset, length)
      yield {
        place,
        applies: (run) => isHtml(run.page.path),
        warn: (problems) => problems.warn('foreign-syntax', place, cause, hint),
      }
    }
  }

  private *foreignComments(within: Place): Generator<Suspect> {
    for (const { 0: written, index } of sourceOf(within).matchAll(/\{%-?\s*comment\s*-?%\}/g)) {
      if (!this.isShown(within.offset + index)) continue
      const place = this.file.at(within.offset + index, written.length)
      const cause = `${quote(written)} hides nothing here, so what follows it is published`
      yield {
        place,
        applies: (run) => isHtml(run.page.path),
        warn: (problems) => problems.warn('unread-draft', place, cause, 'Write `{{ comment … }}` around it.'),
      }
    }
  }

  private isShown(offset: number): boolean {
    return this.file.text[offset - 1] !== '\\' && (this.isProse ??= proseTest(this.file.text))(offset)
  }
}
