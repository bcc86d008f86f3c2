import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openDatabase } from '../../../src/node/open-database.ts'

export async function withDatabase(use) {
  const folder = mkdtempSync(join(tmpdir(), 'relay-test-'))
  const database = await openDatabase(`file:${join(folder, 'relay.db')}`)
  try {
    await use(database)
  } finally {
    await database.close()
    rmSync(folder, { recursive: true })
  }
}
