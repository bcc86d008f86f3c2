// A relay that starts with no store, as a process of its own.
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readSavedStores } from '../../src/node/saved-stores.ts'
import { loadConfig } from '../../src/settings/load.ts'
import { NodeRelay } from '../support/node-relay.ts'
import { Client, paidOrder, secretsOf } from './client.ts'
import { eventually, NO_STORE, ownRig, RUNTIMES, STORAGE_KEY } from './rig.ts'

const addDefault = (client, token) =>
  client.admin('POST', '/api/stores', { id: 'default', name: 'Flora', ...secretsOf('default') }, token)

async function logIn(client, token) {
  const body = new URLSearchParams({ token })
  const { headers } = await fetch(`${client.relay.url}/admin/login`, { method: 'POST', body, redirect: 'manual' })
  const cookie = headers.getSetCookie()[0].split(';')[0]
  const open = () =>
    fetch(`${client.relay.url}/admin/stores/default/messages`, { headers: { cookie }, redirect: 'manual' })
  return async () => (await open()).status
}

describe.each(RUNTIMES)('on %s', (_, Relay) => {
  test('a store is made, used, kept through a restart, erased and made again', async (context) => {
    const { relay, client, whapi } = await ownRig(context, Relay, { env: { ...NO_STORE, STORAGE_KEY } })
    expect((await fetch(relay.url)).url).toBe(`${relay.url}/admin/login`)
    expect([(await client.health()).status, (await client.webhook(paidOrder(1))).status]).toEqual([200, 404])
    expect((await addDefault(client)).status).toBe(201)
    const sameNumber = { id: 'b', copy_from: 'default', whapi_token: secretsOf('default').whapi_token }
    expect((await client.admin('POST', '/api/stores', sameNumber)).status).toBe(409)
    await client.webhook(paidOrder(1))
    await eventually(async () => expect(await client.fates()).toEqual(['order_paid sent']))
    const { id, key } = (await client.api('POST', '/keys', { name: 'Ana', role: 'staff' })).body
    const visit = await logIn(client, key)

    await relay.restart()
    await client.webhook(paidOrder(2))
    await eventually(() => expect(whapi.accepted).toHaveLength(2))
    expect((await client.admin('GET', '/api/stores', undefined, key)).body.stores).toEqual([
      { id: 'default', name: 'Flora' },
    ])
    expect((await client.admin('GET', '/api/summary')).body.stores).toMatchObject([{ id: 'default', made: true }])
    expect(await visit()).toBe(200)
    await client.api('DELETE', `/keys/${id}`)
    expect(await visit()).toBe(303)

    expect((await client.api('DELETE', '?confirm=default')).status).toBe(200)
    expect((await client.webhook(paidOrder(3))).status).toBe(404)
    expect((await addDefault(client)).status).toBe(201)
    await client.webhook(paidOrder(3))
    await eventually(async () => expect(await client.fates()).toEqual(['order_paid sent']))
  })

  test('variables that have all gone are a fault, and one store that has gone is a warning', async (context) => {
    const { relay, client } = await ownRig(context, Relay, { stores: { b: {} } })
    await client.of('b').webhook(paidOrder(1))
    await eventually(async () => expect(await client.of('b').fates()).toEqual(['order_paid sent']))

    await relay.restart({ RELAY_CONFIG_YAML: 'require_opt_in: none' })
    expect((await client.of('b').webhook(paidOrder(2))).status).toBe(404)
    const warning = { level: 'warn', store: 'b', message: expect.stringContaining('no longer in the settings') }
    await eventually(() => expect(relay.logs).toContainEqual(expect.objectContaining(warning)))

    expect((await client.admin('POST', '/api/stores', { id: 'b' })).status).toBe(409)

    const said = await relay.restart(NO_STORE).then(
      async () => (await client.health()).body.error,
      (error) => error.message,
    )
    expect(said).toMatch(/YAMPI_WEBHOOK_SECRET: not set.*WHAPI_TOKEN: not set/s)
  })
})

test('with nothing set, Node prints a link, makes a key file, and names that file as lost', async (context) => {
  const relay = new NodeRelay()
  context.onTestFinished(() => relay.dispose())
  const client = new Client(await relay.start())
  const links = () => relay.logs.flatMap(({ link }) => link ?? [])
  await eventually(() => expect(links()).toHaveLength(1))
  const [key] = /relay\.\.[\w-]{43}/.exec(await (await fetch(links()[0], { method: 'POST' })).text())
  expect((await addDefault(client, key)).status).toBe(201)

  const database = join(relay.folder, 'data/relay.db')
  expect(statSync(`${database}.key`).mode & 0o777).toBe(0o600)
  const { stores } = await readSavedStores(loadConfig({ DATABASE_URL: `file:${database}` }, ''))
  expect(stores).toMatchObject([{ name: 'Flora', whapi: { token: secretsOf('default').whapi_token } }])

  rmSync(`${database}.key`)
  await relay.restart()
  expect((await client.api('GET', '/stats', undefined, key)).body.incidents).toMatchObject([
    { incident: 'secrets_lost' },
  ])
  expect(links()).toHaveLength(1)

  const before = readdirSync(relay.folder)
  await readSavedStores(loadConfig({ DATABASE_URL: `file:${join(relay.folder, 'none/relay.db')}` }, ''))
  expect([readdirSync(relay.folder), existsSync(`${database}.key`)]).toEqual([before, false])
})
