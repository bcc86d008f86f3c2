// A real relay on loopback, a simulated Whapi, and Chromium.
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { type Browser, chromium, type Locator, type Page } from 'playwright-core'
import { expect } from 'vitest'
import { onLoopback } from '../../src/node/loopback.ts'
import { startRelay } from '../../src/node/server.ts'
import { replyBody } from '../../src/services/whapi/samples.ts'
import { WhapiSimulator } from '../../src/services/whapi/simulator.ts'
import { sampleOrder, webhookBody } from '../../src/services/yampi/samples.ts'
import { SIGNATURE_HEADER, sign } from '../../src/services/yampi/signature.ts'
import { loadConfig } from '../../src/settings/load.ts'

export const TOKEN = 'the-admin-token-of-the-browser'
const SECRET = 'a-secret-for-both-hooks'
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

export function launchChromium(): Promise<Browser> {
  const folders = process.env.PATH?.split(delimiter) ?? []
  const executablePath = folders.map((folder) => join(folder, 'chromium')).find((path) => existsSync(path))
  if (!executablePath) throw new Error('chromium is not on PATH; install it, as with apt-get install chromium')
  return chromium.launch({ executablePath, args: OFFLINE })
}

export async function startStage() {
  const folder = mkdtempSync(join(tmpdir(), 'yampi-relay-browser-'))
  const whapi = new WhapiSimulator('whapi-token')
  const simulator = await onLoopback(whapi.service)
  const env = {
    YAMPI_WEBHOOK_SECRET: SECRET,
    WHAPI_WEBHOOK_SECRET: SECRET,
    WHAPI_TOKEN: whapi.token,
    ADMIN_TOKEN: TOKEN,
    WHAPI_BASE_URL: simulator.url,
    YAMPI_BASE_URL: simulator.url,
    DATABASE_URL: `file:${join(folder, 'relay.db')}`,
    HOST: '127.0.0.1',
    PORT: '0',
  }
  const relay = await startRelay(loadConfig(env, 'rate_per_minute: off\nquiet_hours: off'), () => {})

  async function post(path: string, headers: Record<string, string>, body: string): Promise<void> {
    expect((await fetch(relay.url + path, { method: 'POST', headers, body })).status).toBe(200)
  }

  return {
    url: relay.url,
    whapi,
    payOrder(phone: string, number: string, name?: string) {
      const order = sampleOrder({ phone, number, name, history: [['paid', Date.now()]] })
      const body = webhookBody('order.paid', order, Date.now())
      return post('/webhook/yampi', { [SIGNATURE_HEADER]: sign(body, SECRET) }, body)
    },
    reply: (phone: string, text: string) =>
      post(`/webhook/whapi?secret=${SECRET}`, {}, JSON.stringify(replyBody(phone.slice(1), text, Date.now()))),
    async buyer(phone: string) {
      const headers = { authorization: `Bearer ${TOKEN}` }
      return (await fetch(`${relay.url}/api/stores/default/contacts/${phone}`, { headers })).json()
    },
    async stop() {
      await relay.stop()
      await simulator.close()
      rmSync(folder, { recursive: true })
    },
  }
}

/** Reaches a control with the Tab key alone, and checks that its focus shows. */
export async function tabTo(page: Page, target: Locator): Promise<void> {
  await target.waitFor()
  const hasFocus = () => target.evaluate((element) => element.matches(':focus'))
  for (let presses = 0; presses < 40 && !(await hasFocus()); presses++) await page.keyboard.press('Tab')
  expect(await hasFocus()).toBe(true)
  expect(await target.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe('solid')
}
