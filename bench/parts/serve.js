// How long after saving one post of 1,000 `goo serve` answers with it, against a full `goo build`.
import { spawn } from 'node:child_process'
import { appendFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { median, race, timed } from '../measure.js'

const POSTS = 1000
const ROUNDS = 7
const PATIENCE_MS = 60_000

export default async function ({ scratch, makeSite, cli }) {
  const [built, served] = [join(scratch, 'built'), join(scratch, 'served')]
  for (const folder of [built, served]) await makeSite(folder, POSTS)
  const server = spawn(process.execPath, [cli, 'serve', '0'], { cwd: served, stdio: ['ignore', 'pipe', 'ignore'] })
  const fullBuild = () => timed(process.execPath, [cli, 'build'], { cwd: built })
  const builds = []
  const edits = []
  try {
    const url = await urlOf(server)
    for (let round = 1; round <= ROUNDS; round++) {
      builds.push(race(1, [{ cwd: built, pages: POSTS, run: fullBuild }])[0].ms)
      const name = `note-${round * 100}`
      const page = readdirSync(join(built, 'build'), { recursive: true }).find((path) => path.endsWith(`${name}.html`))
      edits.push(await timeEdit(join(served, `posts/${name}.md`), new URL(page, url), `Edit number ${round}.`))
    }
  } finally {
    server.kill()
  }
  const [edit, build] = [median(edits), median(builds)]
  return [
    {
      name: 'An edit to one post of 1,000 reaching goo serve, against a full build',
      measured: `${Math.round(edit)} ms against ${Math.round(build)} ms`,
      ratio: edit / build,
      atMost: 0.1,
    },
  ]
}

async function urlOf(server) {
  for await (const text of server.stdout.iterator({ destroyOnReturn: false })) {
    const url = /http:\S+/.exec(text)?.[0]
    if (url) return url
  }
  throw new Error('goo serve ended without serving')
}

async function timeEdit(post, url, sentence) {
  // A kept connection could time out unnoticed while a build blocks this process.
  const isServed = async () =>
    (await (await fetch(url, { headers: { connection: 'close' } })).text()).includes(sentence)
  if (await isServed()) throw new Error(`${url} holds the edit before it is made`)
  const start = performance.now()
  appendFileSync(post, `\n${sentence}\n`)
  while (!(await isServed())) {
    if (performance.now() - start > PATIENCE_MS) throw new Error(`The edit never reached ${url}`)
    await sleep(5)
  }
  return performance.now() - start
}
