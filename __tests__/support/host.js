import { serveFolder } from '../../src/serve/serve-folder.ts'

const servers = []
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()))

/** Serves a built site on loopback until the test file ends. Gives its URL, with a closing `/`. */
export async function host(folder, basePath = '/') {
  const server = await serveFolder(folder, basePath, { port: 0 })
  servers.push(server)
  return `http://127.0.0.1:${server.address().port}${basePath}`
}
