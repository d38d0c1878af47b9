// Runs in each page that `goo serve` sends.
import type { News } from './news.ts'
import { keepPlace, restorePlace } from './place.ts'
import { showOverlay } from './show-overlay.ts'

const RETRY_MS = 1000
/** An editor that saves by renaming takes a file away for a moment, and a build may fall in between. */
const GRACE_MS = 1000
const { src, dataset } = document.currentScript as HTMLScriptElement
const isMissing = dataset.missing !== undefined

let latest: News | undefined
async function show(news: News): Promise<void> {
  latest = news
  if (news.version === dataset.version) return showOverlay(news.overlay)
  if (!isMissing && (await hasGone())) await new Promise((resolve) => setTimeout(resolve, GRACE_MS))
  if (news !== latest) return
  if (!isMissing) keepPlace()
  location.reload()
}

async function hasGone(): Promise<boolean> {
  const response = await fetch(location.href, { method: 'HEAD' }).catch(() => undefined)
  return response?.status === 404
}

function connect(): void {
  const socket = new WebSocket(src.replace(/^http/, 'ws'))
  socket.onmessage = ({ data }) => void show(JSON.parse(data as string) as News)
  socket.onclose = () => setTimeout(connect, RETRY_MS)
}

if (!isMissing) restorePlace()
connect()
