import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../../src/node/listen.ts'
import { NodeRelay } from '../support/node-relay.ts'
import { Client } from './client.ts'

const SECRETS = { YAMPI_WEBHOOK_SECRET: 'key', WHAPI_TOKEN: 'token' }

function relayWith(env) {
  const relay = new NodeRelay(env)
  onTestFinished(() => relay.dispose())
  return relay
}

async function refusalOf(relay) {
  const { code, message } = await relay.start().catch((error) => error)
  expect(code).toBe(1)
  expect(message).not.toMatch(/^\s+at /m)
  return message
}

test('with one of the two secrets it says to set the other', async () => {
  expect(await refusalOf(relayWith({ WHAPI_TOKEN: 'token' }))).toContain('YAMPI_WEBHOOK_SECRET: not set')
  expect(await refusalOf(relayWith({ YAMPI_WEBHOOK_SECRET: 'key' }))).toContain('WHAPI_TOKEN: not set')
})

test('the two secrets in .env are enough, and the API is then closed', async () => {
  const relay = relayWith({})
  writeFileSync(join(relay.folder, '.env'), 'YAMPI_WEBHOOK_SECRET=key\nWHAPI_TOKEN=token\n')
  const client = new Client(await relay.start())
  expect((await client.webhook('{}', 'key')).status).toBe(200)
  expect((await client.api('GET', '/stats')).body.error).toContain('ADMIN_TOKEN is not set')
})

test('bad settings stop the start with every fault listed', async () => {
  const relay = relayWith(SECRETS)
  writeFileSync(join(relay.folder, 'relay.yaml'), 'rate_per_minut: 5\nlocale: klingon\n')
  const said = await refusalOf(relay)
  expect(said).toMatch(/rate_per_minut \(line 1\).*rate_per_minute/)
  expect(said).toMatch(/locale \(line 2\).*pt-BR/)
})

test('a port that is taken is named', async () => {
  const taken = await listen(() => {}, 0, '127.0.0.1')
  onTestFinished(taken.close)
  const { port } = new URL(taken.url)
  expect(await refusalOf(relayWith({ ...SECRETS, PORT: port }))).toMatch(new RegExp(`Port ${port} .*cannot be used`))
})
