// The data that each release left in test/fixtures/releases/<version>/, and what must hold once it is opened.
import { expect } from 'vitest'
import { MIGRATIONS } from '../../src/database/migrations/index.ts'
import { DAY } from '../../src/domain/time/duration.ts'
import { pay } from '../support/orders.ts'
import { World } from '../support/world.ts'
import { MOMENTS } from './migrations.ts'

const FILES = import.meta.glob('../fixtures/releases/*/*.{json,sql}', { query: '?raw', import: 'default', eager: true })

/** `host` is `sqlite`, `postgres` or `object`. */
export const releasesOn = (host) =>
  Object.keys(FILES)
    .filter((path) => path.endsWith(`/${host}.json`))
    .map((path) => ({
      version: path.split('/').at(-2),
      sql: FILES[path.replace(/json$/, 'sql')],
      ...JSON.parse(FILES[path]),
    }))

/** Each moment at which each older release's migration is cut off. */
export const interruptionsOn = (host) =>
  releasesOn(host)
    .filter(({ format }) => format < MIGRATIONS.length)
    .flatMap((release) => MOMENTS.map((moment) => ({ ...release, moment })))

/** Every table's name and rows, whatever the format. */
export async function contentsOf(database) {
  const session = database.read('*')
  const listing = {
    sqlite: "select name from sqlite_master where type = 'table' and name not glob '_*'",
    postgres: 'select tablename as name from pg_tables where schemaname = current_schema()',
  }
  const contents = {}
  for (const { name } of await session.execute(listing[session.dialect], []))
    contents[name] = (await session.execute(`select * from ${name}`, [])).map((row) => JSON.stringify(row)).sort()
  return contents
}

/** A World at the moment when the release stopped, whose Whapi remembers what it had been sent. */
export async function takeUp(database, { env, at, accepted }) {
  const world = new World(database)
  const headers = { authorization: `Bearer ${world.whapi.token}` }
  for (const { chatId, text, at } of accepted) {
    world.now = at
    const url = new URL('http://whapi.test/messages/text')
    await world.whapi.service({ method: 'POST', url, headers, body: { to: chatId, body: text } })
  }
  world.now = at
  const { YAMPI_WEBHOOK_SECRET, STORAGE_KEY } = env
  return world.start(env.RELAY_CONFIG_YAML, { YAMPI_WEBHOOK_SECRET, STORAGE_KEY })
}

/** Format 1 kept a waiting message's text. Later ones word it as it leaves, so it follows the default texts. */
const lasting = ({ answers, format }) =>
  JSON.parse(JSON.stringify(answers), (_, value) => {
    if (format > 1 && value?.status === 'queued') delete value.text
    return value
  })

const lineOf = ({ phone, text }) => `${phone} ${text}`

export async function expectToGoOn(database, release) {
  const world = await takeUp(database, release)
  for (const [path, answer] of Object.entries(lasting(release)))
    expect((await world.api('GET', path)).body, path).toMatchObject(answer)

  const before = await world.messages()
  const arrived = new Set(release.accepted.map(lineOf))
  const open = before.filter(({ status }) => status === 'queued' || status === 'unconfirmed')
  const owed = open.filter((message) => !arrived.has(lineOf(message)))
  expect(open.length - owed.length, 'an unconfirmed message that did leave').toBe(1)
  expect(new Set(owed.map(({ status }) => status))).toEqual(new Set(['queued', 'unconfirmed']))

  // The same news comes again: in the same bytes, and in others that no event's hash can match.
  for (const body of release.webhooks) expect((await world.webhook(body)).body.outcome).toBe('duplicate')
  for (const body of release.webhooks) {
    const { event, resource } = JSON.parse(body)
    const answer = await world.event(event.replace('status.', ''), { ...resource, sent_again: true })
    expect(answer.messages, body).toEqual([])
  }
  for (const body of release.inbounds) expect((await world.inbound(body)).status).toBe(200)
  for (const phone of release.optedOut)
    expect((await pay(world, phone)).messages, phone).toMatchObject([{ reason: 'opted_out' }])

  // Since format 2, the Pix code that follows a reminder is planned only as the reminder leaves.
  if (release.format > 1) owed.push(owed.find(({ kind }) => kind === 'pix_code'))
  await world.api('POST', '/resume')
  await world.pass(4 * DAY)
  expect(world.whapi.accepted.slice(release.accepted.length).map(lineOf).sort()).toEqual(owed.map(lineOf).sort())

  const { totals, queue } = (await world.api('GET', '/stats')).body
  expect(queue).toMatchObject({ queued: 0, sending: 0, unconfirmed: 0 })
  expect(totals.sent + totals.failed + totals.skipped + totals.unconfirmed).toBe((await world.messages()).length)
}
