import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { MIGRATIONS } from '../../src/database/migrations/index.ts'
import { DAY, HOUR } from '../../src/domain/time/duration.ts'
import { openDatabase } from '../../src/node/open-database.ts'
import { fixture } from '../support/fixtures.ts'
import { pay, phoneOf } from '../support/orders.ts'
import { START, World } from '../support/world.ts'
import { statementsOf } from './migrations.ts'

const FIRST = 'test/fixtures/releases/0.1.0'
const { migrations, answers } = JSON.parse(readFileSync(`${FIRST}.json`, 'utf8'))
const LATER = import.meta.glob('../fixtures/releases/*/migrations.json', { import: 'default', eager: true })

test('a released migration never changes', () => {
  for (const released of [migrations, ...Object.values(LATER)])
    expect(statementsOf(MIGRATIONS.slice(0, released.length))).toMatchObject(released)
})

test('the file that was released with 0.1.0 opens whole, and goes on working', async () => {
  const [OPTED_OUT, ERASED, IN_DOUBT, DELIVERED] = [1, 2, 4, 5].map(phoneOf)
  const folder = mkdtempSync(join(tmpdir(), 'relay-release-'))
  copyFileSync(`${FIRST}.db`, join(folder, 'relay.db'))
  const database = await openDatabase(`file:${join(folder, 'relay.db')}`)
  onTestFinished(() => database.close().then(() => rmSync(folder, { recursive: true })))
  const world = new World(database)
  world.now = START + HOUR
  world.start('review_url: https://loja.example/avaliar\nquiet_hours: off')
  for (const [path, answer] of Object.entries(answers))
    expect((await world.api('GET', path)).body, path).toMatchObject(answer)

  // The simulator's ids start again, and must not meet the stored ones.
  world.whapi.accepted.length = 100
  await world.api('POST', '/resume')
  expect((await world.webhook(fixture('yampi/order.paid'))).body.outcome).toBe('duplicate')
  for (const phone of [OPTED_OUT, ERASED])
    expect((await pay(world, phone)).messages).toMatchObject([{ reason: 'opted_out' }])
  await world.pass(4 * DAY)
  expect(world.whapi.accepted.flatMap(({ phone }) => phone)).toEqual([IN_DOUBT, DELIVERED])
})
