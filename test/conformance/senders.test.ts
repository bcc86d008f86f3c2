// What the engine counts on from any sender.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { SENDERS } from '../../src/domain/sender.ts'
import { compileTemplate } from '../../src/domain/texts/template.ts'
import { inProcess } from '../../src/services/http/simulation.ts'
import { createSenders } from '../../src/services/senders.ts'
import { loadConfig } from '../../src/settings/load.ts'
import { VENDORS } from './vendors.ts'

const NOW = Date.parse('2026-03-10T14:30:00-03:00')
/** Accounts that go by thirteen digits, by twelve, and one abroad. */
const PHONES = ['+5511900000001', '+5531980000302', '+351912345678']
const [MARIA] = PHONES
const template = compileTemplate('Olá, {{ first_name }}! Seu pedido foi pago. 🎉\n\nAté *logo*.')

function start(name) {
  const vendor = VENDORS[name](() => NOW)
  const settings = loadConfig({ YAMPI_WEBHOOK_SECRET: 'relay-test-secret', ...vendor.env }, '').stores.get('default')
  const link = { transport: inProcess(vendor.simulator.service), saved: undefined }
  const memory = {
    load: async () => structuredClone(link.saved),
    save: async (saved) => Object.assign(link, { saved }),
  }
  const tools = { transport: (call) => link.transport(call), now: () => NOW, memoryOf: () => memory, log: () => {} }
  const { sender } = createSenders(settings, tools)
  const requestOf = (headers) => ({
    header: (key) => new Headers(headers).get(key) ?? undefined,
    query: () => undefined,
  })

  return {
    ...vendor,
    sender,
    link,
    send(phone = MARIA, variables = { first_name: 'Conceição' }) {
      const words = { kind: 'order_paid', step: 0, text: template(variables), madeFrom: { template, variables } }
      const rest = { image: null, code: null, heardAt: null, expiresAt: NOW + 60_000 }
      return sender.send({ id: 7, phone, address: sender.likelyAddress(phone), ...words, ...rest })
    },
    onSend(answer) {
      vendor.simulator.interfere = (asked, proceed) => (vendor.isSend(asked) ? answer(proceed) : proceed())
    },
    /** What the hook hears of a post; null if it refuses it. */
    hear({ text, headers }) {
      const [request, { hook }] = [requestOf(headers), sender]
      return hook.admits(request) && hook.isGenuine(request, Buffer.from(text)) ? hook.read(JSON.parse(text)) : null
    },
  }
}

describe.each(SENDERS)('%s', (name) => {
  test.each(PHONES)('delivers the text to %s once, and gives the id that its receipt has', async (phone) => {
    const { send, simulator, hear, delivered } = start(name)
    const { outcome, id } = await send(phone)
    expect(outcome).toBe('accepted')
    expect(simulator.textsTo(phone)).toEqual(['Olá, Conceição! Seu pedido foi pago. 🎉\n\nAté *logo*.'])
    expect(hear(delivered(simulator.accepted[0])).receipts).toContainEqual(
      expect.objectContaining({ id, status: 'delivered' }),
    )
  })

  test("a buyer's text stays text, and a missing value leaves no gap", async () => {
    const { send, simulator } = start(name)
    await send(MARIA, { first_name: '{{1}} "$&" {{ name }}' })
    await send(MARIA, { first_name: null })
    expect(simulator.textsTo(MARIA).map((text) => text.split(' Seu')[0])).toEqual([
      'Olá, {{1}} "$&" {{ name }}!',
      'Olá!',
    ])
  })

  test.each([
    ['throttled', 'throttled'],
    ['badMessage', 'rejected'],
    ['badToken', 'channel_down'],
  ])('the answer for %s is %s, with a reason and no secret', async (answer, outcome) => {
    const { send, onSend, answers, env } = start(name)
    onSend(() => answers[answer])
    const result = await send()
    expect(result).toMatchObject({ outcome, detail: expect.stringMatching(/\d/) })
    expect(result.detail).not.toContain(env.WHAPI_TOKEN ?? env.META_TOKEN)
  })

  test.each([['drop'], ['hang'], [{ status: 502, body: '<html>' }], [{ status: 200, body: '{"sent' }]])(
    'after %j the outcome is unknown, nothing is repeated, and there is a way to learn it',
    async (answer) => {
      const { sender, send, onSend, simulator, hear, delivered } = start(name)
      onSend((proceed) => proceed() && answer)
      expect((await send()).outcome).toBe('unknown')
      expect(simulator.accepted).toHaveLength(1)
      const [{ id, text }] = simulator.accepted
      if (sender.history)
        expect((await sender.history(sender.likelyAddress(MARIA), NOW)).value).toMatchObject([{ id, text }])
      else expect(hear(delivered(simulator.accepted[0])).receipts[0]).toMatchObject({ id, messageId: 7 })
    },
  )

  test("a refused connection or a proxy's page is an outage, and never the message's fault", async () => {
    const { sender, send, onSend, link } = start(name)
    onSend(() => ({ status: 403, body: '<html>Forbidden</html>' }))
    expect(['unreachable', 'channel_down']).toContain((await send()).outcome)
    link.transport = async () => ({ status: 'refused', text: 'ECONNREFUSED' })
    expect((await send()).outcome).toBe('unreachable')
    expect([await sender.health(), await sender.reach()]).toEqual([undefined, undefined])
  })

  test('tells a working channel from a disconnected one', async () => {
    const { sender, send, disconnect } = start(name)
    expect((await sender.health()).state).toBe('up')
    expect((await sender.reach()).locked).toBe(false)
    disconnect()
    expect([(await sender.health()).state, (await send()).outcome]).toEqual(['down', 'channel_down'])
  })

  test.each(PHONES)('a reply from %s names the phone and the address that was written to', (phone) => {
    const { sender, hear, reply } = start(name)
    expect(hear(reply(phone, 'Não quero 🙏')).replies).toMatchObject([
      { id: expect.any(String), text: 'Não quero 🙏', at: NOW, from: { phone, chatId: sender.likelyAddress(phone) } },
    ])
  })

  test('the hook refuses a post without its credential, or with a wrong one', () => {
    const { hear, reply } = start(name)
    const { text, headers } = reply(MARIA, 'PARAR')
    const all = (change) => Object.fromEntries(Object.entries(headers).map(([key, value]) => [key, change(value)]))
    for (const wrong of [{}, all(() => ''), all((value) => `${value}0`)])
      expect(hear({ text, headers: wrong })).toBeNull()
  })

  test('the hook reads a body with any one part replaced, and never throws', () => {
    const { sender, reply } = start(name)
    const { text } = reply(MARIA, 'PARAR')
    const keys = [...text.matchAll(/"(\w+)":/g)].map(([, key]) => key)
    const property = fc.property(fc.constantFrom('', ...keys), fc.jsonValue(), (place, junk) => {
      const { replies } = sender.hook.read(JSON.parse(text, (key, value) => (key === place ? junk : value)))
      return replies.every((one) => typeof one.text === 'string' && Boolean(one.from.phone ?? one.from.lid))
    })
    fc.assert(property, { seed: 17, numRuns: 500 })
  })
})
