import { quote, type Problems } from './problems.ts'
import { SourceFile } from './source-file.ts'

/** Git LFS keeps a pointer under 1,024 bytes, and its three lines take more than 100. */
export const mayBeLfsPointer = (size: number): boolean => size > 100 && size < 1024

const POINTER =
  /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/

export interface LfsPointer {
  /** The SHA-256 of the file that it stands for. */
  oid: string
  size: number
}

export function readLfsPointer(content: string | Buffer): LfsPointer | undefined {
  const found = mayBeLfsPointer(content.length) && POINTER.exec(content.toString())
  return found ? { oid: found[1]!, size: Number(found[2]) } : undefined
}

/** Warns where the file `name` holds the text that stands in for a file that Git LFS has not fetched. */
export function warnOfLfsPointer(name: string, content: string | Buffer, problems: Problems): void {
  if (!readLfsPointer(content)) return
  problems.warn(
    'lfs-pointer',
    new SourceFile(name, '').at(0),
    `${quote(name)} is a Git LFS pointer, not the file that it stands for`,
    'Give actions/checkout `lfs: true`. Elsewhere, run `git lfs pull`.',
  )
}
