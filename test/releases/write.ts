// npm run release:fixtures: the built relay writes its three databases into test/fixtures/releases/<version>/.
// `-- --from FOLDER --format N` has another built checkout write them.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { MIGRATIONS } from '../../src/database/migrations/index.ts'
import { onLoopback } from '../../src/node/loopback.ts'
import { WhapiSimulator } from '../../src/services/whapi/simulator.ts'
import { Client, relayEnv, secretsOf } from '../e2e/client.ts'
import { newSchema, startPostgres } from '../support/postgres.ts'
import { checkpoint, dumpPostgres, dumpSqlite } from './dumps.ts'
import { nodeRelayOf, workerdRelayOf } from './launchers.ts'
import { statementsOf } from './migrations.ts'
import { playStory, SETTINGS } from './story.ts'

const { values: flags } = parseArgs({ options: { from: { type: 'string' }, format: { type: 'string' } } })
if (flags.from && !flags.format) throw new Error("--from needs --format, the number of that release's migrations")
const checkout = flags.from ?? '.'
const format = Number(flags.format ?? MIGRATIONS.length)
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'))
const folder = join('test/fixtures/releases', version)
if (existsSync(folder)) throw new Error(`${folder} exists, and a release's data never changes. Raise the version first`)

const save = (name, value) =>
  writeFileSync(join(folder, name), typeof value === 'string' ? value : `${JSON.stringify(value, null, 2)}\n`)

/** `keep` saves the stopped relay's data, and may give more for the record. */
async function record(name, Relay, storage, keep) {
  const whapi = new WhapiSimulator(secretsOf('default').whapi_token)
  const simulator = await onLoopback(whapi.service)
  const { WHAPI_BASE_URL, ...env } = { ...relayEnv(simulator.url, SETTINGS), STORAGE_KEY: 'k'.repeat(32) }
  const relay = new Relay({ ...env, WHAPI_BASE_URL, ...storage })
  try {
    const story = await playStory(new Client(await relay.start()), whapi, format)
    await relay.stop()
    save(`${name}.json`, { env, ...keep(relay), ...story })
  } finally {
    await relay.dispose()
    await simulator.close()
  }
}

function keepObject(relay) {
  const files = readdirSync(relay.folder, { recursive: true }).filter((name) => /[\da-f]{64}\.sqlite$/.test(name))
  const file = files.find((name) => dumpSqlite(join(relay.folder, name)).includes('insert into messages'))
  const path = join(relay.folder, file)
  checkpoint(path)
  copyFileSync(path, join(folder, 'object.db'))
  save('object.sql', dumpSqlite(path))
  return { file }
}

const server = await startPostgres()
const schema = await newSchema(server.url)
mkdirSync(folder)
try {
  const NodeRelay = await nodeRelayOf(checkout)
  await record('sqlite', NodeRelay, {}, (relay) =>
    copyFileSync(join(relay.folder, 'data/relay.db'), join(folder, 'sqlite.db')),
  )
  await record('postgres', NodeRelay, { DATABASE_URL: schema.url }, () =>
    save('postgres.sql', dumpPostgres(schema.url)),
  )
  await record('object', await workerdRelayOf(checkout), {}, keepObject)
  if (!flags.from) save('migrations.json', statementsOf(MIGRATIONS))
  console.log(`Wrote ${folder}`)
} catch (error) {
  rmSync(folder, { recursive: true })
  throw error
} finally {
  await schema.drop()
  await server.stop()
}
