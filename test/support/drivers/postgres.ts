import { inject } from 'vitest'
import { openDatabase } from '../../../src/node/open-database.ts'
import { newSchema } from '../postgres.ts'

export async function withDatabase(use) {
  const schema = await newSchema(inject('postgresUrl'))
  const database = await openDatabase(schema.url)
  try {
    await use(database)
  } finally {
    await database.close()
    await schema.drop()
  }
}
