import { inject } from 'vitest'
import { newSchema } from '../support/postgres.ts'

/** The URL of an empty schema that lasts for the test whose context is given. */
export async function ownSchema({ onTestFinished }) {
  const { url, drop } = await newSchema(inject('postgresUrl'))
  onTestFinished(drop)
  return url
}
