// How long after saving one page `goo serve` answers with it, against a full `goo build`.
import { spawn } from 'node:child_process'
import { appendFileSync, existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { copyBook } from '../copy-book.js'
import { median, race, timed } from '../measure.js'
import { folderOfText } from '../real-text.js'
import { makeSite, makeTree } from '../sites.js'

const ROUNDS = 7
const PATIENCE_MS = 60_000

export default async function ({ scratch, cli, folders }) {
  const generated = (make, count, posts) => (site) => (make(site, count), posts)
  const books = folders.filter((folder) => existsSync(join(folder, 'SUMMARY.md')))
  const sites = [
    ['1,000 posts', generated(makeSite, 1000, 'posts'), 0.1],
    ['200 pages with `goo:book`', generated(makeTree, 200, 'docs'), 0.15],
    ...books.map((folder) => [
      `${folderOfText(folder).label} with \`goo:book\``,
      (site) => copyBook(folder, site),
      0.15,
    ]),
  ]
  const rows = []
  for (const [number, [name, make, atMost]] of sites.entries()) {
    const { edit, build } = await editsAndBuilds(join(scratch, String(number)), make, cli)
    const measured = `${Math.round(edit)} ms against ${Math.round(build)} ms`
    rows.push({
      name: `An edit to ${name} reaching goo serve, against a full build`,
      measured,
      ratio: edit / build,
      atMost,
    })
  }
  return rows
}

/** `make` writes the site, and gives the folder of its Markdown. */
async function editsAndBuilds(scratch, make, cli) {
  const [built, served] = [join(scratch, 'built'), join(scratch, 'served')]
  make(built)
  const posts = join(served, make(served))
  const fullBuild = () => timed(process.execPath, [cli, 'build'], { cwd: built })
  fullBuild()
  const pages = readdirSync(join(built, 'build'), { recursive: true }).filter((path) => path.endsWith('.html'))
  const editable = pages
    .map((page) => ({ page, post: join(posts, page.replace(/^posts\//, '').replace(/html$/, 'md')) }))
    .filter(({ post }) => existsSync(post))

  const server = spawn(process.execPath, [cli, 'serve', '0'], { cwd: served, stdio: ['ignore', 'pipe', 'ignore'] })
  const builds = []
  const edits = []
  try {
    const url = await urlOf(server)
    for (let round = 0; round < ROUNDS; round++) {
      builds.push(race(1, [{ cwd: built, pages: pages.length, run: fullBuild }])[0].ms)
      const { page, post } = editable[Math.floor((round * editable.length) / ROUNDS)]
      edits.push(await timeEdit(post, new URL(page, url), `Edit number ${round}.`))
    }
  } finally {
    server.kill()
  }
  return { edit: median(edits), build: median(builds) }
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
