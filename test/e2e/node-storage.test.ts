import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from '@photostructure/sqlite'
import { expect, test } from 'vitest'
import { replyBody } from '../../src/services/whapi/samples.ts'
import { NodeRelay } from '../support/node-relay.ts'
import { paidOrder, phoneOf } from './client.ts'
import { eventually, ownRig } from './rig.ts'

const PAGE = 4096
const fileOf = (relay) => join(relay.folder, 'data/relay.db')
const open = (relay) => new DatabaseSync(fileOf(relay), { timeout: 30_000 })

function run(relay, sql) {
  const db = open(relay)
  const rows = db.prepare(sql).all()
  db.close()
  return rows
}

function setFormat(relay, version) {
  run(relay, `update format set version = ${version}`)
  run(relay, 'pragma wal_checkpoint(truncate)')
}

async function expectUnavailable(client, cause) {
  const error = expect.stringMatching(cause)
  expect(await client.webhook(paidOrder(999))).toMatchObject({ status: 503, body: { error } })
  expect(await client.health()).toMatchObject({ status: 503, body: { status: 'unhealthy', message: error } })
}

test('a locked database gives 503 until it is released', async (context) => {
  const rig = await ownRig(context, NodeRelay)
  const other = open(rig.relay)
  other.exec('begin immediate')
  await expectUnavailable(rig.client, /locked/)
  expect((await rig.client.inbound(replyBody(phoneOf(1).slice(1), 'STOP', Date.now()))).status).toBe(503)
  other.close()

  expect((await rig.client.health()).status).toBe(200)
  expect(await rig.client.webhook(paidOrder(999))).toMatchObject({ status: 200, body: { outcome: 'planned' } })
  await eventually(() => expect(rig.whapi.textsTo(phoneOf(999))).toHaveLength(1))
})

test.skipIf(process.platform === 'win32')('a full disk gives 503, loses no 200, and recovers', async (context) => {
  // Node ignores SIGXFSZ, so a write past the limit fails as on a full disk. The write-ahead log gets there first.
  const wrapper = ['sh', '-c', 'ulimit -f 2048 && exec "$@"', 'sh']
  const rig = await ownRig(context, NodeRelay, { options: { wrapper } })
  const { relay, client, whapi } = rig
  await client.api('POST', '/pause')
  let stored = 0
  let answer = await client.webhook(paidOrder(stored))
  while (answer.status === 200 && stored < 500) answer = await client.webhook(paidOrder(++stored))
  expect(stored).toBeGreaterThan(0)
  expect(answer).toMatchObject({ status: 503, body: { error: expect.stringContaining('storage failed: disk') } })
  expect((await client.health()).status).toBe(503)

  // Emptying the log makes room again.
  await eventually(() => expect(run(relay, 'pragma wal_checkpoint(truncate)')).toMatchObject([{ busy: 0 }]))
  expect((await client.health()).status).toBe(200)
  expect((await client.webhook(paidOrder(stored))).status).toBe(200)

  relay.wrapper = []
  await relay.restart()
  await client.api('POST', '/resume')
  await eventually(() => expect(whapi.accepted).toHaveLength(stored + 1))
})

test('a damaged database gives 503, also after a restart', async (context) => {
  const { relay, client } = await ownRig(context, NodeRelay)
  await relay.stop()
  const bytes = readFileSync(fileOf(relay))
  for (const { rootpage } of run(relay, "select rootpage from sqlite_master where name = 'events'"))
    bytes.fill(0xff, (rootpage - 1) * PAGE, rootpage * PAGE)
  writeFileSync(fileOf(relay), bytes)

  for (const _ of ['start', 'restart']) {
    await relay.restart()
    await expectUnavailable(client, /malformed/)
    expect((await client.inbound(replyBody(phoneOf(1).slice(1), 'STOP', Date.now()))).status).toBe(503)
  }
})

test.for([
  ['of a newer format', (relay) => setFormat(relay, 99), /format 99.*Upgrade/],
  ['that is no database', (relay) => writeFileSync(fileOf(relay), 'a letter '.repeat(PAGE)), /not a database/],
])('a file %s is refused untouched', async ([, spoil, words], context) => {
  const { relay } = await ownRig(context, NodeRelay)
  await relay.stop()
  spoil(relay)
  const before = readFileSync(fileOf(relay))

  await expect(relay.start()).rejects.toMatchObject({ code: 1, message: expect.stringMatching(words) })
  expect(readFileSync(fileOf(relay)).equals(before)).toBe(true)
})
