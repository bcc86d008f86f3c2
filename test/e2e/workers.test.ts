import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from '@photostructure/sqlite'
import { expect, test } from 'vitest'
import { HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { onLoopback } from '../../src/node/loopback.ts'
import { NO_SERVICES } from '../support/node-relay.ts'
import { WorkerdRelay } from '../support/workerd-relay.ts'
import { paidOrder } from './client.ts'
import { eventually, ownRig } from './rig.ts'

const SCHEDULE = 'metadata.sqlite'
const objectsOf = (relay) => join(relay.folder, 'relay-StoreObject')

function run(relay, file, sql, options) {
  const db = new DatabaseSync(join(objectsOf(relay), file), { timeout: 5000, ...options })
  try {
    return db.prepare(sql).all()
  } finally {
    db.close()
  }
}

/** How long each alarm has to go, from workerd's own schedule: asking an object would wake it. */
const alarmsOf = (relay) =>
  run(relay, SCHEDULE, 'select scheduled_time / 1000000 as at from _cf_ALARM', { readOnly: true }).map(
    ({ at }) => at - Date.now(),
  )

const expectOneAlarm = (relay, least, most) =>
  eventually(() => {
    const alarms = alarmsOf(relay)
    expect(alarms).toHaveLength(1)
    expect(alarms[0]).toBeGreaterThan(least)
    expect(alarms[0]).toBeLessThanOrEqual(most)
  })

test('a backlog larger than one run leaves, and then only the daily sweep has an alarm', async (context) => {
  const { relay, client, whapi } = await ownRig(context, WorkerdRelay, { stores: { idle: {} } })
  await client.api('POST', '/pause')
  for (let order = 0; order < 30; order++) await client.webhook(paidOrder(order))
  await client.api('POST', '/resume')
  await eventually(() => expect(whapi.accepted).toHaveLength(30))

  expect((await client.health()).status).toBe(200)
  expect((await client.admin('GET', '/metrics')).status).toBe(200)
  await relay.cron()
  await expectOneAlarm(relay, 23 * HOUR, 24 * HOUR)
})

test('the cron starts the checks at Yampi of a store that has had no request', async (context) => {
  const asked = []
  const yampi = await onLoopback(({ url }) => asked.push(url.pathname) && { status: 200, body: { data: [] } })
  context.onTestFinished(yampi.close)
  const env = { YAMPI_BASE_URL: yampi.url, YAMPI_ALIAS: 'loja', YAMPI_USER_TOKEN: 'user', YAMPI_USER_SECRET_KEY: 'key' }
  const { relay } = await ownRig(context, WorkerdRelay, { env })

  await relay.cron()
  await expectOneAlarm(relay, 10 * MINUTE, 15 * MINUTE)
  expect(asked).toContain('/loja/webhooks')
})

test('bad settings give 503 with every fault, and an alarm that meets them is set again', async (context) => {
  const rig = await ownRig(context, WorkerdRelay, { env: NO_SERVICES })
  const { relay, client } = rig
  await client.webhook(paidOrder(1))
  await eventually(() => expect(rig.logged('send failed')).not.toEqual([]))
  await relay.restart({ WHAPI_TOKEN: '', RELAY_CONFIG_YAML: 'rate_per_minut: 5' })

  for (const { status, body } of [await client.health(), await client.webhook(paidOrder(2))]) {
    expect(status).toBe(503)
    expect(body.error).toMatch(/rate_per_minute.*WHAPI_TOKEN: not set/s)
  }
  await eventually(() => expect(rig.logged('the alarm met a fault and will try again')).not.toEqual([]))
  await expectOneAlarm(relay, 0, MINUTE)
})

test('an object of a newer format gives 503', async (context) => {
  const { relay, client } = await ownRig(context, WorkerdRelay)
  await client.stats()
  await relay.kill()
  const files = readdirSync(objectsOf(relay)).filter((file) => file.endsWith('.sqlite') && file !== SCHEDULE)
  for (const file of files) run(relay, file, 'update format set version = 99')

  await relay.start()
  const refusal = { status: 503, body: { error: expect.stringContaining('format 99') } }
  expect(await client.webhook(paidOrder(1))).toMatchObject(refusal)
  expect(await client.health()).toMatchObject(refusal)
})
