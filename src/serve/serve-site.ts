import type { Server } from 'node:http'
import { build } from '../pipeline/build.ts'
import { createCache } from '../source/cache.ts'
import { openSite } from '../pipeline/open-site.ts'
import type { BuildOptions, BuildResult } from '../pipeline/types.ts'
import { isWelcome, listen, originsOf, type Address } from './http/listen.ts'
import { nodeHandler } from './http/node-handler.ts'
import { isReloadUrl } from './live-reload.ts'
import { LiveSite } from './live-site.ts'
import { Rebuilder, type Builder } from './watch/rebuilder.ts'

export interface Outcome {
  result: BuildResult
  milliseconds: number
  /** Browsers will see a difference. */
  isNews: boolean
  /** There has been a good build, this one or an earlier. */
  hasSite: boolean
}

export interface Reporter {
  built(outcome: Outcome): void
  /** A build threw, which is a fault of goo's and not of the site. */
  crashed(error: unknown): void
  unwatched(folder: string, code: string): void
}

/** Serves a site from memory and keeps it built. Resolves after the first build, good or not. */
export async function serveSite(options: BuildOptions, address: Address, reporter: Reporter): Promise<Server> {
  const live = new LiveSite()

  // The port is taken first, so that a busy one is reported at once. Early requests wait for the first build.
  const handler = nodeHandler((question) => live.answer(question))
  const server = await listen((request, response) => void firstBuild.then(() => handler(request, response)), address)
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy())
    // Any page may open a WebSocket to any host, and this one carries lines of the site's sources.
    const names = [request.headers.host, request.headers.origin?.replace(/^https?:\/\//, '')]
    if (!isReloadUrl(request.url ?? '') || !names.every((name) => isWelcome(name, address))) socket.destroy()
    else void firstBuild.then(() => live.pages.connect(request, socket, head))
  })
  // For a feed's links, where the site names no host.
  const served = { ...options, localOrigin: originsOf(server)[0] }
  const builder = builderFor(served, live, reporter)
  const rebuilder = new Rebuilder(builder, { root: openSite(options).files.root, outputDir: '', sources: [] })
  const firstBuild: Promise<void> = rebuilder.build()
  await firstBuild
  return server
}

function builderFor(options: BuildOptions, live: LiveSite, reporter: Reporter): Builder {
  let cache = createCache()
  return {
    followsClock: options.now === undefined,
    refused: (folder, code) => reporter.unwatched(folder, code),
    async build(abandoned) {
      const start = performance.now()
      // An abandoned build may yet wake up, and must not share a cache with a running one.
      abandoned.onabort = () => (cache = createCache())
      try {
        const result = await build({ ...options, write: false, cache })
        if (abandoned.aborted) return undefined
        const isNews = live.update(result)
        reporter.built({ result, isNews, hasSite: live.hasSite, milliseconds: performance.now() - start })
        return result
      } catch (error) {
        if (!abandoned.aborted) live.crashed(String(error))
        reporter.crashed(error)
        return undefined
      }
    },
  }
}
