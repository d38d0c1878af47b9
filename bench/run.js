// npm run bench [-- PART…]: runs bench/parts, and fails if a target is missed. docs/performance.md has the method.
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { makeSite } from './sites.js'

const all = readdirSync(new URL('parts', import.meta.url)).map((file) => file.replace(/\.js$/, ''))
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all
const unknown = chosen.find((name) => !all.includes(name))
if (unknown) {
  console.error(`There is no part ${unknown}. The parts are: ${all.join(', ')}.`)
  process.exit(2)
}

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`)
console.log('| What | Measured | Ratio | Target | |\n| --- | --- | --- | --- | --- |')

// Deleting a large site keeps the disk busy for a while, so nothing is deleted until the last part is done.
const root = realpathSync(mkdtempSync(join(tmpdir(), 'goo-bench-')))
try {
  for (const name of chosen) {
    const { default: measure } = await import(`./parts/${name}.js`)
    for (const row of await measure({ scratch: mkdtempSync(join(root, name)), makeSite, cli })) print(row)
  }
} finally {
  rmSync(root, { recursive: true, force: true })
}

function print({ name, measured, ratio, atMost, atLeast }) {
  const isMet = atMost === undefined ? ratio >= atLeast : ratio <= atMost
  const target = atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`
  console.log(`| ${name} | ${measured} | ${ratio.toFixed(2)} | ${target} | ${isMet ? 'met' : 'MISSED'} |`)
  if (!isMet) process.exitCode = 1
}
