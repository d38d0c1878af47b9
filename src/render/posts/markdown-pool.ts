import { availableParallelism } from 'node:os'
import { setImmediate } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import type { MarkdownInput, MarkdownOptions, RenderedMarkdown } from '../../markdown/types.ts'
import { Stopwatch } from '../../source/stopwatch.ts'

// A worker must load and warm up its own copy of the pipeline, which pays only with this much Markdown for it.
const CHARACTERS_PER_WORKER = 1_500_000
const MOST_WORKERS = 5
const BATCH_CHARACTERS = 64_000
// A worker holds its next batches already, because this thread hands out work only between its own.
const BATCHES_AHEAD = 3

export function workersFor(inputs: MarkdownInput[]): number {
  const characters = inputs.reduce((sum, { text }) => sum + text.length, 0)
  return Math.min(
    availableParallelism() - 1,
    Math.floor(characters / CHARACTERS_PER_WORKER),
    MOST_WORKERS,
    Math.max(0, inputs.length - 1),
  )
}

interface Task {
  inputs: MarkdownInput[]
  options: MarkdownOptions
  workers: number
  /** Renders on this thread, which also takes over from a worker that fails. */
  render(input: MarkdownInput): Promise<RenderedMarkdown | undefined>
  /** What this throws ends the work. */
  receive(index: number, rendered: RenderedMarkdown, seconds: number): void
}

/** What a worker sends for each input. */
export type Timed = [rendered: RenderedMarkdown, seconds: number]

/** Renders every input once, in no fixed order. */
export async function renderInPool(task: Task): Promise<void> {
  const queue = batchesOf(task.inputs).reverse()
  const threads = Array.from({ length: task.workers }, () => new Thread(task, queue))
  const stopwatch = new Stopwatch()
  const isLong = queue.length * BATCH_CHARACTERS > CHARACTERS_PER_WORKER
  try {
    while (queue.length > 0 || threads.some(({ isBusy }) => isBusy)) {
      if (queue.length === 0) await Promise.race(threads.map((thread) => thread.news()))
      for (const index of queue.pop() ?? []) {
        const rendered = await task.render(task.inputs[index]!)
        // A heading's text is a slice of all that the parser read, and would keep it in memory. A copy's is not.
        if (rendered) task.receive(index, isLong ? structuredClone(rendered) : rendered, stopwatch.lap())
      }
      if (threads.length > 0) await setImmediate()
      for (const thread of threads) thread.serve()
    }
  } finally {
    // Until a worker has gone, it keeps the whole task in memory.
    await Promise.all(threads.map((thread) => thread.stop()))
  }
}

function batchesOf(inputs: MarkdownInput[]): number[][] {
  const batches: number[][] = []
  let size = Infinity
  inputs.forEach(({ text }, index) => {
    if (size >= BATCH_CHARACTERS) {
      batches.push([])
      size = 0
    }
    batches.at(-1)!.push(index)
    size += text.length + 200
  })
  return batches
}

/** One worker thread, taking batches from the shared queue. */
class Thread {
  private readonly worker: Worker
  private readonly sent: number[][] = []
  private readonly messages: Timed[][] = []
  private hasExited = false
  private wake?: () => void

  constructor(
    private readonly task: Task,
    private readonly queue: number[][],
  ) {
    // The bundler puts the worker's entry beside this chunk.
    this.worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: task.options, execArgv: [] })
    this.worker.on('message', (results: Timed[]) => {
      this.messages.push(results)
      this.wake?.()
    })
    // `exit` follows an error.
    this.worker.on('error', () => {})
    this.worker.on('exit', () => {
      this.hasExited = true
      this.wake?.()
    })
  }

  get isBusy(): boolean {
    return this.sent.length > 0
  }

  /** Waits until there is something to `serve`. */
  news(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve))
  }

  /** Passes on what the worker has sent, and gives it more. Its first message is empty, and says that it is ready. */
  serve(): void {
    const messages = this.messages.splice(0)
    for (const [rendered, seconds] of messages.flat()) {
      this.task.receive(this.sent[0]!.shift()!, rendered, seconds)
      if (this.sent[0]!.length === 0) this.sent.shift()
    }
    if (this.hasExited) this.queue.push(...this.sent.splice(0))
    if (this.hasExited || messages.length === 0) return
    // Toward the end it takes less, so that all threads finish together.
    while (this.sent.length < Math.min(BATCHES_AHEAD, this.queue.length)) {
      const batch = this.queue.pop()!
      this.sent.push(batch)
      this.worker.postMessage(batch.map((index) => this.task.inputs[index]))
    }
  }

  stop(): Promise<unknown> {
    return this.worker.terminate()
  }
}
