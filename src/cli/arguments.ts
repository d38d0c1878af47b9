import { existsSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { suggest } from '../source/nearest.ts'
import { UsageError, type Arguments, type Command } from './command.ts'

export function parseArguments(command: Command, typed: string[]): Arguments {
  const known = new Map(Object.entries(command.flags))
  const args = typed.map((arg, index) => {
    const bare = arg.startsWith('--') ? known.get(arg.slice(2))?.bare : undefined
    return bare !== undefined && !couldBeValue(typed[index + 1]) ? `${arg}=${bare}` : arg
  })
  const options = Object.fromEntries(
    [...known].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  )
  const { tokens, positionals } = parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true })
  const given = new Map<string, string[]>()
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const flag = known.get(token.name)
    if (!flag) {
      const names = [...known.keys()].map((name) => `--${name}`)
      throw new UsageError(`There is no flag ${token.rawName}. ${suggest(token.rawName, names, '')}`.trim())
    }
    const lacksValue = !token.value || (!token.inlineValue && token.value.startsWith('--'))
    if (flag.value && lacksValue) throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${flag.value}`)
    if (!flag.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`)
    given.set(token.name, [...(given.get(token.name) ?? []), token.value ?? ''])
  }
  const extra = positionals[command.maxPositionals]
  if (extra !== undefined) throw new UsageError(`\`${extra}\` is one argument too many.`)
  return {
    positionals,
    has: (flag) => given.has(flag),
    value: (flag) => given.get(flag)?.at(-1),
    values: (flag) => given.get(flag) ?? [],
  }
}

/** After a flag that needs no value, another flag, a port or a file is an argument of its own. */
function couldBeValue(arg: string | undefined): boolean {
  return arg !== undefined && !/^(-|\d+$)/.test(arg) && !existsSync(arg)
}
