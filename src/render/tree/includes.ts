import { dirname, resolve } from 'node:path'
import type { Include, IncludeSyntax, Insertion } from '../../markdown/dialects/types.ts'
import { admitIncluded } from '../../site/included.ts'
import type { Post } from '../../site/types.ts'
import type { VisibilityOptions } from '../../site/visibility.ts'
import { LIMITS } from '../../source/limits.ts'
import { withoutGuess } from '../../source/locator.ts'
import type { Problems } from '../../source/problems.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { type Place, type SourceFile, sourceOf, describePlace } from '../../source/source-file.ts'
import { Spliced, bodyOf } from '../posts/spliced.ts'
import { chooseLines } from './choose-lines.ts'
import { warnOfClosedFence } from './closed-fence.ts'

/** What can stand before an include on its line and must go before each included line too: quote marks and indentation. */
const MARGIN = /^[\s>]*(?:(?:[-*+]|\d+[.)])\s+)?$/
// Finding a file costs about as much as reading this many characters.
const LOOK_UP = 10_000
const CHARACTERS_A_STEP = 10

/** The folders that a path may start at, from the site's root. */
type Roots = Record<NonNullable<Include['from']>, string>

/** A post's Markdown, with its dialect's includes filled in. Past a limit it is empty. */
export function withIncludes(
  post: Post,
  files: SiteFiles,
  options: VisibilityOptions,
  syntaxes: IncludeSyntax[],
  roots: Roots,
  insertion?: Insertion,
): Spliced {
  const includer = new Includer(files, options, syntaxes, roots)
  return includer.expandPost(bodyOf(post), insertion) ? includer.out : new Spliced().add(post.file.at(0))
}

/** How included lines are written. */
interface Context {
  margin: string
  /** The includes that led here. */
  chain: Place[]
  /** How much indentation each line loses. */
  dedent?: number
}

class Includer {
  readonly out = new Spliced()
  private read = 0
  private readonly bodyStarts = new Map<SourceFile, number>()

  constructor(
    private readonly files: SiteFiles,
    private readonly options: VisibilityOptions,
    private readonly syntaxes: IncludeSyntax[],
    private readonly roots: Roots,
  ) {}

  expandPost(body: Place, { at, parts }: Insertion = { at: 0, parts: [] }): boolean {
    const [context, end] = [{ margin: '', chain: [] }, body.file.at(body.offset + body.length)]
    const append = (syntax: IncludeSyntax) =>
      (syntax.appended ?? []).every((each) => this.include({ ...each, before: '\n' }, true, syntax, end, context))
    if (at > 0) this.out.add(body.file.at(body.offset, at))
    for (const [place, markdown] of parts) this.out.add(place, markdown)
    return this.expand(body.file.at(body.offset + at, body.length - at), context) && this.syntaxes.every(append)
  }

  private expand(part: Place, context: Context, syntaxes = this.syntaxes): boolean {
    const { file, offset, length } = part
    const found = syntaxes
      .filter(({ trigger = '' }) => sourceOf(part).includes(trigger))
      .flatMap((syntax) => [...sourceOf(part).matchAll(syntax.pattern)].map((match) => ({ syntax, match })))
    let copied = 0
    for (const { syntax, match } of found.sort((a, b) => a.match.index - b.match.index)) {
      const includes = match.index < copied ? undefined : syntax.read(match)
      if (includes === undefined) continue
      this.copy(file.at(offset + copied, match.index - copied), context)
      copied = match.index + match[0].length
      const place = file.at(offset + match.index, match[0].length)
      if (typeof includes === 'string') this.out.add(place, includes)
      else if (!includes.every((each, index) => this.include(each, index > 0, syntax, place, context))) return false
    }
    this.copy(file.at(offset + copied, length - copied), context)
    return context.chain.length === 0 || this.affords(length * 2, context.chain)
  }

