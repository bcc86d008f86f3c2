import { expect } from 'vitest'
import { WhapiSimulator } from '../../src/services/whapi/simulator.ts'
import { WEBHOOK_EVENTS } from '../../src/services/yampi/api.ts'
import { YAMPI_KEYS, yampiError } from '../../src/services/yampi/simulator.ts'
import { fixture } from '../support/fixtures.ts'
import { freePort } from '../support/postgres.ts'
import { atDesk, SECRETS } from './desk.ts'

const RELAY = 'https://relay.example'
const WITH_KEYS = { ...SECRETS, ...YAMPI_KEYS }
const urlsOf = (hooks) => hooks.map(({ url }) => url)

const secondStore = (secret) => `stores:
  b:
    whapi_token: token-b
    yampi_webhook_secret: ${secret}
    yampi_alias: \${YAMPI_ALIAS}
    yampi_user_token: \${YAMPI_USER_TOKEN}
    yampi_user_secret_key: \${YAMPI_USER_SECRET_KEY}`

atDesk("connect keeps other people's hooks, says where the new key goes, and is safe to repeat", async (desk) => {
  const { whapi, yampi } = desk
  const crm = { url: 'https://crm.example/in', mode: 'path', headers: { 'X-Key': 'theirs' }, events: [] }
  whapi.settings.webhooks = [crm]
  const erp = structuredClone(yampi.addWebhook({ url: 'https://erp.example/webhook/yampi', active: false }))

  const first = await desk.run(['connect', `${RELAY}/`], { ...WITH_KEYS, YAMPI_WEBHOOK_SECRET: '' })
  expect(first).toMatchObject({ code: 0, stderr: '' })
  expect(first.stdout).toMatch(
    /Its key is wh_2\n.*\.env as YAMPI_WEBHOOK_SECRET.*\n.*wrangler secret put YAMPI_WEBHOOK_SECRET/,
  )
  expect(first.stdout).toMatch(/in place of the channel's own backoff.*restart the channel/)
  const [, secret] = /\?secret=(\w+)/.exec(first.stdout)
  const documented = JSON.parse(fixture('whapi/settings-patch-request'))
  const ours = { ...documented.webhooks[0], url: `${RELAY}/webhook/whapi`, headers: { 'X-Relay-Secret': secret } }
  expect(whapi.settings).toEqual({ ...documented, webhooks: [crm, ours] })
  expect(yampi.webhooks).toMatchObject([
    erp,
    { url: `${RELAY}/webhook/yampi`, events: [...WEBHOOK_EVENTS, 'order.updated'], active: true },
  ])

  const before = structuredClone([whapi.settings, yampi.webhooks])
  const again = await desk.run(['connect', `${RELAY}/webhook/yampi`], { ...WITH_KEYS, YAMPI_WEBHOOK_SECRET: 'wh_2' })
  expect([whapi.settings, yampi.webhooks]).toEqual(before)
  expect(again.code).toBe(0)
  expect(again.stdout).not.toContain('wh_2')
})

atDesk('connect moves both hooks to a new address, and switches on and completes the webhook', async (desk) => {
  const old = {
    url: 'https://old.example/webhook/yampi',
    secret_key: 'wh_own',
    active: false,
    events: ['order.updated'],
  }
  desk.yampi.addWebhook(old)
  desk.whapi.settings.webhooks = [{ url: 'https://old.example/webhook/whapi?secret=inbound' }]
  const { stdout } = await desk.run(['connect', RELAY], { ...WITH_KEYS, WHAPI_WEBHOOK_SECRET: 'inbound' })
  expect(stdout).toContain(`no longer at ${old.url}`)
  expect(urlsOf(desk.whapi.settings.webhooks)).toEqual([`${RELAY}/webhook/whapi`])
  expect(desk.yampi.webhooks).toMatchObject([
    { url: `${RELAY}/webhook/yampi`, active: true, events: ['order.updated', ...WEBHOOK_EVENTS] },
  ])
})

atDesk("connect without API keys says what to enter in Yampi's panel", async (desk) => {
  const { code, stdout, stderr } = await desk.run(['connect', 'http://localhost:3000'], {
    WHAPI_TOKEN: SECRETS.WHAPI_TOKEN,
  })
  expect(code).toBe(0)
  expect(stdout).toContain(`URL: http://localhost:3000/webhook/yampi\n  Events: ${WEBHOOK_EVENTS.join(', ')}`)
  expect(stderr).toContain('cannot reach http://localhost:3000')
  expect(desk.yampi.calls).toEqual([])
})

atDesk("connect never takes another store's or another tool's webhook, even one with the same key", async (desk) => {
  desk.channels.push(new WhapiSimulator('token-b'))
  desk.write('relay.yaml', secondStore('wh_own'))
  const others = ['https://erp.example/orders', `${RELAY}/webhook/yampi`]
  for (const url of others) desk.yampi.addWebhook({ url, secret_key: 'wh_own' })
  const { stdout } = await desk.run(['connect', RELAY, '--store', 'b'], WITH_KEYS)
  expect(urlsOf(desk.yampi.webhooks)).toEqual([...others, `${RELAY}/webhook/yampi/b`])
  expect(stdout).toMatch(/Its key is wh_3\n.*stores\.b\.yampi_webhook_secret/)
  expect(desk.channels.map(({ settings }) => urlsOf(settings.webhooks))).toEqual([[], [`${RELAY}/webhook/whapi/b`]])
})

atDesk('connect goes on to the next store after one fails, and exits with 1', async (desk) => {
  desk.channels.push(new WhapiSimulator('token-b'))
  desk.write('relay.yaml', secondStore('${NOT_KNOWN_YET}'))
  desk.yampi.mostWebhooks = 1
  const { code, stderr } = await desk.run(['connect', RELAY], { ...WITH_KEYS, WHAPI_TOKEN: 'wrong' })
  expect(code).toBe(1)
  expect(stderr).toMatch(/^default: Whapi's settings could not be read: HTTP 404.*\nb: .*the plan's limit/)
  expect(urlsOf(desk.channels[1].settings.webhooks)).toEqual([`${RELAY}/webhook/whapi/b`])
})

atDesk('connect changes nothing when it cannot read the hooks that are there', async (desk) => {
  desk.whapi.interfere = ({ method }, proceed) => (method === 'GET' ? { status: 200, body: '<html>' } : proceed())
  desk.yampi.interfere = ({ method }, proceed) => (method === 'GET' ? yampiError(200, 'Maintenance') : proceed())
  expect((await desk.run(['connect', RELAY], WITH_KEYS)).code).toBe(1)
  expect([desk.whapi.settings.webhooks, desk.yampi.webhooks]).toEqual([[], []])
})

atDesk('connect does not believe an answer that calls the webhook on', async (desk) => {
  desk.yampi.addWebhook({ url: `${RELAY}/webhook/yampi`, active: false })
  desk.yampi.staysOff = true
  expect(await desk.run(['connect', RELAY], WITH_KEYS)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('left the webhook off'),
  })
})

atDesk('connect does without order.updated where Yampi refuses it, and stays safe to repeat', async (desk) => {
  desk.yampi.unknownEvents = ['order.updated']
  for (const _ of [1, 2]) expect(await desk.run(['connect', RELAY], WITH_KEYS)).toMatchObject({ code: 0, stderr: '' })
  expect(desk.yampi.webhooks).toMatchObject([{ events: WEBHOOK_EVENTS, active: true }])
})

atDesk("connect moves no live hook to this machine's address without --force", async (desk) => {
  // The proxy stands in for the internet, and lets nothing through.
  const env = {
    ...WITH_KEYS,
    YAMPI_BASE_URL: 'http://yampi.example',
    HTTP_PROXY: `http://127.0.0.1:${await freePort()}`,
  }
  const refused = await desk.run(['connect', 'http://localhost:3000'], env)
  expect(refused).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(/cannot reach.*--force/) })
  expect(desk.whapi.settings.webhooks).toEqual([])
  await desk.run(['connect', 'http://localhost:3000', '--force'], env)
  expect(urlsOf(desk.whapi.settings.webhooks)).toEqual(['http://localhost:3000/webhook/whapi'])
})
