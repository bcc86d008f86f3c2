// The bundle that `wrangler deploy` would upload, on real workerd, on loopback. It is used like a NodeRelay.

import { execFile } from 'node:child_process'
import { subscribe } from 'node:diagnostics_channel'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { Miniflare } from 'miniflare'
import { LaunchedRelay } from './launched-relay.ts'
import { NO_SERVICES, readLogLine } from './node-relay.ts'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const OFFLINE = {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
}

async function buildWorker() {
  const folder = mkdtempSync(join(tmpdir(), 'relay-bundle-'))
  try {
    const wrangler = [join(ROOT, 'node_modules/wrangler/bin/wrangler.js'), 'deploy', '--dry-run', '--outdir', folder]
    await promisify(execFile)(process.execPath, wrangler, { cwd: ROOT, env: { ...process.env, ...OFFLINE } })
    const load = (type, name) => ({
      type,
      path: join(folder, name),
      contents: readFileSync(join(folder, name), 'utf8'),
    })
    const texts = readdirSync(folder).filter((name) => name.endsWith('.yaml'))
    const toml = readFileSync(join(ROOT, 'wrangler.toml'), 'utf8')
    const setting = (key) => JSON.parse(new RegExp(`^${key} = (.+)$`, 'm').exec(toml)[1])
    return {
      modulesRoot: folder,
      modules: [load('ESModule', 'index.js'), ...texts.map((name) => load('Text', name))],
      compatibilityDate: setting('compatibility_date'),
      compatibilityFlags: setting('compatibility_flags'),
      durableObjects: { STORES: { className: setting('class_name'), useSQLite: true } },
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

let built

export function bundle() {
  built ??= buildWorker()
  return built
}

// Miniflare keeps its workerd to itself, but hands over the output straight after spawning it.
let lastSpawned
subscribe('child_process', (message) => {
  lastSpawned = message.process
})

export class WorkerdRelay extends LaunchedRelay {
  #child
  #miniflare

  /** `around` is the text of a module to run instead, which imports the bundle as `./index.js`. */
  constructor(env = {}, { keepLogs = true, around } = {}) {
    super()
    Object.assign(this, { env, keepLogs, around })
  }

  async start() {
    const worker = await bundle()
    const entry = this.around
      ? [{ type: 'ESModule', path: join(worker.modulesRoot, 'around.js'), contents: this.around }]
      : []
    this.#miniflare = new Miniflare({
      ...worker,
      modules: [...entry, ...worker.modules],
      name: 'relay',
      bindings: { ...NO_SERVICES, ...this.env },
      cf: false,
      host: '127.0.0.1',
      durableObjectsPersist: this.folder,
      // Requests go to the Worker itself, not through Miniflare's own entry Worker.
      unsafeDirectSockets: [{ host: '127.0.0.1' }],
      unsafeTriggerHandlers: true,
      handleRuntimeStdio: (...outputs) => {
        this.#child = lastSpawned
        this.pid = lastSpawned.pid
        for (const input of outputs) {
          if (this.keepLogs) createInterface({ input }).on('line', (line) => this.logs.push(readLogLine(line)))
          else input.resume()
        }
      },
    })
    this.url = (await this.#miniflare.unsafeGetDirectURL()).origin
    return this
  }

  /** Runs the cron trigger once. */
  async cron() {
    const response = await fetch(new URL('/cdn-cgi/handler/scheduled', await this.#miniflare.ready))
    return response.text()
  }

  /** SIGKILLs workerd, and resolves once it has ended. */
  async kill() {
    const miniflare = this.#miniflare
    this.#miniflare = undefined
    this.#child?.kill('SIGKILL')
    await miniflare?.dispose()
  }

  /** Cloudflare gives an object no notice either. */
  stop() {
    return this.kill()
  }
}
