// Each release leaves a database, and what its API answered from it. WRITE_RELEASE=1 writes the present release's.
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { MIGRATIONS } from '../../src/database/migrations/index.ts'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { openDatabase } from '../../src/node/open-database.ts'
import { receiptBody } from '../../src/services/whapi/samples.ts'
import { fixture } from '../support/fixtures.ts'
import { abandon, intercept, isSend, MARIA, newOrder, pay, phoneOf } from '../support/orders.ts'
import { START, World } from '../support/world.ts'

const FOLDER = 'test/fixtures/releases'
const SETTINGS = 'review_url: https://loja.example/avaliar\nquiet_hours: off'
const [OPTED_OUT, ERASED, UNSURE, IN_DOUBT, DELIVERED] = [1, 2, 3, 4, 5].map(phoneOf)
const PATHS = [
  '/messages',
  '/events',
  '/stats',
  ...[MARIA, OPTED_OUT, ERASED, UNSURE].map((phone) => `/contacts/${phone}`),
]

const answersOf = async (world) =>
  Object.fromEntries(await Promise.all(PATHS.map(async (path) => [path, (await world.api('GET', path)).body])))
const statementsOf = (migrations) => migrations.map((step) => ({ sqlite: step('sqlite'), postgres: step('postgres') }))

async function live(world) {
  await world.webhook(fixture('yampi/order.created.pix'))
  await world.pass(MINUTE)
  await world.webhook(fixture('yampi/order.paid'))
  await world.inbound(receiptBody(world.whapi.accepted[0].id, 'read', world.now))
  await newOrder(world, { phone: DELIVERED, number: '5' }).move('delivered')
  for (const phone of [OPTED_OUT, ERASED]) await world.reply(phone, 'PARAR')
  await world.reply(UNSURE, 'cancelar')
  await world.reply('100000000000403@lid', 'parar')
  await abandon(world, UNSURE)
  await world.pass(HOUR - MINUTE)
  await world.api('DELETE', `/contacts/${ERASED}`)
  intercept(world, isSend, () => 'drop')
  await newOrder(world, { phone: IN_DOUBT, number: '4' }).move('paid')
  await world.pass()
  await world.api('POST', '/pause')
}

if (process.env.WRITE_RELEASE) {
  const path = join(FOLDER, JSON.parse(readFileSync('package.json', 'utf8')).version)
  const database = await openDatabase(`file:${path}.db`)
  const world = new World(database).start(SETTINGS)
  await live(world)
  writeFileSync(
    `${path}.json`,
    JSON.stringify({ migrations: statementsOf(MIGRATIONS), answers: await answersOf(world) }, null, 2),
  )
  await database.close()
}

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.db')))(
  '%s opens whole, and goes on working',
  async (name) => {
    const { migrations, answers } = JSON.parse(readFileSync(join(FOLDER, name.replace(/db$/, 'json')), 'utf8'))
    expect(statementsOf(MIGRATIONS.slice(0, migrations.length))).toEqual(migrations)

    const folder = mkdtempSync(join(tmpdir(), 'relay-release-'))
    copyFileSync(join(FOLDER, name), join(folder, name))
    const database = await openDatabase(`file:${join(folder, name)}`)
    onTestFinished(() => database.close().then(() => rmSync(folder, { recursive: true })))
    const world = new World(database)
    world.now = START + HOUR
    expect(await answersOf(world.start(SETTINGS))).toMatchObject(answers)

    // The simulator's ids start again, and must not meet the stored ones.
    world.whapi.accepted.length = 100
    await world.api('POST', '/resume')
    expect((await world.webhook(fixture('yampi/order.paid'))).body.outcome).toBe('duplicate')
    for (const phone of [OPTED_OUT, ERASED])
      expect((await pay(world, phone)).messages).toMatchObject([{ reason: 'opted_out' }])
    await world.pass(4 * DAY)
    expect(world.whapi.accepted.flatMap(({ phone }) => phone)).toEqual([IN_DOUBT, DELIVERED])
  },
)
