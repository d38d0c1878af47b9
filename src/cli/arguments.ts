import { parseArgs } from 'node:util'
import { suggest } from '../source/nearest.ts'
import { UsageError, type Arguments, type Command } from './command.ts'

export function parseArguments(command: Command, args: string[]): Arguments {
  const known = new Map(Object.entries(command.flags))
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
