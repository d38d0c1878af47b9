import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { Stored } from './disk-cache.ts'

/** Each takes about 250 MB. */
const MOST_WORKERS = 4
// The bundler puts the worker's entry beside this chunk. Unbundled, as in the tests, the bundle's is used.
const ENTRY = typeof GOO_VERSION === 'undefined' ? '../../../dist/chunks/image-worker.js' : './image-worker.js'

export interface Job {
  file: Stored
  /** Largest first. */
  widths: number[]
  /** A screenshot or drawing, which loses nothing but size. */
  isGraphic: boolean
}

/** `copies` are by width. */
export type Reply = { copies: Record<string, Uint8Array> } | { failure: string }

/** Worker threads that resize images. They start when there is work, and last until `stop`. */
export class Encoders {
  private readonly queue: { job: Job; resolve: (reply: Reply) => void }[] = []
  private readonly idle: Worker[] = []
  private readonly busy = new Set<Worker>()
  private asked = 0
  private done = 0

  constructor(private readonly onProgress?: (done: number, total: number) => void) {}

  encode(job: Job): Promise<Reply> {
    this.asked++
    return new Promise((resolve) => {
      this.queue.push({ job, resolve })
      if (this.busy.size < Math.min(availableParallelism(), MOST_WORKERS)) void this.work()
    })
  }

  /** Work that is left is dropped. */
  stop(): void {
    this.queue.length = 0
    for (const worker of [...this.idle.splice(0), ...this.busy]) void worker.terminate()
  }

  private async work(): Promise<void> {
    for (let next = this.queue.shift(); next; next = this.queue.shift()) {
      const worker = this.idle.pop() ?? new Worker(new URL(ENTRY, import.meta.url), { execArgv: [] })
      this.busy.add(worker)
      worker.postMessage(next.job)
      try {
        const [reply] = (await once(worker, 'message')) as [Reply]
        this.idle.push(worker)
        next.resolve(reply)
      } catch (error) {
        next.resolve({ failure: (error as Error).message })
      }
      this.busy.delete(worker)
      this.onProgress?.(++this.done, this.asked)
    }
  }
}
