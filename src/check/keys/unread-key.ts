import type { Code } from '../../source/codes.ts'

/** What to say of a key of front matter that was meant to do something. */
export interface UnreadKey {
  code: Code
  cause: string
  hint: string
  /** The key of Goo's that can stand in its place. */
  key?: string
}
