import { posix } from 'node:path'
import type { Post } from '../types.ts'

/** The output file of a notebook's download, which lies beside its page and keeps the notebook's own name. */
export const downloadPathOf = ({ file, flatPath }: Post): string =>
  posix.join(posix.dirname(flatPath), posix.basename(file.path))
