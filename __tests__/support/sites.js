// Small sites in temporary folders, and the bundled CLI to build them with.
import { spawn } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = join(PROJECT, 'dist/cli.js')

/** The Node that runs the bundle. CI sets it to try another version. */
export const NODE = process.env.GOO_TEST_NODE || process.execPath

const folders = []
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })))

/** A new folder that holds `files` (path → text or bytes) and goes when the test file ends. */
export function makeFolder(files = {}) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'goo-test-')))
  folders.push(folder)
  writeFiles(folder, files)
  return folder
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

/** The same files, inside the folder `name`. */
export const inFolder = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${name}/${path}`, content]))

/** Every file under a folder but a build's record of them: path → text, or bytes with the encoding `null`. */
export function readFiles(folder, encoding = 'utf8') {
  const paths = readdirSync(folder, { recursive: true }).filter(
    (path) => basename(path) !== '.goo-output.json' && statSync(join(folder, path)).isFile(),
  )
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), encoding)]),
  )
}

/** Runs a program to its end. */
export function run(program, args, { env, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { ...process.env, ...env },
      ...options,
    })
    const text = { stdout: '', stderr: '' }
    for (const name of Object.keys(text)) child[name].setEncoding('utf8').on('data', (chunk) => (text[name] += chunk))
    child.on('error', reject).on('close', (status) => resolve({ status, ...text }))
  })
}

export const goo = (args, options) => run(NODE, [CLI, ...args], options)

/** For tests of links, pipes and file names that Windows does not have. */
export const testOnPosix = process.platform === 'win32' ? test.skip : test
export const testOnLinux = process.platform === 'linux' ? test : test.skip
