// npm run chaos -- [--short] [--postgres] [--sender NAME] [--events N] [--seed N] [--from FOLDER] [--keep FILE]
// Everything runs on loopback. docs/chaos.md explains it.
import { writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { SENDERS } from '../../src/domain/sender.ts'
import { MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { check, judgeStore, openStatuses } from './checks.ts'
import { makePlan } from './plan.ts'
import { REPLICAS } from './relays.ts'
import { report } from './report.ts'
import { startRun } from './run.ts'
import { SCENES } from './scenes.ts'
import { SETTLING } from './stores.ts'

const { values: flags } = parseArgs({
  options: {
    short: { type: 'boolean' },
    postgres: { type: 'boolean' },
    sender: { type: 'string', default: 'whapi' },
    events: { type: 'string' },
    seed: { type: 'string', default: '1' },
    from: { type: 'string', default: '.' },
    keep: { type: 'string' },
  },
})
if (!SENDERS.includes(flags.sender)) throw new Error(`--sender must be ${SENDERS.join(' or ')}`)
const sender = await import(`./senders/${flags.sender}.ts`)
const plan = makePlan(flags, sender)
const cleanUps = []

/** Until nothing waits in the relay, or for it. A queue that never empties is judged as it is. */
async function untilIdle({ relays, clock, pending }) {
  const [settledBy, end] = [clock.elapsed() + SETTLING, clock.elapsed() + plan.calm]
  for (let wasIdle = false; clock.elapsed() < end; ) {
    // The last sends may draw echoes and STOPs, whose confirmations are owed too.
    let isBusy = pending().length > 0
    for (const store of plan.stores) {
      if (isBusy) break
      const { queue } = await relays.clientOf(store.id).stats()
      isBusy =
        openStatuses(store).some((status) => queue[status] > 0) ||
        (queue.unconfirmed > 0 && clock.elapsed() < settledBy)
    }
    // A second look, as the receipts of the last sends are posted a moment after them.
    if (wasIdle && !isBusy) return
    wasIdle = !isBusy
    await setTimeout(SECOND)
  }
}

async function play() {
  const run = await startRun(plan, sender, flags.from, (cleanUp) => cleanUps.push(cleanUp))
  const { relays, ledger, clock } = run
  const tell = () => console.log(`  so far ${ledger.counts.events} events and ${ledger.sends.length} sends`)
  setInterval(tell, MINUTE).unref()
  await Promise.all(SCENES.map((scene) => scene(run)))
  clock.isCalm = true
  console.log(`The storm took ${Math.round(clock.elapsed() / SECOND)} s`)
  await untilIdle(run)

  const results = []
  for (const store of plan.stores) {
    const client = relays.clientOf(store.id)
    const records = { messages: await client.messages(), stats: await client.stats() }
    results.push({ store, records, verdict: judgeStore(ledger, store, records) })
  }
  const checks = check(ledger, results)
  report(ledger, results, checks)
  const listed = (_, value) => (value instanceof Map ? [...value] : value)
  if (flags.keep) writeFileSync(flags.keep, JSON.stringify({ checks, ledger, results }, listed))
  return Object.values(checks).every((found) => found.length === 0)
}

const cutOff = () =>
  new Promise((_, reject) => {
    setTimeout(plan.deadline).then(() => reject(new Error('The run passed its deadline')))
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => reject(new Error(`Ended by ${signal}`)))
    process.once('unhandledRejection', reject)
  })

const storage = plan.postgres ? `PostgreSQL, ${REPLICAS} replicas` : 'SQLite'
console.log(`Chaos on ${storage}, through ${flags.sender}: ${plan.events} events, seed ${plan.seed}`)
const passed = await Promise.race([play(), cutOff()]).catch((error) => console.error(error))
for (const cleanUp of cleanUps.reverse()) await cleanUp()
console.log(`${passed ? 'Passed' : 'Failed'} in ${Math.round(performance.now() / SECOND)} s`)
process.exit(passed ? 0 : 1)