  private include(include: Include, isLater: boolean, syntax: IncludeSyntax, place: Place, outer: Context): boolean {
    const { files } = this
    const chain = [...outer.chain, place]
    if (!isSound(chain, files.problems) || !this.affords(LOOK_UP, chain)) return false
    const { column } = place.file.position(place.offset)
    const before = column > 1000 ? '…' : place.file.text.slice(place.offset - column + 1, place.offset)
    const file = this.open(include, syntax, place, before)
    if (!file) return true
    if (!this.bodyStarts.has(file)) {
      const start = admitIncluded(file, { text: include.path, place }, this.options, files.problems)
      if (start === undefined) return true
      if (!this.affords(file.text.length / 10, chain)) return false
      this.bodyStarts.set(file, start)
    }
    const parts = chooseLines(file, this.bodyStarts.get(file)!, include, place, files.problems) ?? []
    warnOfClosedFence(place, parts, files.problems)

    const own = MARGIN.test(before) ? before.slice(outer.dedent).replace(/[^\s>]/g, ' ') : ''
    const context = { margin: outer.margin + own, chain, dedent: include.dedents ? sharedIndent(parts) : 0 }
    const write = (text = '') => text && this.out.add(place, text.replaceAll('\n', `\n${context.margin}`))
    write((isLater ? '\n' : '') + (include.before ?? ''))
    for (const part of parts) {
      if (part !== parts[0]) write('\n')
      if (!this.expand(part, context, include.isVerbatim ? [] : this.syntaxes)) return false
    }
    write(include.after)
    return true
  }

  /** `before` is what stands before the include on its line. */
  private open(
    { path: name, bases, from, isOptional }: Include,
    { hint }: IncludeSyntax,
    place: Place,
    before: string,
  ) {
    const { files } = this
    if (/^https?:\/\//i.test(name)) {
      const cause = 'This includes a URL, and a build fetches nothing'
      return void files.problems.warn(
        'bad-include',
        place,
        cause,
        'Save the text as a file of the site, and include that.',
      )
    }
    const folders = (from ? [this.roots[from]] : bases)?.map((base) => resolve(files.root, base)) ?? [
      dirname(resolve(files.root, place.file.path)),
    ]
    const path = files.look(name, 'file', folders)
    if (typeof path === 'string') return files.admits(path, { text: name, place }) ? files.read(path) : undefined
    const miss = { ...withoutGuess(path), hint: path.hint.startsWith('Create') ? hint : path.hint }
    if (miss.code !== 'missing-file') return files.report(miss, place)
    // In a code span, one that names no file only speaks of includes.
    if ((before.match(/`+/g)?.length ?? 0) % 2 === 1) return void this.out.add(place)
    return isOptional ? void files.problems.warn(miss.code, place, miss.cause, miss.hint) : files.report(miss, place)
  }

  private copy(part: Place, { margin, dedent }: Context): void {
    if (margin === '' && !dedent) return void this.out.add(part)
    const { file } = part
    let at = part.offset
    for (const line of sourceOf(part).split(/(?<=\n)/)) {
      if (this.out.text.length > LIMITS.sourceBytes) return
      const cut = dedent && (file.text[at - 1] ?? '\n') === '\n' ? Math.min(dedent, /^[ \t]*/.exec(line)![0].length) : 0
      this.out.add(file.at(at + cut, line.length - cut), line.slice(cut) + (line.endsWith('\n') ? margin : ''))
      at += line.length
    }
  }

  private affords(characters: number, [first]: Place[]): boolean {
    const { budget, problems } = this.files
    budget.work(characters / CHARACTERS_A_STEP, first!)
    if ((this.read += characters) <= LIMITS.includeWork && this.out.text.length <= LIMITS.sourceBytes) return true
    const cause = `With its includes, this post passes ${LIMITS.sourceBytes / 2 ** 20} MiB, or has too many of them`
    return problems.error('too-large', first!, cause, 'Include less, or split the post.') ?? false
  }
}

function sharedIndent(parts: Place[]): number {
  const indents = parts.flatMap((part) => sourceOf(part).match(/^[ \t]*(?=\S)/gm) ?? [])
  return indents.reduce((least, { length }) => Math.min(least, length), indents[0]?.length ?? 0)
}

function isSound(chain: Place[], problems: Problems): boolean {
  const last = chain.at(-1)!
  const again = chain.findIndex(({ file, offset }) => file === last.file && offset === last.offset)
  if (again < chain.length - 1) {
    const cause = `This include leads back to itself: ${chain.slice(again).map(describePlace).join(' → ')}`
    return problems.error('bad-include', last, cause, 'Remove one of them.') ?? false
  }
  if (chain.length <= LIMITS.includeDepth) return true
  return (
    problems.error('too-deep', last, `Includes nest more than ${LIMITS.includeDepth} deep`, 'Flatten them.') ?? false
  )
}
