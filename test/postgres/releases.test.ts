import { expect, test } from 'vitest'
import { StorageError } from '../../src/database/database.ts'
import { migrate } from '../../src/database/format.ts'
import { connectDatabase } from '../../src/node/open-database.ts'
import { migrateUntil } from '../releases/migrations.ts'
import { contentsOf, expectToGoOn, interruptionsOn, releasesOn } from '../releases/releases.ts'
import { runSql } from '../support/postgres.ts'
import { startProxy } from './proxy.ts'
import { ownSchema } from './schema.ts'

async function load({ sql }, context) {
  const url = await ownSchema(context)
  await runSql(url, sql)
  const database = await connectDatabase(url)
  context.onTestFinished(() => database.close())
  return { url, database }
}

test.for(releasesOn('postgres'))('the schema of $version opens whole, and goes on', async (release, context) => {
  const { database } = await load(release, context)
  await migrate(database)
  await expectToGoOn(database, release)
})

test.for(interruptionsOn('postgres'))(
  'a migration from $version whose connection is cut $moment loses nothing',
  async (cut, context) => {
    const { url, database } = await load(cut, context)
    const before = await contentsOf(database)

    const proxy = await startProxy(url)
    const far = await connectDatabase(proxy.url)
    await expect(migrateUntil(far, cut.format, cut.moment, proxy.cut)).rejects.toThrow(StorageError)
    await far.close()
    proxy.close()

    expect(await contentsOf(database)).toEqual(before)
    await migrate(database)
    await expectToGoOn(database, cut)
  },
)
