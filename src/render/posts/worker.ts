// A worker thread's entry: renders the batches of Markdown that it is sent.
import { on } from 'node:events'
import { parentPort, workerData } from 'node:worker_threads'
import { createMarkdown } from '../../markdown/markdown.ts'
import type { MarkdownInput, MarkdownOptions } from '../../markdown/types.ts'

const render = createMarkdown(workerData as MarkdownOptions)
parentPort!.postMessage('ready')
for await (const [batch] of on(parentPort!, 'message') as AsyncIterable<[MarkdownInput[]]>) {
  const results = []
  for (const input of batch) results.push(await render(input))
  parentPort!.postMessage(results)
}
