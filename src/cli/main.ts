#!/usr/bin/env node
import { tuneEngine } from '../pipeline/tune-engine.ts'
import { printable } from '../source/diagnostic.ts'
import { parseArguments } from './arguments.ts'
import { UsageError } from './command.ts'
import { loadCommand } from './commands.ts'

async function main([name = 'help', ...args]: string[]): Promise<number> {
  if (name === '--version' || name === '-v') {
    console.log(GOO_VERSION)
    return 0
  }
  const isHelpFlag = (arg: string) => arg === '--help' || arg === '-h'
  if (isHelpFlag(name)) return main(['help', ...args])
  if (name !== 'help' && args.some(isHelpFlag)) return main(['help', name])
  const command = await loadCommand(name)
  // A server runs long enough to repay it all.
  if (name !== 'serve') tuneEngine()
  return command.run(parseArguments(command, args))
}

// `goo build | head` closes the pipe early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
}

try {
  process.exitCode = await main(process.argv.slice(2))
} catch (error) {
  if (!(error instanceof UsageError)) throw error
  console.error(`goo: ${printable(error.message)}\nRun \`goo help\` for the commands and their flags.`)
  process.exitCode = 2
}

// A plugin may have left a timer or a socket open. Pipes are written in the background, so they are drained first.
for (const stream of [process.stdout, process.stderr]) await new Promise((drained) => stream.write('', drained))
process.exit()
