import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startRelay } from '../../node/server.ts'
import type { Config } from '../../settings/settings.ts'

/** The variables of a relay on loopback whose data goes with the process. Of the user's own, only PORT is read. */
export function throwawayEnv() {
  const folder = mkdtempSync(join(tmpdir(), 'yampi-relay-demo-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return { DATABASE_URL: `file:${join(folder, 'demo.db')}`, HOST: '127.0.0.1', PORT: process.env.PORT }
}

const quiet = () => {}

/** On any free port, if its own is taken. */
export const startQuietly = (config: Config) =>
  startRelay(config, quiet).catch(() => startRelay({ ...config, port: 0 }, quiet))
