// Servers under test, and an HTTP client that sends and returns exactly what it is given.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { CLI, NODE } from './sites.js'

const stoppers = []
const stopFrom = (first) => Promise.all(stoppers.splice(first).map((stop) => stop()))
let startedEarlier = 0
beforeEach(() => void (startedEarlier = stoppers.length))
afterEach(() => stopFrom(startedEarlier))
afterAll(() => stopFrom(0))

/** Runs Node until it prints a URL. `output()` is all that it has printed so far. It stops when its test ends. */
export async function startNode(args, options = {}) {
  const child = spawn(NODE, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options })
  const closed = once(child, 'close')
  const stop = () => (child.kill(), closed)
  stoppers.push(stop)
  let output = ''
  const url = await new Promise((resolve, reject) => {
    const read = (text) => {
      output += text
      const found = /Serving .* at (http:\S+)\s/.exec(output)
      if (found) resolve(found[1])
    }
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', read)
    closed.then(() => reject(new Error(`It ended without serving:\n${output}`)), reject)
  })
  return { url, ...clientFor(Number(new URL(url).port)), output: () => output, stop }
}

export const gooServe = (cwd, args = ['0']) => startNode([CLI, 'serve', ...args], { cwd })

function clientFor(port) {
  const get = async (path, headers = {}, method = 'GET') => {
    const sent = request({ host: '127.0.0.1', port, path, method, headers, agent: false }).end()
    const [response] = await once(sent, 'response')
    const body = Buffer.concat(await response.toArray())
    return { status: response.statusCode, headers: response.headers, body, text: body.toString() }
  }
  return { port, get }
}

/** Repeats a check until it passes. After 20 seconds its failure stands. */
export async function eventually(check) {
  const deadline = Date.now() + 20_000
  for (;;) {
    try {
      return await check()
    } catch (error) {
      if (Date.now() > deadline) throw error
      await sleep(25)
    }
  }
}
