import type { Root } from 'mdast'
import type { Plugin } from 'unified'
import { VFile } from 'vfile'
import { readerOf, referenceProcessor } from './parse/reference.ts'
import { tightenPositions } from './parse/positions.ts'
import type { Document } from './document.ts'
import { RemarkPluginError, type MarkdownProblem, type RemarkExtension, type Span } from './types.ts'

type Message = VFile['messages'][number]
type Point = { line: number; column: number; offset?: number }

/** The site's remark plugins, on one processor, as they would be in any other remark pipeline. */
export class RemarkPlugins {
  /** Set where the plugins change how Markdown is read, so that no other parser will do. */
  readonly parse?: (doc: Document, path: string) => Root
  readonly #processor = referenceProcessor()
  readonly #runningOn = new WeakMap<object, string | undefined>()

  constructor(extensions: RemarkExtension[]) {
    const owners = new Set(extensions.map(({ owner }) => owner))
    const soleOwner = owners.size === 1 ? extensions[0]!.owner : undefined
    const processor = this.#processor
    const runningOn = this.#runningOn
    const syntaxOwners = new Set<string | undefined>()
    let attaching: string | undefined
    let syntax: unknown[] | undefined
    // Stands between two plugins, and so learns whose turn it is, both as they attach and as they run.
    const turnOf = (owner: string | undefined): Plugin => {
      return () => {
        const before = syntax
        syntax = syntaxOf(processor)
        if (before && syntax.some((part, index) => part !== before[index])) syntaxOwners.add(attaching)
        attaching = owner
        return (_tree, file) => void runningOn.set(file, owner)
      }
    }
    try {
      for (const { owner, pluggable } of extensions) processor.use(turnOf((attaching = owner))).use([pluggable])
      processor.use(turnOf(soleOwner)).freeze()
    } catch (error) {
      throw new RemarkPluginError(attaching, error)
    }
    // A plugin may attach further plugins, which come last.
    if (syntaxOf(processor).some((part, index) => part !== syntax![index])) syntaxOwners.add(soleOwner)
    if (syntaxOwners.size === 0) return
    const blamed = syntaxOwners.size === 1 ? [...syntaxOwners][0] : undefined
    this.parse = readerOf(processor, (error) => new RemarkPluginError(blamed, error))
  }

  /** Gives the tree that the plugins leave, and adds their messages to the post's problems. */
  async run(tree: Root, doc: Document, path: string): Promise<Root> {
    tightenPositions(tree, doc)
    const file = new VFile({ value: doc.source, ...(path && { path }) })
    try {
      tree = (await this.#processor.run(tree, file)) as Root
    } catch (error) {
      // `file.fail` throws the message that it has added.
      if (!file.messages.includes(error as Message)) throw new RemarkPluginError(this.#runningOn.get(file), error)
    }
    for (const message of file.messages) doc.problems.push(problemOf(message, doc))
    return tree
  }
}

function syntaxOf(processor: ReturnType<typeof referenceProcessor>): unknown[] {
  const { micromarkExtensions, fromMarkdownExtensions } = processor.data()
  return [processor.parser, micromarkExtensions?.length, fromMarkdownExtensions?.length]
}

function problemOf({ fatal, reason, place, source, ruleId, note, url }: Message, doc: Document): MarkdownProblem {
  const rule = [source, ruleId].filter(Boolean).join(':')
  const origin = rule ? `The remark rule \`${rule}\` reports this` : 'A remark plugin reports this'
  const hint = [note, `${origin}${url ? `; see ${url}` : '.'}`].filter(Boolean).join(' ')
  return { severity: fatal ? 'error' : 'warning', code: 'plugin-message', ...spanAt(place, doc), cause: reason, hint }
}

function spanAt(place: Message['place'], { source, lineStarts }: Document): Span {
  const offsetOf = (point?: Point) => {
    const offset = point?.offset ?? (lineStarts[(point?.line ?? 1) - 1] ?? source.length) + (point?.column ?? 1) - 1
    return Math.min(Math.max(offset, 0), source.length)
  }
  if (!place || !('start' in place)) return { offset: offsetOf(place), length: 0 }
  const offset = offsetOf(place.start)
  return { offset, length: Math.max(0, offsetOf(place.end) - offset) }
}
