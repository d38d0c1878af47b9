import { isUtf8 } from 'node:buffer'
import picomatch from 'picomatch'
import { bytesOf } from '../output/file-bytes.ts'
import type { Outputs } from '../output/outputs.ts'
import { outputPath } from '../site/routes.ts'
import { decodeText } from '../source/decode.ts'
import { Problems } from '../source/problems.ts'
import type { Place } from '../source/source-file.ts'
import type { BuiltFile, Content, Output } from './types.ts'

/** The output files as one plugin sees them. `plugin` is its file, and absent for one of our own. */
export class OutputView implements Output {
  /** Warnings whose place is still being traced. */
  readonly warnings: Promise<void>[] = []

  constructor(
    private readonly outputs: Outputs,
    private readonly settingsPlace: Place,
    private readonly plugin?: Place,
  ) {}

  readonly list = (globs?: string | string[]): string[] => {
    const paths = [...this.outputs.files.keys()].sort()
    if (globs === undefined) return paths
    const all = [globs].flat()
    const ignore = all.filter((glob) => /^!(?!\()/.test(glob)).map((glob) => fromRoot(glob.slice(1)))
    const wanted = all.filter((glob) => !/^!(?!\()/.test(glob)).map(fromRoot)
    const matches = picomatch(wanted.length === 0 && ignore.length > 0 ? '**' : wanted, { dot: true, ignore })
    return paths.filter((path) => matches(path))
  }

  readonly has = (path: string): boolean => this.outputs.has(fromRoot(path))

  readonly read = (path: string): BuiltFile => {
    const { outputs } = this
    const file = outputs.files.get(fromRoot(path))
    if (!file) throw new Error(`There is no output file ${path}`)
    const claim = outputs.claims.get(file.path)!
    let bytes: Buffer | undefined
    const content = 'content' in file ? file.content : undefined
    let text = typeof content === 'string' ? content : undefined
    return {
      path: file.path,
      // A page that a plugin has turned into bytes may no longer be UTF-8.
      kind: claim.kind === 'page' && text === undefined ? 'added' : claim.kind,
      get bytes() {
        return (bytes ??= bytesOf(file))
      },
      get text() {
        return (text ??= textOf((bytes ??= bytesOf(file))))
      },
      warn: (message, { line = 1, column = 1, code = 'plugin-message', hint = '' } = {}) => {
        const report = (place = claim.place) =>
          outputs.problems.add({
            severity: 'warning',
            code: String(code),
            place,
            cause: String(message),
            hint: String(hint),
          })
        this.warnings.push(Promise.resolve(claim.trace?.(line, column)).then(report))
      },
    }
  }

  readonly add = (typed: string, content: Content, { immutable }: { immutable?: boolean } = {}): void => {
    const { outputs } = this
    if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
      throw new TypeError(
        `The content of ${typed} must be a string or a Uint8Array, not ${content === null ? 'null' : typeof content}`,
      )
    }
    const place = this.plugin ?? this.settingsPlace
    const refusals = new Problems()
    const path = outputs.claims.has(typed) ? typed : outputPath({ text: typed, place }, refusals)
    if (!path) throw new Error(refusals.list()[0]?.cause ?? 'An output file needs a path')
    if (outputs.claims.has(path) || outputs.claim(path, { kind: 'added', noun: 'the plugin', place })) {
      outputs.claims.get(path)!.plugin ??= this.plugin
      outputs.put({ path, content, immutable: immutable ?? outputs.files.get(path)?.immutable })
    }
  }

  readonly remove = (path: string): void => this.outputs.remove(fromRoot(path))
}

const fromRoot = (path: string) => path.replace(/^\.?\//, '')

/** UTF-8 stays exactly as it is, line ends too. */
function textOf(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString() : decodeText(bytes).text
}
