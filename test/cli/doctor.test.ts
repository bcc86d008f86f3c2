import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect } from 'vitest'
import { onLoopback } from '../../src/node/loopback.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { WEBHOOK_EVENTS } from '../../src/services/yampi/api.ts'
import { YAMPI_KEYS, yampiError } from '../../src/services/yampi/simulator.ts'
import { freePort } from '../support/postgres.ts'
import { atDesk, SECRETS } from './desk.ts'

const closedPort = await freePort()
const ENV = { ...SECRETS, ...YAMPI_KEYS, WHAPI_WEBHOOK_SECRET: 'inbound', ALERT_WEBHOOK_URL: 'http://127.0.0.1:0' }

// It answers as a healthy relay does, and takes alerts. A real relay would be one more process in every case.
const posted = []
const standIn = await onLoopback(({ url, body }) => {
  if (url.pathname === '/alerts') posted.push(body)
  return { status: 200, body: { store: 'default', hook: url.pathname.split('/')[2], same_secret: true } }
})
afterAll(standIn.close)

/** Sets everything up rightly, lets `spoil` change it and the variables, and gives the lines that are not ok. */
async function examine(desk, spoil = () => {}, ...flags) {
  const env = { ...ENV }
  const events = [{ type: 'messages', method: 'post' }]
  const inbound = { url: `${standIn.url}/webhook/whapi?secret=inbound`, mode: 'body', events }
  const webhook = desk.yampi.addWebhook({
    url: `${standIn.url}/webhook/yampi`,
    secret_key: 'wh_own',
    events: WEBHOOK_EVENTS,
  })
  desk.whapi.settings.webhooks = [inbound]
  desk.write('relay.yaml', 'name: Loja\nrequire_opt_in: none')
  spoil({ ...desk, env, inbound, webhook })
  const { code, stdout } = await desk.run(['doctor', ...flags], env)
  expect(stdout).not.toMatch(/wh_own|wh_new|whapi-token|=inbound|yampi-user-/)
  return { code, stdout, findings: stdout.match(/^(warn|FAIL).*/gm) ?? [] }
}

atDesk('doctor passes every check, and creates no database', async (desk) => {
  const { code, stdout, findings } = await examine(desk)
  expect({ code, findings }).toEqual({ code: 0, findings: [] })
  const topics = [...stdout.matchAll(/^ok +(.+?) {2}/gm)].map(([, topic]) => topic)
  expect(topics).toEqual([
    'settings',
    'storage',
    'token',
    'channel',
    'Whapi hook',
    'quota',
    'relay',
    'Yampi hook',
    'orders',
    'relay',
  ])
  expect(existsSync(join(desk.folder, 'data'))).toBe(false)
})

// Each case spoils several checks at once, as starting the command is what takes the time.
const CASES = {
  'wrong settings': [
    ({ write }) => write('relay.yaml', 'locale: es\nretension: 1d'),
    [/FAIL +settings +retension .*did you mean retention/, /FAIL +settings +locale .*one of pt-BR, en/],
  ],
  'no store yet': [
    ({ env }) => {
      for (const name of Object.keys(env)) env[name] = ''
    },
    [/FAIL +settings +no store yet: start the relay/],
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
      /warn.*name: not set/,
      /warn.*require_opt_in/,
      /warn.*ALERT_WEBHOOK_URL/,
      /warn +channel .*starting/,
      /warn +quota .*sandbox/,
      /warn +Yampi hook .*cart\.reminder/,
    ],
  ],
  'a webhook for some products only, and orders that cannot be listed': [
    ({ webhook, yampi }) => {
      webhook.products = { data: [{ id: 7 }] }
      yampi.interfere = ({ url }, proceed) => (url.pathname.endsWith('/orders') ? yampiError(500, 'Error') : proceed())
    },
    [/warn +Yampi hook .*limited to some products/, /FAIL +orders .*HTTP 500/],
  ],
  'a 403, for which it does not blame the keys': [
    ({ yampi }) => Object.assign(yampi, { interfere: () => yampiError(403, 'Forbidden') }),
    [/FAIL +Yampi hook(?!.*(keys|TOKEN)) .*inactive.*permission.*firewall/],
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

atDesk('doctor posts a test alert only when asked, and fails if it is not taken', async (desk) => {
  const taken = await examine(
    desk,
    ({ env }) => Object.assign(env, { ALERT_WEBHOOK_URL: `${standIn.url}/alerts` }),
    '--test-alert',
  )
  expect(taken.findings).toEqual([])
  expect(posted).toMatchObject([{ store: 'default', text: expect.stringContaining('[Loja] Este é um teste') }])
  const lost = await examine(
    desk,
    ({ env }) => Object.assign(env, { ALERT_WEBHOOK_URL: `http://127.0.0.1:${closedPort}` }),
    '--test-alert',
  )
  expect(lost.findings).toEqual([expect.stringMatching(/FAIL +alerts .*ECONNREFUSED/)])
})

atDesk("doctor asks the real relay at each hook's address, and leaves no trace there", async (desk) => {
  const relay = await desk.serve({ ...ENV, YAMPI_ALIAS: '', YAMPI_USER_TOKEN: '', YAMPI_USER_SECRET_KEY: '' })
  async function ask(yampiPath, secret = 'inbound') {
    desk.yampi.webhooks = []
    const { findings } = await examine(desk, ({ env, inbound, webhook }) => {
      env.WHAPI_WEBHOOK_SECRET = secret
      inbound.url = `${relay.url}/webhook/whapi?secret=${secret}`
      webhook.url = relay.url + yampiPath
    })
    return findings.join('\n')
  }
  expect(await ask('/webhook/yampi')).toBe('')
  expect(await ask('/admin/webhook/yampi', 'rotated')).toMatch(
    /^FAIL +relay .*has other secrets.*\nFAIL +relay .*admin\/webhook\/yampi answers HTTP/,
  )
  expect((await relay.api('/default/events')).events).toEqual([])
  await relay.stop()
  expect(await ask('/webhook/yampi')).toMatch(/^(FAIL +relay +nothing answers.*\n?){2}$/)
})
