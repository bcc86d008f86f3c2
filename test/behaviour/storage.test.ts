import { expect, test } from 'vitest'
import { withDatabase } from '#driver'
import { StorageError } from '../../src/database/database.ts'
import { migrate, NewerFormatError, readFormat } from '../../src/database/format.ts'
import { changeState, loadState } from '../../src/database/stores.ts'
import { insertUnmatched, listUnmatched } from '../../src/database/unmatched.ts'
import { dump } from '../support/dump.ts'
import { pay, phoneOf } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const stray = (id, more) => ({ id, lid: '1@lid', reading: 'stop', text: '', at: 1, ...more })
const onDriver = (name, use) => test(name, () => withDatabase(use))

onDriver('work that throws leaves nothing, and takes no neighbour with it', async (database) => {
  const write = (id) =>
    database.write('a', async (tx) => {
      await insertUnmatched(tx, stray(id))
      if (id === 'bad') throw new RangeError('no')
    })
  const results = await Promise.allSettled(['first', 'bad', 'last'].map(write))
  expect(results.map(({ reason }) => reason?.name)).toEqual([undefined, 'RangeError', undefined])
  expect((await listUnmatched(database.read('a'), {})).map(({ id }) => id).sort()).toEqual(['first', 'last'])
})

onDriver("a store's writers take turns, and touch no other store", async (database) => {
  const count = (store) => database.write(store, (tx) => changeState(tx, (state) => state.sweptTo++))
  await Promise.all(Array.from({ length: 300 }, (_, turn) => count(turn % 3 ? 'a' : 'b')))
  expect([(await loadState(database.read('a'))).sweptTo, (await loadState(database.read('b'))).sweptTo]).toEqual([
    200, 100,
  ])
})

onDriver('text and large times come back as they went in', async (database) => {
  const row = stray('x', { text: `'"; drop table strays; -- $1 ? \\ 🚚 ã`, at: 2 ** 52 })
  await database.write('a', (tx) => insertUnmatched(tx, row))
  expect((await listUnmatched(database.read('a'), {})).map((found) => ({ ...found }))).toEqual([row])
})

onDriver('a failed query is a StorageError, and the next write works', async (database) => {
  await expect(database.write('a', (tx) => tx.execute('select * from nothing_here', []))).rejects.toThrow(StorageError)
  expect(await database.write('a', readFormat)).toBe(2)
})

onDriver('a change that fails, even as the last one, is a StorageError and leaves nothing', async (database) => {
  const writing = database.write('a', async (tx) => {
    await insertUnmatched(tx, stray('first'))
    await insertUnmatched(tx, stray('second', { reading: null }))
  })
  await expect(writing).rejects.toThrow(/^storage failed: .*not.null/i)
  expect(await listUnmatched(database.read('a'), {})).toEqual([])
})

onDriver('migrating again changes nothing, and a newer format is refused untouched', async (database) => {
  await database.write('a', (tx) => insertUnmatched(tx, stray('kept')))
  await migrate(database)
  await database.write('a', (tx) => tx.execute('update format set version = 99', []))
  const before = await dump(database)
  await expect(migrate(database)).rejects.toThrow(NewerFormatError)
  expect(before).toContain('kept')
  expect(await dump(database)).toBe(before)
})

scenario("a new buyer's payment takes seven statements, beside the two of its savepoint", async (world) => {
  const [statements, { write }] = [[], world.database]
  world.database.write = (store, work) =>
    write(store, (tx) => work({ ...tx, execute: (sql, values) => statements.push(sql) && tx.execute(sql, values) }))
  await pay(world.start(), phoneOf(1))
  statements.length = 0
  await pay(world, phoneOf(2))
  // A Durable Object has no savepoints, and reads its newest rows in place of writing their counts.
  expect(statements).toHaveLength(world.store.read.metered ? 8 : 7)
})
