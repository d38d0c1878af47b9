import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { networkInterfaces } from 'node:os'
import { send } from './node-handler.ts'
import { textReply } from './replies.ts'

export const DEFAULT_PORT = 8080
export const EVERY_ADDRESS = '0.0.0.0'
const LOOPBACK_HOST = /^(?:(?:[\w-]+\.)*localhost\.?|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/i

export interface Address {
  /** 0 takes any free one. */
  port: number
  /** Without it, the server is for this machine alone. */
  host?: string
}

/** The server could not start. The message is for the user. */
export class ListenError extends Error {}

export function parsePort(text: string): number | undefined {
  return /^\d{1,5}$/.test(text) && Number(text) <= 65535 ? Number(text) : undefined
}

/** A web page can point a name of its own at loopback and read what answers there, unless the name is refused. */
export function isWelcome(name: string | undefined, { host }: Address): boolean {
  return host !== undefined || LOOPBACK_HOST.test(name ?? 'localhost')
}

export function listen(listener: RequestListener, address: Address): Promise<Server> {
  const server = createServer((request, response) => {
    if (isWelcome(request.headers.host, address)) return listener(request, response)
    const refusal = 'This server answers to localhost only. Start it with --host to reach it by another name.'
    send(textReply(403, refusal), request, response)
  })
  return new Promise((resolve, reject) => {
    server.on('error', (error) => reject(new ListenError(explain(error, address))))
    server.listen(address.port, address.host?.replace(/^\[(.*)\]$/, '$1') ?? '127.0.0.1', () => resolve(server))
  })
}

/** The origins at which a server can be opened, this machine's own first. */
export function originsOf(server: Server): string[] {
  const { address, port } = server.address() as AddressInfo
  const hosts = address === EVERY_ADDRESS || address === '::' ? ['127.0.0.1', ...networkAddresses()] : [address]
  return hosts.map((host) => `http://${host.includes(':') ? `[${host}]` : host}:${port}`)
}

function networkAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address)
}

function explain({ code, syscall, message }: NodeJS.ErrnoException, { port, host }: Address): string {
  if (code === 'EADDRINUSE') {
    return `Port ${port} is already in use. Stop the program that has it, or give another port (0 takes any free one).`
  }
  if (code === 'EACCES') return `Port ${port} is not open to this user. Give another port, such as ${DEFAULT_PORT}.`
  if (code === 'EADDRNOTAVAIL' || syscall === 'getaddrinfo') {
    return `${JSON.stringify(host)} is not an address of this machine. Give --host alone to listen on all of them.`
  }
  return `The server could not start on port ${port}: ${message}`
}
