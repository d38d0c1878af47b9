// A worker thread's entry: renders the batches of Markdown that it is sent.
import { on } from 'node:events'
import { parentPort, workerData } from 'node:worker_threads'
import { createMarkdown } from '../../markdown/markdown.ts'
import type { MarkdownInput, MarkdownOptions } from '../../markdown/types.ts'
import { Stopwatch } from '../../source/stopwatch.ts'
import type { Timed } from './markdown-pool.ts'

/** Such a page is sent at once, since it may be the one that spends the site's budget. */
const LONG_PAGE = 1_000_000

const render = createMarkdown(workerData as MarkdownOptions)
parentPort!.postMessage([])
const stopwatch = new Stopwatch()
for await (const [batch] of on(parentPort!, 'message') as AsyncIterable<[MarkdownInput[]]>) {
  const results: Timed[] = []
  for (const input of batch) {
    const rendered = await render(input)
    results.push([rendered, stopwatch.lap()])
    if (input === batch.at(-1) || rendered.html.length > LONG_PAGE) parentPort!.postMessage(results.splice(0))
  }
}
