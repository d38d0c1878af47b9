import { StringDecoder } from 'node:string_decoder'
import * as core from '@actions/core'
import { Failure, messageOf } from '../publish/failure.ts'
import type { Log } from '../publish/types.ts'
import { printable } from '../source/diagnostic.ts'
import { redact } from './secrets.ts'

let warnings = 0
let isOwnOutput = false

/**
 * Text that the runner takes for text. It reads `::command` after any leading space and `##[command]` anywhere in a
 * line, and its string comparisons may pass over invisible characters.
 */
export function inert(text: string): string {
  const inertLine = (line: string) =>
    line
      .split('\t')
      .map(printable)
      .join('\t')
      .replace(/^(?=[\s\p{Cf}]*:)/u, '| ')
      .replace(/(#\p{Cf}*#\p{Cf}*)\[/gu, '$1 [')
  return redact(text).split(/\r?\n/).map(inertLine).join('\n')
}

export const log: Log = {
  info: (message) => print(core.info, message),
  warning(message) {
    warnings++
    print(core.warning, message)
  },
}

/** The Action's own commands get past `withInertOutput`. */
function print(command: (message: string) => void, message: string): void {
  isOwnOutput = true
  command(inert(message))
  isOwnOutput = false
}

/** How many of the step's warning annotations `log` has used up. */
export const warningsLogged = () => warnings

export function fail(message: string): void {
  print(core.setFailed, message)
}

/** The message for an error that ends the run. An unforeseen one leaves its stack in the debug log. */
export function reportCrash(error: unknown): string {
  if (error instanceof Failure) return error.message
  if (core.isDebug() && error instanceof Error) print(core.debug, error.stack ?? '')
  return `The Action stopped unexpectedly: ${messageOf(error)}\nRun the job again with debug logging to see where.`
}

/** Makes all that is printed during `work` inert, since a plugin may log a site's text. */
export async function withInertOutput<T>(work: () => Promise<T>): Promise<T> {
  const releases = [process.stdout, process.stderr].map(filterLines)
  try {
    return await work()
  } finally {
    for (const release of releases) release()
  }
}

/** Passes on whole lines only, so that no command is put together from pieces. Gives the function that ends it. */
function filterLines(stream: NodeJS.WriteStream): () => void {
  const write = stream.write.bind(stream)
  const decoder = new StringDecoder()
  let pending = ''
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    if (isOwnOutput) return write(chunk)
    pending += typeof chunk === 'string' ? chunk : decoder.write(chunk)
    const end = pending.lastIndexOf('\n') + 1
    const lines = inert(pending.slice(0, end))
    pending = pending.slice(end)
    return write(lines, rest.find((argument) => typeof argument === 'function') as () => void)
  }
  return () => {
    stream.write = write
    if (pending) write(`${inert(pending)}\n`)
  }
}
