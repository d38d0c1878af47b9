import { statSync } from 'node:fs'
import type { Server } from 'node:http'
import { findOutput } from '../pipeline/find-output.ts'
import { openSite } from '../pipeline/open-site.ts'
import type { BuildOptions, BuildResult } from '../pipeline/types.ts'
import { DEFAULT_PORT, EVERY_ADDRESS, ListenError, originsOf, parsePort, type Address } from '../serve/http/listen.ts'
import { printable } from '../source/diagnostic.ts'
import { SITE_FLAGS, siteOptions } from './build-flags.ts'
import { UsageError, type Arguments, type Command } from './command.ts'
import { ServeLog } from './serve-log.ts'
import { fail, printDiagnostics, shownPath } from './terminal.ts'

const LOOKS_LIKE_PORT = /^:?\d+$/
const LOOKS_LIKE_SITE = /\.(?:ya?ml|json|toml)$|[/\\]|^\.+$/i

export const command: Command = {
  usage: '[site.yaml] [port]',
  summary: `Serve the site on port ${DEFAULT_PORT}, rebuilding and reloading as you edit`,
  flags: {
    nobuild: { help: 'Serve the output folder as it is' },
    host: { value: '[ADDRESS]', bare: EVERY_ADDRESS, help: 'Let other machines in, on one address or on all' },
    ...SITE_FLAGS,
  },
  maxPositionals: 2,
  async run(args) {
    const { config, address } = readArguments(args)
    const options = await siteOptions(args, config)
    try {
      return await (args.has('nobuild') ? serveOutput : serveLive)(options, address)
    } catch (error) {
      if (!(error instanceof ListenError)) throw error
      return fail(error.message)
    }
  },
}

function readArguments(args: Arguments): { config: string; address: Address } {
  const words = [...args.positionals]
  let host = args.value('host')
  // In `--host 8080` and `--host site.yaml`, the flag stands alone.
  if (host !== undefined && (LOOKS_LIKE_PORT.test(host) || LOOKS_LIKE_SITE.test(host))) {
    words.push(host)
    host = EVERY_ADDRESS
  }
  const portAt = words.findLastIndex((word) => LOOKS_LIKE_PORT.test(word))
  const [portText = String(DEFAULT_PORT)] = words.splice(portAt < 0 ? 1 : portAt, 1)
  const port = parsePort(portText.replace(/^:/, ''))
  if (port === undefined) throw new UsageError(`A port is a number from 0 to 65535, not \`${portText}\`.`)
  if (words.length > 1) throw new UsageError(`\`${words[1]}\` is one argument too many.`)
  return { config: words[0] ?? '.', address: { port, host } }
}

async function serveLive(options: BuildOptions, address: Address): Promise<number> {
  // Any other fault can be mended while the server runs, but this one is a wrong folder or a mistyped name.
  if (openSite(options).config === undefined) return failToRead(await findOutput(options))
  const { serveSite } = await import('../serve/serve-site.ts')
  const log = new ServeLog()
  process.on('uncaughtException', (error) => log.strayError(error))
  const server = await serveSite(options, address, log)
  return announce(server, 'the site', log.basePath)
}

async function serveOutput(options: BuildOptions, address: Address): Promise<number> {
  const { serveFolder } = await import('../serve/serve-folder.ts')
  const located = await findOutput(options)
  if (!located.ok) return failToRead(located)
  const name = printable(shownPath(located.outputDir))
  if (!statSync(located.outputDir, { throwIfNoEntry: false })?.isDirectory()) {
    return fail(`There is no output folder \`${name}\`. Run \`goo build\` first, or leave out --nobuild.`)
  }
  return announce(await serveFolder(located.outputDir, located.basePath, address), name, located.basePath)
}

/** The server runs until the process is stopped. */
function announce(server: Server, what: string, basePath: string): Promise<number> {
  const urls = originsOf(server).map((origin) => origin + basePath)
  console.log(`Serving ${what} at ${urls.join(' and ')}\nPress Ctrl+C to stop.`)
  return new Promise((resolve) => server.on('close', () => resolve(0)))
}

function failToRead(located: Pick<BuildResult, 'diagnostics' | 'root'>): number {
  printDiagnostics(located)
  return fail("The site's settings could not be read, so there is nothing to serve.")
}
