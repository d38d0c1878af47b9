import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]
export const seconds = (ms) => `${(ms / 1000).toFixed(ms < 500 ? 3 : 2)} s`
export const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`

/** The row that compares two times. */
export const against = (name, ours, theirs, atMost, note = '') => ({
  name,
  measured: `${seconds(ours.ms)} against ${seconds(theirs.ms)}${note}`,
  ratio: ours.ms / theirs.ms,
  atMost,
})

const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(
  "import{writeSync}from'node:fs';process.on('exit',()=>writeSync(3,String(process.resourceUsage().maxRSS*1024)))",
)}`

/** Runs a whole process. `status` is the exit status that it must have, or 'any'. */
export function timed(program, args, { cwd, env, timeout, status = 0 }) {
  const start = performance.now()
  const result = spawnSync(program, args, {
    cwd,
    env: { ...process.env, NODE_COMPILE_CACHE: undefined, NODE_EXTRA_CA_CERTS: undefined, ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 30,
  })
  const ms = performance.now() - start
  if (status !== 'any' && result.status !== status)
    throw new Error(
      `${program} ${args.at(-1)} in ${cwd} ended with ${result.error ?? result.status}:\n${result.stderr?.slice(0, 2000)}`,
    )
  return { ms, stdout: result.stdout, memory: Number(result.output[3]) }
}

/** As `timed`, for a Node program, with its peak resident memory. */
export const weighed = (args, options) => timed(process.execPath, ['--import', REPORT_MEMORY, ...args], options)

/**
 * The median time of each contender's cold build, taking turns. A contender is `{ cwd, pages, run }`: `run` must leave
 * at least `pages` pages in `cwd`/build.
 */
export function race(rounds, contenders) {
  const runs = contenders.map(() => [])
  for (let round = 0; round < rounds; round++) {
    contenders.forEach(({ cwd, pages, run }, index) => {
      const output = join(cwd, 'build')
      // Moved, not deleted: some file systems are slow to make files just after many were removed.
      if (existsSync(output)) renameSync(output, join(mkdtempSync(join(cwd, '..', 'old-')), 'build'))
      runs[index].push(run())
      const made = readdirSync(output, { recursive: true }).filter((path) => path.endsWith('.html')).length
      if (made < pages) throw new Error(`${cwd} has ${made} pages, not ${pages}`)
    })
  }
  return runs.map((each) => ({
    ms: median(each.map(({ ms }) => ms)),
    memory: Math.max(...each.map(({ memory }) => memory)),
  }))
}
