import { accessSync, constants, existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { readFormat, WHOLE_DATABASE } from '../../database/format.ts'
import { connectDatabase, sqlitePath } from '../../node/open-database.ts'
import { type Finding, findingsOn } from './finding.ts'

const { ok, fail } = findingsOn('storage')
const KEEP_IT = 'Keep it on a disk that outlives a deploy'

const nearest = (path: string): string => (existsSync(path) ? path : nearest(dirname(path)))

/** It neither creates nor migrates the database: a relay of another release may be using it. */
export async function checkStorage(url: string): Promise<Finding> {
  try {
    const path = url.startsWith('file:') ? resolve(sqlitePath(url)) : null
    if (path && !existsSync(path)) {
      accessSync(`${nearest(path)}/`, constants.W_OK)
      return ok(`${path} will be created at the first start. ${KEEP_IT}`)
    }
    const database = await connectDatabase(url)
    await database.write(WHOLE_DATABASE, readFormat).finally(() => database.close())
    return ok(path ? `${path} can be written. ${KEEP_IT}` : 'PostgreSQL answers')
  } catch (error) {
    return fail(`${(error as Error).message}. Check DATABASE_URL`)
  }
}
