// A Whapi simulator and something that sends to it, each run with its own.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { onLoopback } from '../../../src/node/loopback.ts'
import { WhapiSimulator } from '../../../src/services/whapi/simulator.ts'
import { NodeRelay } from '../../../test/support/node-relay.ts'

export const SECRETS = {
  YAMPI_WEBHOOK_SECRET: 'bench',
  WHAPI_TOKEN: 'bench',
  ADMIN_TOKEN: 'the-token-of-the-benchmark',
}
export const ADMIN = { authorization: `Bearer ${SECRETS.ADMIN_TOKEN}` }
export const PACED = { RELAY_CONFIG_YAML: 'require_opt_in: none' }
export const UNPACED = { RELAY_CONFIG_YAML: 'require_opt_in: none\nrate_per_minute: off' }

export const onNode = (env) => new NodeRelay(env, { keepLogs: false }).start()

export async function baseline(env) {
  const child = fork(new URL('baseline.ts', import.meta.url), { env: { ...process.env, ...env } })
  const [url] = await once(child, 'message')
  return { url, pid: child.pid, dispose: () => child.kill() && once(child, 'exit') }
}

/** Runs `measure` on what `start` starts with these variables. */
export async function withRig(start, env, measure) {
  const whapi = new WhapiSimulator(SECRETS.WHAPI_TOKEN)
  const simulator = await onLoopback(whapi.service)
  const relay = await start({ ...SECRETS, WHAPI_BASE_URL: simulator.url, ...env })
  try {
    return await measure({ relay, whapi })
  } finally {
    await relay.dispose()
    await simulator.close()
  }
}

export async function storedEvents(relay) {
  const stats = await fetch(`${relay.url}/api/stores/default/stats`, { headers: ADMIN })
  return (await stats.json()).totals.events
}

/** From Linux's own accounts of the process. */
export const peakMegabytes = ({ pid }) =>
  Math.round(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024)

export function cpuSeconds({ pid }) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 13)
  return (Number(user) + Number(system)) / 100
}
