import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { WEBHOOK_EVENTS } from '../../src/services/yampi/api.ts'
import { freePort } from '../support/postgres.ts'
import { YAMPI_KEYS } from '../support/yampi-simulator.ts'
import { atDesk, SECRETS } from './desk.ts'

const closedPort = await freePort()
const ENV = { ...SECRETS, ...YAMPI_KEYS, WHAPI_WEBHOOK_SECRET: 'inbound', ALERT_WEBHOOK_URL: 'http://127.0.0.1:0' }

/** Sets everything up rightly, lets `spoil` change it and the variables, and gives the lines that are not ok. */
async function examine(desk, spoil = () => {}) {
  const env = { ...ENV }
  const events = [{ type: 'messages', method: 'post' }]
  const inbound = { url: 'https://relay.example/webhook/whapi?secret=inbound', mode: 'body', events }
  const webhook = desk.yampi.addWebhook({
    url: 'https://relay.example/webhook/yampi',
    secret_key: 'wh_own',
    events: WEBHOOK_EVENTS,
  })
  desk.whapi.settings.webhooks = [inbound]
  desk.write('relay.yaml', 'require_opt_in: none')
  spoil({ ...desk, env, inbound, webhook })
  const { code, stdout } = await desk.run(['doctor'], env)
  expect(stdout).not.toMatch(/wh_own|wh_new|whapi-token|=inbound|yampi-user-/)
  return { code, stdout, findings: stdout.match(/^(warn|FAIL).*/gm) ?? [] }
}

atDesk('doctor passes every check, and creates no database', async (desk) => {
  const { code, stdout, findings } = await examine(desk)
  expect({ code, findings }).toEqual({ code: 0, findings: [] })
  const topics = [...stdout.matchAll(/^ok +(.+?) {2}/gm)].map(([, topic]) => topic)
  expect(topics).toEqual(['settings', 'storage', 'token', 'channel', 'Whapi hook', 'quota', 'Yampi hook'])
  expect(existsSync(join(desk.folder, 'data'))).toBe(false)
})

// Each case spoils several checks at once, as starting the command is what takes the time.
const CASES = {
  'wrong settings': [
    ({ write }) => write('relay.yaml', 'locale: es\nretension: 1d'),
    [/FAIL +settings +retension .*did you mean retention/, /FAIL +settings +locale .*one of pt-BR, en/],
  ],
  'a first day': [
    ({ env, whapi, yampi }) => {
      env.YAMPI_WEBHOOK_SECRET = ''
      Object.assign(whapi, { channel: 'QR', settings: {} })
      yampi.webhooks = []
    },
    [
      /FAIL +settings +YAMPI_WEBHOOK_SECRET/,
      /FAIL +channel .*QR code/,
      /FAIL +Whapi hook +none.*connect/,
      /FAIL +Yampi hook +none.*connect/,
    ],
  ],
  'wrong credentials, and a file that is no database': [
    ({ env, write }) => {
      write('notes.txt', 'This is no database. '.repeat(20))
      Object.assign(env, { WHAPI_TOKEN: 'wrong', YAMPI_USER_TOKEN: 'wrong', DATABASE_URL: 'file:notes.txt' })
    },
    [
      /FAIL +storage .*not a database.*DATABASE_URL/,
      /FAIL +token .*Copy WHAPI_TOKEN/,
      /FAIL +Yampi hook .*401.*YAMPI_USER_TOKEN/,
    ],
  ],
  'hooks with other secrets, and an unpaid channel': [
    ({ env, webhook, whapi }) => {
      env.WHAPI_WEBHOOK_SECRET = 'rotated'
      webhook.secret_key = 'wh_new'
      whapi.channel = 'STOP'
    },
    [/FAIL +channel .*unpaid/, /FAIL +Whapi hook .*another secret/, /FAIL +Yampi hook .*is not YAMPI_WEBHOOK_SECRET/],
  ],
  'hooks that pass nothing on, and a spent quota': [
    ({ inbound, webhook, whapi }) => {
      inbound.mode = 'path'
      webhook.active = false
      whapi.interfere = ({ url }, proceed) => (url.pathname === '/limits' ? whapiError(402, 'Trial limit') : proceed())
    },
    [/FAIL +Whapi hook .*does not pass on replies/, /FAIL +quota +spent/, /FAIL +Yampi hook .*switched off/],
  ],
  'nothing that answers': [
    ({ env, whapi, yampi }) => {
      env.DATABASE_URL = `postgres://relay:whapi-token@127.0.0.1:${closedPort}/relay`
      whapi.interfere = yampi.interfere = () => 'drop'
    },
    [/FAIL +storage .*ECONNREFUSED/, /FAIL +token .*no answer/, /FAIL +Yampi hook .*no answer/],
  ],
  'what is only unwise': [
    ({ env, whapi, webhook, write }) => {
      Object.assign(env, { ADMIN_TOKEN: '', ALERT_WEBHOOK_URL: '' })
      Object.assign(whapi, { channel: 'LAUNCH', limits: { messages: 3 } })
      webhook.events = WEBHOOK_EVENTS.slice(0, -1)
      write('relay.yaml', '')
    },
    [
      /warn.*ADMIN_TOKEN/,
      /warn.*require_opt_in/,
      /warn.*ALERT_WEBHOOK_URL/,
      /warn +channel .*starting/,
      /warn +quota .*sandbox/,
      /warn +Yampi hook .*cart\.reminder/,
    ],
  ],
  'no API keys': [
    ({ env }) => Object.assign(env, { YAMPI_ALIAS: '', YAMPI_USER_TOKEN: '', YAMPI_USER_SECRET_KEY: '' }),
    [/warn +Yampi hook +not checked/],
  ],
}
for (const [name, [spoil, patterns]] of Object.entries(CASES)) {
  atDesk(`doctor on ${name}`, async (desk) => {
    const { code, findings } = await examine(desk, spoil)
    expect(findings).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)))
    expect(code).toBe(patterns.some(({ source }) => source.startsWith('FAIL')) ? 1 : 0)
  })
}
