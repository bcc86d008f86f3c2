import { burst } from './load.ts'
import { PACED, storedEvents, UNPACED, withRig } from './rig.ts'

/** Events stored and answered a second, while the default pace lets next to nothing leave. */
export const intake = (start, count, { stores = true, env = {} } = {}) =>
  withRig(start, { ...PACED, ...env }, async ({ relay }) => {
    await burst(relay.url, count / 4)
    const before = stores && (await storedEvents(relay))
    const { rate, p99 } = await burst(relay.url, count)
    if (stores && (await storedEvents(relay)) - before !== count) throw new Error('an answered event was not stored')
    return { rate, p99 }
  })

/** Messages at the simulator a second: to new buyers, whose account is looked up first, and then to the same again. */
export const delivery = (start, count, env = {}) =>
  withRig(start, { ...UNPACED, ...env }, async ({ relay, whapi }) => {
    await burst(relay.url, count / 4, whapi)
    const { rate, p99, phones } = await burst(relay.url, count, whapi)
    return { rate, p99, knownRate: (await burst(relay.url, count, whapi, phones)).rate }
  })
