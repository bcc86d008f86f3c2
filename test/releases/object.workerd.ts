import { runInDurableObject } from 'cloudflare:test'
import { env } from 'cloudflare:workers'
import { expect, test } from 'vitest'
import { migrate } from '../../src/database/format.ts'
import { objectDatabase } from '../../src/workers/database.ts'
import { migrateUntil } from './migrations.ts'
import { contentsOf, expectToGoOn, interruptionsOn, releasesOn } from './releases.ts'

const inObject = ({ sql }, use) =>
  runInDurableObject(env.OBJECTS.get(env.OBJECTS.newUniqueId()), (_, { storage }) => {
    storage.sql.exec(sql.trim())
    return use(objectDatabase(storage))
  })

test.each(releasesOn('object'))('the object of $version opens whole, and goes on', (release) =>
  inObject(release, async (database) => {
    await migrate(database)
    await expectToGoOn(database, release)
  }),
)

test.each(interruptionsOn('object'))('a migration from $version that fails $moment loses nothing', (cut) =>
  inObject(cut, async (database) => {
    const before = await contentsOf(database)
    const strike = () => {
      throw new Error('struck')
    }
    await expect(migrateUntil(database, cut.format, cut.moment, strike)).rejects.toThrow('struck')
    expect(await contentsOf(database)).toEqual(before)
    await migrate(database)
    await expectToGoOn(database, cut)
  }),
)
