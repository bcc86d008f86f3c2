// The built relay as a process of its own, on loopback. Needs `npm run build`.

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { parseJson } from '../../src/domain/loose.ts'
import { LaunchedRelay } from './launched-relay.ts'

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url))

/** Nothing listens there, so a relay that is given no simulator still reaches no real service. */
export const NO_SERVICES = { WHAPI_BASE_URL: 'http://127.0.0.1:1', YAMPI_BASE_URL: 'http://127.0.0.1:1' }

/** A line of output: its fields if it is JSON, else `{ message }`. */
export const readLogLine = (line) => (line.startsWith('{') && parseJson(line)) || { message: line }

const alive = new Set()
process.on('exit', () => {
  for (const child of alive) child.kill('SIGKILL')
})

/** Its folder is its working directory, so its database is `data/relay.db` there. */
export class NodeRelay extends LaunchedRelay {
  #child
  #ended

  /** `wrapper` is a command that execs the rest of its arguments. A benchmark may turn `keepLogs` off. */
  constructor(env = {}, { wrapper = [], nodeOptions = [], keepLogs = true, main = MAIN } = {}) {
    super()
    Object.assign(this, { env, wrapper, nodeOptions, keepLogs, main })
  }

  /** Resolves once it listens. If it ends instead, rejects with its output and its exit `code`. */
  start() {
    const env = { PATH: process.env.PATH, HOST: '127.0.0.1', PORT: '0', ...NO_SERVICES, ...this.env }
    const [command, ...args] = [...this.wrapper, process.execPath, ...this.nodeOptions, this.main, 'serve']
    const child = spawn(command, args, { cwd: this.folder, env, stdio: ['ignore', 'pipe', 'pipe'] })
    alive.add(child)
    this.#child = child
    this.pid = child.pid
    this.#ended = once(child, 'close').then(([code, signal]) => {
      alive.delete(child)
      return { code, signal }
    })

    const firstLine = this.logs.length
    return new Promise((resolve, reject) => {
      for (const input of [child.stdout, child.stderr]) {
        const lines = createInterface({ input }).on('line', (line) => {
          const entry = readLogLine(line)
          this.logs.push(entry)
          if (entry.message !== 'listening') return
          this.url = entry.url
          resolve(this)
          if (this.keepLogs) return
          lines.close()
          input.resume()
        })
      }
      this.#ended.then(({ code }) => {
        const said = this.logs.slice(firstLine).map(({ message }) => message)
        reject(Object.assign(new Error(said.join('\n')), { code }))
      }, reject)
    })
  }

  /** Resolves with `{ code, signal }` once it has ended. */
  async kill(signal = 'SIGKILL') {
    this.#child?.kill(signal)
    return this.#ended
  }

  stop() {
    return this.kill('SIGTERM')
  }
}
