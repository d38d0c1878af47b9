// Runs in each page that `goo serve` sends.
import { OVERLAY_ID, type News } from './news.ts'
import { OVERLAY_STYLE } from './overlay-style.ts'

// The little of the DOM that is used here. TypeScript's own library would make all of it visible to the Node code too.
interface Element {
  remove(): void
  showModal(): void
  insertAdjacentHTML(where: 'beforeend', html: string): void
}
declare const document: {
  currentScript: { src: string; dataset: { version: string } }
  body: Element
  adoptedStyleSheets: object[]
  getElementById(id: string): Element | null
}
declare const location: { reload(): void }
declare const CSSStyleSheet: new () => { replaceSync(css: string): void }
declare const WebSocket: new (url: string) => { onmessage: (event: { data: string }) => void; onclose: () => void }

const RETRY_MS = 1000
const { src, dataset } = document.currentScript

// Unlike a <style> element, a constructed sheet is allowed by any Content-Security-Policy.
const sheet = new CSSStyleSheet()
sheet.replaceSync(OVERLAY_STYLE)

function show({ version, overlay }: News): void {
  if (version !== dataset.version) return location.reload()
  document.getElementById(OVERLAY_ID)?.remove()
  document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)
  if (!overlay) return
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
  document.body.insertAdjacentHTML('beforeend', overlay)
  document.getElementById(OVERLAY_ID)?.showModal()
}

function connect(): void {
  const socket = new WebSocket(src.replace(/^http/, 'ws'))
  socket.onmessage = ({ data }) => show(JSON.parse(data) as News)
  socket.onclose = () => setTimeout(connect, RETRY_MS)
}

connect()
