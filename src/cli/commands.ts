import { suggest } from '../source/nearest.ts'
import { UsageError, type Command } from './command.ts'

type Load = () => Promise<{ command: Command }>

const COMMANDS: Map<string, Load> = new Map<string, Load>([
  ['build', () => import('./build.ts')],
  ['check', () => import('./check.ts')],
  ['diff', () => import('./diff.ts')],
  ['serve', () => import('./serve.ts')],
  ['pack', () => import('./pack.ts')],
  ['init', () => import('./init/command.ts')],
  ['theme', () => import('./theme.ts')],
  ['help', async () => ({ command: (await import('./help.ts')).helpCommand([...COMMANDS.keys()], loadCommand) })],
])

export async function loadCommand(name: string): Promise<Command> {
  const load = COMMANDS.get(name)
  if (!load) throw new UsageError(`There is no command \`${name}\`. ${suggest(name, COMMANDS.keys(), '')}`.trim())
  return (await load()).command
}
