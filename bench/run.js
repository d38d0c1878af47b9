// npm run bench [-- PART… FOLDER… --beside CLI]: runs bench/parts, and fails if a target is missed. docs/performance.md has the method.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { format } from 'prettier'
import { missing, runnersNode } from './peers.js'
import { makeSite } from './sites.js'

const FIRST = ['text', 'book', 'build', 'growth', 'limits']
const files = readdirSync(new URL('parts', import.meta.url))
const all = [...new Set([...FIRST, ...files.map((file) => file.replace(/\.js$/, ''))])]
const { positionals: args, values } = parseArgs({ allowPositionals: true, options: { beside: { type: 'string' } } })
const chosen = args.filter((name) => all.includes(name))
// npm runs a script in the project's folder, wherever it was typed.
const absolute = (path) => resolve(process.env.INIT_CWD ?? '', path)
const folders = args.filter((name) => !all.includes(name)).map(absolute)
const beside = values.beside && absolute(values.beside)
const unknown = folders.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
if (unknown) {
  console.error(`${unknown} is neither a folder nor a part. The parts are: ${all.join(', ')}.`)
  process.exit(2)
}

const node = runnersNode()
if (node !== process.execPath) process.exit(spawnSync(node, process.argv.slice(1), { stdio: 'inherit' }).status ?? 1)

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
const lines = []
// Deleting a large site keeps the disk busy for a while, so nothing is deleted until the last part is done.
const root = realpathSync(mkdtempSync(join(tmpdir(), 'goo-bench-')))
try {
  for (const name of chosen.length > 0 ? chosen : all) {
    console.error(`Measuring ${name}`)
    try {
      const { default: measure } = await import(`./parts/${name}.js`)
      lines.push(
        ...(await measure({ scratch: mkdtempSync(join(root, name)), makeSite, cli, beside, folders })).map(lineOf),
      )
    } catch (error) {
      console.error(error)
      lines.push(lineOf({ name: `The part ${name}`, measured: 'failed', ratio: NaN, atMost: 1 }))
    }
  }
} finally {
  rmSync(root, { recursive: true, force: true })
}
console.log(`\n${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`)
const table = ['| what | measured | ratio | target |', '| - | - | - | - |', ...lines].join('\n')
console.log(await format(table, { parser: 'markdown' }))
for (const peer of missing) console.log(`Could not find or install ${peer}.`)
if (missing.size > 0) process.exitCode = 1

function lineOf({ name, measured, ratio, atMost, atLeast }) {
  const isMet = atMost === undefined ? ratio >= atLeast : ratio <= atMost
  const target = atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`
  if (!isMet) process.exitCode = 1
  return `| ${name} | ${measured} | ${ratio.toFixed(2)} | ${target}${isMet ? '' : ', missed'} |`
}
