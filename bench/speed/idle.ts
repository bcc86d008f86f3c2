import { setTimeout } from 'node:timers/promises'
import { Pool } from 'undici'
import { arrivals, newOrder, post } from './support/load.ts'
import { median, report } from './support/report.ts'
import { cpuSeconds, onNode, peakMegabytes, UNPACED, withRig } from './support/rig.ts'

/** The median milliseconds from posting a new buyer's order to its message's arrival. */
export const idleLatency = (start, env) =>
  withRig(start, { ...UNPACED, ...env }, async ({ relay, whapi }) => {
    const [pool, waits] = [new Pool(relay.url), []]
    while (waits.length < 100) {
      await setTimeout(50)
      const [order, arrived, startedAt] = [newOrder(), arrivals(whapi, 1), performance.now()]
      await Promise.all([post(pool, order), arrived.then(() => waits.push(performance.now() - startedAt))])
    }
    await pool.close()
    return median(waits)
  })

export default async function run() {
  report('webhook to the send, median', await idleLatency(onNode), 'ms', { most: 20 })

  const stores = Array.from(
    { length: 1000 },
    (_, id) => `  s${id}: {yampi_webhook_secret: s${id}, whapi_token: t${id}}`,
  )
  await withRig(onNode, { RELAY_CONFIG_YAML: `stores:\n${stores.join('\n')}` }, async ({ relay }) => {
    await setTimeout(15_000)
    const before = cpuSeconds(relay)
    await setTimeout(20_000)
    report('1,000 idle stores: share of one core over 20 s', (cpuSeconds(relay) - before) * 5, '%', { most: 1 })
    report('1,000 idle stores: peak memory', peakMegabytes(relay), 'MB')
  })
}
