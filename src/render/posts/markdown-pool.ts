import { availableParallelism } from 'node:os'
import { setImmediate } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import type { MarkdownInput, MarkdownOptions, RenderedMarkdown } from '../../markdown/types.ts'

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
  renderHere(index: number): Promise<void>
  receive(index: number, rendered: RenderedMarkdown): void
  /** Once this holds, what is left is not rendered. */
  isStopped?(): boolean
}

/** Renders every input once, in no fixed order. */
export async function renderInPool(task: Task): Promise<void> {
  const queue = batchesOf(task.inputs).reverse()
  const threads = Array.from({ length: task.workers }, () => new Thread(task, queue))
  try {
    do {
      for (let batch = queue.pop(); batch && !task.isStopped?.(); batch = queue.pop()) {
        for (const index of batch) await task.renderHere(index)
        if (threads.length > 0) await setImmediate()
      }
      await Promise.all(threads.map((thread) => thread.idle()))
    } while (queue.length > 0 && !task.isStopped?.())
  } finally {
    for (const thread of threads) thread.stop()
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
  private wake?: () => void

  constructor(
    private readonly task: Task,
    private readonly queue: number[][],
  ) {
    // The bundler puts the worker's entry beside this chunk.
    this.worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: task.options, execArgv: [] })
    this.worker.on('message', (results: RenderedMarkdown[] | 'ready') => {
      if (results !== 'ready') for (const rendered of results) task.receive(this.sent[0]!.shift()!, rendered)
      if (this.sent[0]?.length === 0) this.sent.shift()
      this.feed()
    })
    // `exit` follows an error.
    this.worker.on('error', () => {})
    this.worker.on('exit', () => {
      queue.push(...this.sent.splice(0))
      this.wake?.()
    })
  }

  async idle(): Promise<void> {
    if (this.sent.length > 0 && !this.task.isStopped?.()) await new Promise<void>((resolve) => (this.wake = resolve))
  }

  stop(): void {
    void this.worker.terminate()
  }

  private feed(): void {
    if (this.task.isStopped?.()) return this.wake?.()
    // Toward the end it takes less, so that all threads finish together.
    while (this.sent.length < Math.min(BATCHES_AHEAD, this.queue.length)) {
      const batch = this.queue.pop()!
      this.sent.push(batch)
      this.worker.postMessage(batch.map((index) => this.task.inputs[index]))
    }
    if (this.sent.length === 0) this.wake?.()
  }
}
