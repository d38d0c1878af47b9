// A WebSocket, since a browser allows only six event streams to one server and a seventh tab would hang.
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { WebSocketServer } from 'ws'
import { escapeHtml } from '../html/escape.ts'
import type { News } from './browser/news.ts'
import { memoryResource } from './resources.ts'

/** browser/client.ts, written in by the bundler. */
declare const GOO_RELOAD_CLIENT: string

/** Where the script is fetched, and where it then connects. */
const CLIENT_PATH = '__goo/reload.js'

export const RELOAD_CLIENT = memoryResource(CLIENT_PATH, Buffer.from(GOO_RELOAD_CLIENT))

/** Under any prefix, since an open tab may be from before the site's prefix changed. */
export const isReloadUrl = (url: string) => url.endsWith(`/${CLIENT_PATH}`)

/** `isMissing` says that the page stands in for one that is not there. */
export function reloadScript(basePath: string, version: string, isMissing: boolean): string {
  return `<script src="${escapeHtml(basePath + CLIENT_PATH)}" data-version="${version}"${isMissing ? ' data-missing' : ''}></script>\n`
}

/** The pages that are open in browsers. */
export class OpenPages {
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: 1024 })

  constructor(private news: News) {}

  connect(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.sockets.handleUpgrade(request, socket, head, (page) => {
      page.on('error', () => page.terminate())
      page.send(JSON.stringify(this.news))
    })
  }

  tell(news: News): void {
    this.news = news
    for (const page of this.sockets.clients) page.send(JSON.stringify(news))
  }
}
