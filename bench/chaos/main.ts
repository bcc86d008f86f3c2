// npm run chaos -- [--short] [--postgres] [--seed N]. Everything runs on loopback.
import { setTimeout } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { OPEN_STATUSES } from '../../src/database/queue.ts'
import { SECOND } from '../../src/domain/time/duration.ts'
import { Client, relayEnv, secretsOf } from '../../test/e2e/client.ts'
import { NodeRelay } from '../../test/support/node-relay.ts'
import { newSchema, startPostgres } from '../../test/support/postgres.ts'
import { FaultyWhapi } from './faulty-whapi.ts'
import { keyOf, makePlan, PACE_A_MINUTE } from './plan.ts'
import { report } from './report.ts'
import { Storm } from './storm.ts'
import { judgeStore } from './verdict.ts'

const REPLICAS = 3
/** Kept back from the deadline, so that a queue that never empties is still judged. */
const TIME_TO_JUDGE = 20 * SECOND

const { values: flags } = parseArgs({
  options: { short: { type: 'boolean' }, postgres: { type: 'boolean' }, seed: { type: 'string', default: '1' } },
})
const plan = makePlan(flags)
const cleanUps = []

async function databaseUrl() {
  const server = await startPostgres()
  cleanUps.push(server.stop)
  const schema = await newSchema(server.url)
  cleanUps.push(schema.drop)
  return schema.url
}

async function startRelays(whapi) {
  const { url, close } = await whapi.listen()
  cleanUps.push(close)
  const keysOf = (store) => ({ ...secretsOf(store), ...(store === 'paced' && { rate_per_minute: PACE_A_MINUTE }) })
  const stores = Object.fromEntries(plan.stores.map((store) => [store, keysOf(store)]))
  const env = { ...relayEnv(url, { stores }), ...(plan.postgres && { DATABASE_URL: await databaseUrl() }) }
  const relays = Array.from({ length: plan.postgres ? REPLICAS : 1 }, () => new NodeRelay(env, { keepLogs: false }))
  cleanUps.push(() => Promise.all(relays.map((relay) => relay.dispose())))
  return Promise.all(relays.map((relay) => relay.start()))
}

async function untilIdle(client) {
  const isBusy = ({ queue }) => OPEN_STATUSES.some((status) => queue[status] > 0)
  while (isBusy(await client.stats()) && performance.now() < plan.deadline - TIME_TO_JUDGE) await setTimeout(SECOND)
}

async function run() {
  const whapi = new FaultyWhapi(plan)
  const relays = await startRelays(whapi)
  const storm = new Storm(plan, relays)
  whapi.onSend = (order) => storm.noteSend(order)
  await storm.run()
  whapi.isCalm = true

  const clients = plan.stores.map((store) => new Client(relays[0], store))
  for (const client of clients) await untilIdle(client)
  // The last sends may have drawn STOPs, whose confirmations are owed too.
  await storm.stopsAnswered()
  await untilIdle(clients[0])
  const [results, stillOpen] = [{}, []]
  for (const client of clients) {
    const messages = await client.messages()
    results[client.store] = judgeStore(client.store, storm, whapi.channels[client.store], messages)
    const open = messages.filter(({ status }) => OPEN_STATUSES.includes(status))
    stillOpen.push(...open.map(({ phone, order_number }) => keyOf(phone, order_number)))
  }
  return report({ plan, storm, whapi, results, stillOpen })
}

const cutOff = () =>
  new Promise((_, reject) => {
    setTimeout(plan.deadline - performance.now()).then(() => reject(new Error('The run passed its deadline')))
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => reject(new Error(`Ended by ${signal}`)))
    process.once('unhandledRejection', reject)
  })

console.log(`Chaos on ${plan.postgres ? `PostgreSQL, ${REPLICAS} replicas` : 'SQLite'}, seed ${plan.seed}`)
const passed = await Promise.race([run(), cutOff()]).catch((error) => console.error(error))
for (const cleanUp of cleanUps.reverse()) await cleanUp()
console.log(`${passed ? 'Passed' : 'Failed'} in ${Math.round(performance.now() / SECOND)} s`)
process.exit(passed ? 0 : 1)
