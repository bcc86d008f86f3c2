import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'

export interface Listening {
  url: string
  server: Server
  /** Ends every connection at once. */
  close(): Promise<void>
}

export function listen(listener: RequestListener, port: number, host?: string): Promise<Listening> {
  // Longer than the idle time of the usual proxies, which would otherwise reuse a connection as it closes.
  const server = createServer({ keepAliveTimeout: 75_000 }, listener)
  const close = () =>
    new Promise<void>((resolve) => {
      server.close(() => resolve())
      server.closeAllConnections()
    })
  return new Promise((resolve, reject) => {
    server.once('error', reject)
    server.listen(port, host, () => {
      const name = host?.includes(':') ? `[${host}]` : (host ?? 'localhost')
      resolve({ url: `http://${name}:${(server.address() as AddressInfo).port}`, server, close })
    })
  })
}
