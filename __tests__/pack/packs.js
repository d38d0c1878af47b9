import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { goo, makeFolder, NODE, run } from '../support/sites.js'

/** Runs `goo pack` in `cwd`, writing to a folder that holds nothing else. Gives the pack's path. */
export async function pack(cwd, args = [], env = {}) {
  const file = join(makeFolder(), 'site.mjs')
  const { status, stderr } = await goo(['pack', ...args, '--out', file], { cwd, env })
  if (status !== 0) throw new Error(stderr)
  return file
}

export const packFiles = (files, args = [], env = {}) => pack(makeFolder(files), ['--dir', '.', ...args], env)

/** Runs `body` in a Node of its own, given the pack's exports and `args`. Its result comes back through JSON. */
export async function inPack(file, body, ...args) {
  const script = `const pack = await import(${JSON.stringify(pathToFileURL(file))})
    console.log(JSON.stringify(await (${body})(pack, ...${JSON.stringify(args)})))`
  const { stdout, stderr } = await run(NODE, ['--input-type=module', '-e', script])
  if (stderr) throw new Error(stderr)
  return JSON.parse(stdout)
}

export const listOf = (file) => inPack(file, ({ files }) => files.list())
