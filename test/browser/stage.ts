// A real relay on loopback, a simulated Whapi, and Chromium.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import axe from 'axe-core'
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from 'playwright-core'
import { expect, inject, onTestFinished } from 'vitest'
import { onLoopback } from '../../src/node/loopback.ts'
import { startRelay } from '../../src/node/server.ts'
import { replyBody } from '../../src/services/whapi/samples.ts'
import { WhapiSimulator } from '../../src/services/whapi/simulator.ts'
import { sampleOrder, webhookBody } from '../../src/services/yampi/samples.ts'
import { SIGNATURE_HEADER, sign } from '../../src/services/yampi/signature.ts'
import { loadConfig } from '../../src/settings/load.ts'

export const TOKEN = 'the-admin-token-of-the-browser'
const SECRET = 'a-secret-for-both-hooks'
export const PHONE_SCREEN = { width: 390, height: 844 }
export const DESKTOP = { width: 1280, height: 800 }

let browser: Promise<Browser> | undefined

/** A phone's browser, closed with the test. The test fails if a script throws, or the page breaks its own policy. */
export async function openPage(options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= chromium.connect(inject('chromium'))
  const page = await (await browser).newPage({ viewport: PHONE_SCREEN, ...options })
  const complaints: string[] = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => {
    // A form that is refused answers 4xx, as it should.
    const isRefusal = /status of 4/.test(message.text()) && !/\.(css|js|svg)/.test(message.location().url)
    if (['error', 'warning'].includes(message.type()) && !isRefusal) complaints.push(message.text())
  })
  page.on('request', (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && complaints.push(request.url()))
  onTestFinished(async () => {
    await page.close()
    expect(complaints).toEqual([])
  })
  return page
}

export async function logIn(page: Page, url: string, token = TOKEN): Promise<void> {
  await page.goto(`${url}/admin/login`)
  await page.locator('[name=token]').fill(token)
  await page.keyboard.press('Enter')
  await page.waitForURL((address) => !address.pathname.endsWith('/login'))
}

const LOOKS = [
  ['phone', PHONE_SCREEN, 'light'],
  ['desktop', DESKTOP, 'dark'],
  ['phone', PHONE_SCREEN, 'dark'],
  ['desktop', DESKTOP, 'light'],
] as const

/** Checks the page's width, and runs axe, on both screens and in both schemes. SCREENSHOTS names a folder for pictures. */
export async function inspect(page: Page, name: string): Promise<void> {
  const [before, folder] = [page.viewportSize(), process.env.SCREENSHOTS]
  await page.waitForLoadState()
  await page.evaluate(axe.source)
  // Two looks cover both screens and both schemes; the others are for the eye.
  for (const [screen, size, colorScheme] of folder ? LOOKS : LOOKS.slice(0, 2)) {
    const look = `${name}-${screen}-${colorScheme}`
    await page.setViewportSize(size)
    await page.emulateMedia({ colorScheme })
    if (folder) await page.screenshot({ path: join(folder, `${look}.png`), fullPage: true, animations: 'disabled' })
    expect(await page.evaluate('document.documentElement.scrollWidth'), look).toBe(size.width)
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })')
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      look,
    ).toEqual([])
  }
  await page.emulateMedia({ colorScheme: 'light' })
  if (before) await page.setViewportSize(before)
}

/** `variables` add to the relay's environment; one that is undefined is left out. */
export async function startStage(settings = '', variables: Record<string, string | undefined> = {}) {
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
    ...variables,
  }
  const relay = await startRelay(loadConfig(env, `rate_per_minute: off\nquiet_hours: off\n${settings}`), () => {})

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
    reply: (phone: string, text: string, extra = {}) =>
      post(`/webhook/whapi?secret=${SECRET}`, {}, JSON.stringify(replyBody(phone.slice(1), text, Date.now(), extra))),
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
