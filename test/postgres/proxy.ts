import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/** Stands between a relay and PostgreSQL, on loopback, as a network that can fail. */
export async function startProxy(databaseUrl) {
  const url = new URL(databaseUrl)
  const target = { host: url.hostname, port: Number(url.port || 5432) }
  const sockets = new Set()
  let state = 'up'

  function track(socket) {
    sockets.add(socket)
    return socket.on('error', () => {}).on('close', () => sockets.delete(socket))
  }
  const server = createServer({ allowHalfOpen: true }, (near) => {
    track(near)
    if (state === 'cut') near.destroy()
    if (state === 'up') near.pipe(track(connect(target))).pipe(near)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  url.host = `127.0.0.1:${server.address().port}`

  function cut() {
    state = 'cut'
    for (const socket of sockets) socket.destroy()
  }
  return {
    url: url.href,
    /** Breaks every connection, and each new one. */
    cut,
    /** Leaves every connection open, and passes nothing on it ever again. */
    silence() {
      state = 'silent'
      for (const socket of sockets) socket.unpipe().pause()
    },
    /** New connections work again. */
    mend() {
      state = 'up'
    },
    close() {
      cut()
      server.close()
    },
  }
}
