// A real relay on each of the three databases, and a store with everything in it moved from each to each.
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { TABLE_NAMES } from '../../src/engine/backup/tables.ts'
import { linesOf } from '../backup/files.ts'
import { fullBackup, OPTED_OUT } from '../backup/full-store.ts'
import { ADMIN_TOKEN, Client, paidOrder, relayEnv, secretsOf } from '../e2e/client.ts'
import { NO_SERVICES, NodeRelay } from '../support/node-relay.ts'
import { newSchema } from '../support/postgres.ts'
import { WorkerdRelay } from '../support/workerd-relay.ts'

const HOSTS = ['sqlite', 'postgres', 'workers']
const ENV = { ...relayEnv(NO_SERVICES.WHAPI_BASE_URL), STORAGE_KEY: 'the-storage-key-of-the-tests-0123456789' }
const headers = { authorization: `Bearer ${ADMIN_TOKEN}` }
let schema, relays

beforeAll(async () => {
  schema = await newSchema(inject('postgresUrl'))
  relays = {
    sqlite: new NodeRelay(ENV),
    postgres: new NodeRelay({ ...ENV, DATABASE_URL: schema.url }),
    workers: new WorkerdRelay(ENV),
  }
  await Promise.all(Object.values(relays).map((relay) => relay.start()))
  // So that the first ids are taken.
  for (const relay of Object.values(relays)) await new Client(relay).webhook(paidOrder(1))
})

afterAll(async () => {
  await Promise.all(Object.values(relays).map((relay) => relay.dispose()))
  await schema.drop()
})

const urlOf = ({ relay, store }, path) => `${relay.url}/api/stores/${store}${path}`
const download = async (client) => Buffer.from(await (await fetch(urlOf(client, '/backup'), { headers })).arrayBuffer())

async function restoredOn(relay, id, body) {
  const client = new Client(relay, id)
  expect((await client.admin('POST', '/api/stores', { id, ...secretsOf(id) })).status).toBe(201)
  const answer = await fetch(urlOf(client, '/restore'), { method: 'POST', headers, body })
  expect(await answer.json()).toMatchObject({ restored: true, warnings: [] })
  return client
}

/** Every row, with a message's id as its place among the messages. The audit trail grows with each move. */
function contentsOf(file) {
  const lines = linesOf(file)
  const tables = Object.fromEntries(TABLE_NAMES.map((name) => [name, []]))
  for (const { table, columns, rows = [] } of lines)
    for (const row of rows) tables[table].push(Object.fromEntries(columns.map((name, place) => [name, row[place]])))
  const ids = tables.messages.map(({ id }) => id)
  for (const message of tables.messages)
    Object.assign(message, { id: ids.indexOf(message.id), follows: ids.indexOf(message.follows) })
  for (const event of tables.events)
    event.outcome = event.outcome.replace(/"id":(\d+)/g, (_, id) => ids.indexOf(Number(id)))
  const { settings, recovered, notes } = lines.at(-2)
  const audit = tables.audit
    .filter(({ action }) => !/^(store|backup)\./.test(action))
    .map(({ at, action }) => [at, action])
  return { ...tables, audit, hash_key: lines[0].hash_key, settings, recovered, comparison: notes.comparison }
}

test.for(HOSTS)('a store on %s moves whole to each of the three', async (from) => {
  const original = await fullBackup()
  const contents = contentsOf(original)
  for (const name of [...TABLE_NAMES, 'recovered']) expect(contents[name], name).not.toEqual([])
  const source = await restoredOn(relays[from], `on-${from}`, original)
  const [file, { totals }] = [await download(source), await source.stats()]
  await source.admin('DELETE', `/api/stores/${source.store}?confirm=${source.store}`)

  for (const to of HOSTS) {
    const target = await restoredOn(relays[to], `from-${from}`, file)
    expect(contentsOf(await download(target)), to).toEqual(contents)
    expect(await target.stats(), to).toMatchObject({ totals, paused: true })
    expect((await target.webhook(paidOrder(2, OPTED_OUT))).body.messages, to).toMatchObject([{ reason: 'opted_out' }])
  }
})
