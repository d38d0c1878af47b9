import { Failure } from '../failure.ts'
import { listPaths } from '../paths.ts'
import { LIST_NAME } from './list.ts'

/** The version that a run publishes. */
export interface VersionNames {
  name: string
  aliases: string[]
}

const PLAIN_NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._+@-]{0,99}(?<!\.)$/u
const ROOT_FILES = [LIST_NAME, 'index.html', '404.html', 'cname']

/** Fails for names that no branch could take. */
export function checkNames({ name, aliases }: VersionNames, previewDir: string): void {
  const faultOf = (each: string) => {
    if (!PLAIN_NAME.test(each))
      return 'must be one plain folder name, of letters, digits and `. _ + @ -`, such as `2.1`'
    if (ROOT_FILES.includes(each.toLowerCase())) return 'must not be the name of a file beside the versions'
    return each.toLowerCase() === previewDir.split('/')[0]!.toLowerCase()
      ? "must not be the previews' folder"
      : undefined
  }
  const given = [['version', name] as const, ...aliases.map((alias) => ['version-alias', alias] as const)]
  const faults = given.flatMap(([input, each]) => {
    const fault = input === 'version-alias' && each === name ? 'must differ from `version`' : faultOf(each)
    return fault ? `The input \`${input}\` ${fault}. It is ${listPaths([each])}.` : []
  })
  if (faults.length > 0) throw new Failure(faults.join('\n'))
}
