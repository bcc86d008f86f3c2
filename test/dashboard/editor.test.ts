import { expect } from 'vitest'
import { metaScenario } from '../meta/world.ts'
import { scenario } from '../support/world.ts'
import { fieldOf, loggedIn, PHONE, SETTINGS, STORE } from './visitor.ts'

const overridesOf = async (world) => (await world.api('GET', '/settings')).body.overrides
const MARKUP = '<img src=x onerror=alert(1)>'

scenario('a kind with no default stays off until its text is saved', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  const { text } = await visitor.open(`${STORE}/texts/win_back`)
  expect(text).toContain('Save and switch on')
  expect(text).not.toContain('role="switch"')
  await visitor.submit(`${STORE}/texts/win_back`, {
    stamp: fieldOf(text, 'stamp'),
    'step0-usual': 'Come back, [first name]',
  })
  expect(await overridesOf(world)).toEqual({ messages: { win_back: { text: 'Come back, {{ first_name }}' } } })
})

scenario(
  "a switch brings back the file's text, overrules the file's off, and is answer_orders for answers",
  async (world) => {
    const visitor = await loggedIn(world.start(`${SETTINGS}messages: {order_paid: {text: Mine}, order_delivered: off}`))
    await visitor.open(`${STORE}/texts`)
    const flip = (kind, to) => visitor.submit(`${STORE}/texts/${kind}/switch`, { to })
    await flip('order_paid', 'off')
    expect((await visitor.open(`${STORE}/texts/order_paid`)).text).toContain('Mine</textarea>')
    for (const kind of ['order_paid', 'order_delivered', 'order_answer']) await flip(kind, 'on')
    expect(await overridesOf(world)).toEqual({ messages: { order_delivered: {} }, answer_orders: true })
  },
)

scenario('each wrong part of a step is named beside its field', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  const stamp = fieldOf((await visitor.open(`${STORE}/texts/order_paid`)).text, 'stamp')
  for (const [field, value, words] of [
    ['step1-usual', ' ', 'Write the message.'],
    ['step1-usual', 'R$ [total]', '[total] has the currency'],
    ['step1-least', 'a lot', 'Write an amount'],
    ['step1-image', 'picture.png', 'Paste an address'],
    ['step1-when', 'total_value => 2', 'Expected a condition'],
  ]) {
    const fields = { stamp, 'step0-usual': 'One', 'step1-usual': 'Two', [field]: value }
    const { status, text } = await visitor.submit(`${STORE}/texts/order_paid`, fields)
    expect([status, text]).toEqual([400, expect.stringContaining(`id="field-${field}-error" role="alert">${words}`)])
  }
  expect(await overridesOf(world)).toEqual({})
})

scenario('what an owner typed stays text on every page of the editor', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  const edit = {
    name: MARKUP,
    statuses: { [MARKUP]: 'off' },
    messages: { order_paid: { text: `</textarea>${MARKUP}` } },
  }
  expect((await world.api('PATCH', '/settings', edit)).status).toBe(200)
  const pages = []
  for (const path of ['/texts/order_paid', '/settings', '/settings/history'])
    pages.push(await visitor.open(STORE + path))
  pages.push(await visitor.submit(`${STORE}/text-preview?kind=campaign&name=text`, { text: MARKUP }))
  for (const { text } of pages) expect([text.includes('&lt;img'), text.includes('<img src=x')]).toEqual([true, false])
})

scenario('a text that Meta would refuse is saved, and marked', async (world) => {
  const meta = { META_TOKEN: 't', META_PHONE_ID: '1', META_WABA_ID: '2', META_APP_ID: '3', META_APP_SECRET: 's' }
  const visitor = await loggedIn(world.start(`${SETTINGS}sender: meta`, { ...meta, META_BASE_URL: 'http://meta.test' }))
  expect((await visitor.open(`${STORE}/texts`)).text).not.toContain('Needs a change')
  await world.api('PATCH', '/settings', { messages: { order_paid: { text: 'Paid! '.repeat(200) } } })
  expect((await visitor.open(`${STORE}/texts`)).text).toContain('Needs a change')
  expect((await visitor.open(`${STORE}/texts/order_paid`)).text).toContain('Meta takes at most 1024 characters')
})

scenario('with editing closed, every form is refused', async (world) => {
  const visitor = await loggedIn(world.start(`${SETTINGS}dashboard_edits: false`))
  const stamp = fieldOf((await visitor.open(`${STORE}/texts/order_paid`)).text, 'stamp')
  const fields = { stamp, 'step0-usual': 'Hi', to: 'off', name: 'New', version: '0' }
  for (const path of [
    '/texts/order_paid',
    '/texts/order_paid/switch',
    '/texts/order_paid/restore',
    '/settings',
    '/settings/history',
  ]) {
    expect((await visitor.submit(STORE + path, fields)).status, path).toBe(403)
  }
})

metaScenario(
  'through Meta a test shows its own text once the phone has written, and the page says so',
  async (world, meta) => {
    await meta.start(SETTINGS)
    const visitor = await loggedIn(world)
    expect((await visitor.open(`${STORE}/texts/order_paid`)).text).toContain('First send any message from this phone')
    async function received() {
      await visitor.submit(`${STORE}/texts/order_paid/test`, {
        place: '0',
        'step0-usual': 'Paid, [first name]',
        'step0-phone': PHONE,
      })
      await meta.pass()
      return meta.textsTo(PHONE).at(-1)
    }
    expect(await received()).toMatch(/test/)
    await meta.post(meta.reply(PHONE, 'oi'))
    expect(await received()).toBe('Paid, Maria')
    expect((await world.api('POST', '/pairing-link')).status).toBe(409)
  },
)
