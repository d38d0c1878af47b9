import picomatch from 'picomatch'
import { CODE, listOf } from './script.ts'

/** Another tool's globs of the pages to take and to leave, as a collection's `exclude`. `names` are the pages there now. */
export function exclusions(include: unknown, exclude: unknown, names: string[]) {
  const [taken, left] = [include, exclude].map((globs) => listOf(globs).filter((glob) => typeof glob === 'string'))
  const hasCode = [include, exclude].some((globs) => listOf(globs).includes(CODE))
  // These mean in .gitignore what they mean as globs. For the others, the files that they match today are listed.
  const patterns = left!.filter((glob) => !/[{}()!]/.test(glob)).map((glob) => glob.replace(/^(\.?\/)?(?!\*\*\/)/, '/'))
  const isTaken = taken!.length > 0 && !listOf(include).includes(CODE) ? picomatch(taken!) : () => true
  const isMatchedToday = picomatch(left!.filter((glob) => /[{}()!]/.test(glob)))
  const files = names.filter((name) => !isTaken(name) || isMatchedToday(name))
  const isLeft = picomatch(left!)
  const lines = [...patterns, ...files.map((name) => `/${name.replace(/[\\*?[]/g, '\\$&')}`)]
  return {
    exclude: lines.length > 0 ? lines : undefined,
    kept: names.filter((name) => isTaken(name) && !isLeft(name)),
    hasCode,
  }
}

export const hidingNote = (setting: string) =>
  `${setting} is code, which Goo could not read, so the pages that it hides would be published. List them under \`exclude\`.`
