// A process that is SIGKILLed in the middle of migrating a SQLite file.
import { connectDatabase } from '../../src/node/open-database.ts'
import { migrateUntil } from './migrations.ts'

const [url, format, moment] = process.argv.slice(2)
const database = await connectDatabase(url)
// Or the half-done work would never leave the memory.
await database.read('*').execute('pragma cache_size = 1', [])
await migrateUntil(database, Number(format), moment, () => process.kill(process.pid, 'SIGKILL'))
