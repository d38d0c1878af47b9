// A pack as a command.
import { basename } from 'node:path'
import { parseArgs } from 'node:util'
import { DEFAULT_PORT, EVERY_ADDRESS, listen, ListenError, originsOf, parsePort } from '../../serve/http/listen.ts'
import { printable } from '../../source/diagnostic.ts'
import { count } from '../../source/quantities.ts'
import { PackError } from '../pack-error.ts'
import { extract } from './extract.ts'
import type { Pack } from './types.ts'

const OPTIONS = {
  host: { type: 'string' },
  extract: { type: 'string' },
  force: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const

const usage = (name: string) => `Usage:
  node ${name} [port] [--host [ADDRESS]]   Serve the site, on port ${DEFAULT_PORT} by default; without --host, to this machine only
  node ${name} --extract DIR [--force]     Restore the files; without --force, overwriting none`

/** Resolves to the exit status. A server goes on running after that. */
export async function runProgram(pack: Pack, basePath: string, file: string, args: string[]): Promise<number> {
  const name = printable(basename(file))
  let wish: ReturnType<typeof readArguments>
  try {
    wish = readArguments(args)
  } catch (error) {
    console.error(`${name}: ${printable((error as Error).message.split(/\.\s/)[0]!)}.\n${usage(name)}`)
    return 2
  }
  const amount = count(pack.files.list().length, 'file')
  try {
    if (wish.help) {
      console.log(usage(name))
    } else if (wish.extract !== undefined) {
      extract(pack.files, wish.extract, wish.force ?? false)
      console.log(`Extracted ${amount} into ${printable(wish.extract)}.`)
    } else {
      const urls = originsOf(await listen(pack.handler, wish)).map((origin) => origin + basePath)
      console.log(`Serving ${amount} at ${urls.join(' and ')}\nPress Ctrl+C to stop.`)
    }
    return 0
  } catch (error) {
    if (!(error instanceof PackError || error instanceof ListenError)) throw error
    console.error(`${name}: ${error.message}`)
    return 1
  }
}

function readArguments(given: string[]) {
  // --host may stand alone, also before a port.
  const args = given.map((arg, i) =>
    arg === '--host' && /^(?:-|\d*$)/.test(given[i + 1] ?? '') ? `--host=${EVERY_ADDRESS}` : arg,
  )
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const [portText = String(DEFAULT_PORT), extra] = positionals
  const port = parsePort(portText)
  if (port === undefined) throw new Error(`A port is a number from 0 to 65535, not \`${portText}\``)
  if (extra !== undefined) throw new Error(`\`${extra}\` is one argument too many`)
  if (values.extract === '' || values.host === '') throw new Error('A flag has an empty value')
  if (values.extract === undefined && values.force) throw new Error('--force goes with --extract')
  if (values.extract !== undefined && (values.host || positionals.length > 0)) {
    throw new Error('--extract starts no server, so it takes no port and no --host')
  }
  return { ...values, port }
}
