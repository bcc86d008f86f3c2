import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A relay in a process of its own. Each runtime adds `start`, `kill` and `stop`. */
export class LaunchedRelay {
  /** Holds its storage, and outlives restarts. */
  folder = mkdtempSync(join(tmpdir(), 'relay-launched-'))
  /** The lines of every run so far. */
  logs = []
  /** These two change at each start. */
  url
  pid

  /** Kills it if it runs, and starts it on the same storage, with these changes to its variables. */
  async restart(env = {}) {
    await this.kill()
    this.env = { ...this.env, ...env }
    return this.start()
  }

  /** Kills it and deletes its folder. */
  async dispose() {
    await this.kill()
    rmSync(this.folder, { recursive: true, force: true })
  }
}
