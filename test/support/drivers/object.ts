import { runInDurableObject } from 'cloudflare:test'
import { env } from 'cloudflare:workers'
import { migrate } from '../../../src/database/format.ts'
import { objectDatabase } from '../../../src/workers/database.ts'

export const withDatabase = (use) =>
  runInDurableObject(env.OBJECTS.get(env.OBJECTS.newUniqueId()), async (_, { storage }) => {
    const database = objectDatabase(storage)
    await migrate(database)
    await use(database)
  })
