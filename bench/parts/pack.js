// A pack against sirv on the same precompressed site, and the memory that packing a large site takes.
import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { median, megabytes, seconds, timed, weighed } from '../measure.js'

const ROUNDS = 5
const ROUND_MS = 1500
const CONNECTIONS = 16

const SIRV = `import { createServer } from 'node:http'
  import sirv from ${JSON.stringify(import.meta.resolve('sirv'))}
  const server = createServer(sirv('build', { etag: true, gzip: true, brotli: true }))
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/'))`

export default async function ({ scratch, makeSite, cli }) {
  const [small, large] = [join(scratch, 'small'), join(scratch, 'large')]
  await makeSite(small, 100)
  await makeSite(large, 1000)
  return [await speedRow(small, cli), memoryRow(large, cli)]
}

async function speedRow(cwd, cli) {
  appendFileSync(join(cwd, 'site.yaml'), '\nassets: { precompress: [gzip, br] }\n')
  for (const command of ['build', 'pack']) timed(process.execPath, [cli, command], { cwd })
  const paths = readdirSync(join(cwd, 'build'), { recursive: true })
    .filter((path) => path.endsWith('.html'))
    .map((path) => `/${path.replaceAll('\\', '/')}`)
  const servers = [await start(['site.mjs', '0'], cwd), await start(['--input-type=module', '-e', SIRV], cwd)]
  try {
    // The first round warms both up.
    for (let round = 0; round <= ROUNDS; round++) {
      for (const server of servers) server.rates.push(await requestsPerSecond(server.port, paths))
    }
  } finally {
    for (const { child } of servers) child.kill()
  }
  const [pack, sirv] = servers.map(({ rates }) => median(rates.slice(1)))
  return {
    name: "A pack's requests a second, against sirv's",
    measured: `${Math.round(pack)} against ${Math.round(sirv)}`,
    ratio: pack / sirv,
    atLeast: 1.5,
  }
}

async function start(args, cwd) {
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] })
  for await (const text of child.stdout.iterator({ destroyOnReturn: false })) {
    const port = /127\.0\.0\.1:(\d+)/.exec(text)?.[1]
    if (port) return { child, port: Number(port), rates: [] }
  }
  throw new Error(`node ${args[0]} ended without serving`)
}

async function requestsPerSecond(port, paths) {
  const start = performance.now()
  const clients = Array.from({ length: CONNECTIONS }, () => askUntil(start + ROUND_MS, port, paths))
  const answered = (await Promise.all(clients)).reduce((sum, count) => sum + count)
  return answered / ((performance.now() - start) / 1000)
}

/** One request at a time on a bare socket: node:http's client is slower than either server. */
async function askUntil(deadline, port, paths) {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true })
  let answered = 0
  let awaited = 0
  const ask = () => {
    const path = paths[answered % paths.length]
    socket.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip, br\r\n\r\n`)
  }
  socket.on('connect', ask).on('data', (chunk) => {
    if (awaited === 0) {
      const head = chunk.toString('latin1', 0, chunk.indexOf('\r\n\r\n') + 4)
      if (!/^HTTP\/1.1 200 .*content-encoding: br/is.test(head))
        return socket.destroy(new Error(`Wrong reply: ${head}`))
      awaited = head.length + Number(/content-length: (\d+)/i.exec(head)[1])
    }
    if ((awaited -= chunk.length) > 0) return
    answered++
    if (performance.now() < deadline) ask()
    else socket.end()
  })
  await once(socket, 'close')
  return answered
}

/** Beside the posts: one large file that does not compress, and many that do. */
function memoryRow(cwd, cli) {
  mkdirSync(join(cwd, 'media'))
  writeFileSync(join(cwd, 'media/film.mp4'), randomBytes(50e6))
  for (let n = 0; n < 50; n++) writeFileSync(join(cwd, `media/table-${n}.csv`), randomBytes(0.3e6).join().slice(0, 1e6))
  const settings = readFileSync(join(cwd, 'site.yaml'), 'utf8').replace(/^static.*\n/gm, '')
  writeFileSync(join(cwd, 'site.yaml'), `${settings}\nstatic: media\n`)
  const { ms, memory } = weighed([cli, 'pack'], { cwd })
  return {
    name: 'Memory to pack 1,000 posts and 100 MB of files, against 1 GB',
    measured: `${megabytes(memory)}, in ${seconds(ms)}`,
    ratio: memory / 1e9,
    atMost: 1,
  }
}
