// Through Meta, much goes wrong only after a send was accepted, and a review can take a day.
import { describe, expect } from 'vitest'
import { SAMPLE_PIX_CODE } from '../../src/domain/texts/preview.ts'
import { HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { metaError } from '../../src/services/meta/simulator/answers.ts'
import { isSend, metaScenario } from '../meta/world.ts'
import { abandon, alertsOf, MARIA, newOrder, pay, phoneOf } from '../support/orders.ts'

const payloadsOf = (meta, phone) => meta.messagesTo(phone).map(({ text, copies }) => copies ?? text)

/** Lets time pass with the statuses coming as it does. */
async function live(meta, span, step = 10 * SECOND) {
  for (let passed = 0; passed < span; passed += step) await meta.pass(step)
}

describe('a message that awaits a review', () => {
  metaScenario('is tried ever more rarely, and leaves within 30 s of the approval', async (world, meta) => {
    meta.templates.reviewTime = 20 * HOUR
    await meta.start()
    await pay(world)
    await world.pass(20 * HOUR - MINUTE)
    const [{ attempts, status }] = await world.store.read.execute('select attempts, status from messages', [])
    expect(status).toBe('queued')
    expect(attempts).toBeLessThan(35)
    await world.pass(MINUTE + 30 * SECOND)
    expect(await world.fates()).toEqual(['order_paid sent'])
  })

  metaScenario("lets the buyer's other messages pass", async (world, meta) => {
    meta.templates.verdict = ({ name }) => name.includes('order_paid') && { status: 'REJECTED' }
    await meta.start()
    await pay(world)
    await meta.pass(2 * HOUR)
    await newOrder(world).move('waiting_payment')
    await meta.post(meta.reply(MARIA, 'oi, deu certo?'))
    await world.api('POST', `/contacts/${encodeURIComponent(MARIA)}/messages`, { text: 'Deu sim!' })
    await meta.pass()
    expect(payloadsOf(meta, MARIA)).toEqual([SAMPLE_PIX_CODE, 'Deu sim!'])
  })

  metaScenario('is told of, also when only a rare case of its text cannot be a template', async (world, meta) => {
    const text = `Pago, obrigado!{% if first_name == 'Joana' %} ${'🎉'.repeat(11)}{% endif %}`
    await meta.start(`messages: { order_paid: { text: "${text}" } }`)
    await newOrder(world, { name: 'Joana Teste' }).move('paid')
    await world.pass(5 * MINUTE)
    expect(world.alerts).toMatchObject([{ incident: 'sender_trouble', text: expect.stringContaining('emojis') }])
  })

  metaScenario('does not borrow the text of the step that it was put in front of', async (world, meta) => {
    const coupon = '{ delay: 2h, text: "Seu carrinho espera: use o cupom VOLTA10 ainda hoje" }'
    await meta.start(`messages: { cart_reminder: [${coupon}] }`)
    meta.templates.reviewTime = 12 * HOUR
    await meta.start(`messages: { cart_reminder: [{ delay: 10m, text: "Precisa de ajuda com a compra?" }, ${coupon}] }`)
    await abandon(world)
    await meta.pass(3 * HOUR)
    expect(meta.textsTo(MARIA)).toEqual([expect.stringContaining('VOLTA10')])
  })
})

describe('a failure after the 200', () => {
  for (const code of [131009, 132012, 134011]) {
    metaScenario(`of a payment button, with ${code}, has the code go in the text`, async (world, meta) => {
      await meta.start()
      meta.failsLater = ({ copies }) => (copies ? code : null)
      const phones = [1, 2, 3].map(phoneOf)
      for (const phone of phones) await newOrder(world, { phone }).move('waiting_payment')
      await live(meta, 5 * MINUTE)
      for (const phone of phones) expect(meta.textsTo(phone)).toEqual([expect.stringContaining(SAMPLE_PIX_CODE)])
    })
  }

  metaScenario('of a template is told of, and is not tried over and over', async (world, meta) => {
    await meta.start()
    meta.failsLater = () => 132012
    await pay(world)
    await live(meta, 10 * MINUTE)
    expect(alertsOf(world)).toEqual(['sender_trouble open'])
    expect(meta.accepted.length).toBeLessThanOrEqual(5)
  })

  metaScenario('for three buyers in a row is told of', async (world, meta) => {
    await meta.start()
    meta.failsLater = () => 131009
    for (const buyer of [1, 2, 3]) await pay(world, phoneOf(buyer))
    await live(meta, 2 * MINUTE)
    expect(alertsOf(world)).toEqual(['undelivered open'])
  })

  for (const [code, reason] of [
    [131026, 'not_on_whatsapp'],
    [131050, 'opted_out'],
  ]) {
    metaScenario(`stays ${reason} when its statuses come late, or again`, async (world, meta) => {
      await meta.start()
      meta.failsLater = () => code
      await abandon(world)
      await meta.pass()
      meta.report({ ...meta.accepted[0], error: null }, 'sent')
      meta.report(meta.accepted[0], 'failed')
      await meta.pass()
      expect(await world.fates()).toEqual([`cart_reminder ${reason}`])
    })
  }
})

for (const when of ['after the 200', 'in the answer']) {
  const closeCountry = (meta, prefix) => {
    if (when === 'after the 200') meta.failsLater = ({ phone }) => (phone.startsWith(prefix) ? 130497 : null)
    else
      meta.interfere = (asked, proceed) =>
        isSend(asked) && asked.body.to.startsWith(prefix) ? metaError(130497) : proceed()
  }

  metaScenario(`another country that is closed to the number, ${when}, holds nothing`, async (world, meta) => {
    await meta.start()
    closeCountry(meta, '+1')
    await pay(world, '+12025550123')
    await meta.pass()
    await pay(world)
    await live(meta, MINUTE)
    expect([await world.fates(), alertsOf(world)]).toEqual([['order_paid rejected', 'order_paid delivered'], []])
  })

  metaScenario(`the store's own country that is closed, ${when}, holds the queue`, async (world, meta) => {
    await meta.start()
    closeCountry(meta, '+55')
    await pay(world)
    await live(meta, MINUTE)
    expect([await world.fates(), alertsOf(world)]).toEqual([['order_paid queued'], ['channel_down open']])
  })
}

metaScenario('with pix_code off, the button that promises the code still returns it', async (world, meta) => {
  meta.templates.paymentLabels = []
  await meta.start('messages: { pix_code: off }')
  await newOrder(world).move('waiting_payment')
  await meta.pass()
  await meta.post(meta.tap(meta.accepted[0]))
  await meta.pass()
  expect(meta.textsTo(MARIA).slice(1)).toEqual([SAMPLE_PIX_CODE])
})

metaScenario('"stop offers" is the last word, though an older "resume" comes after it', async (world, meta) => {
  await meta.start()
  await meta.post(meta.prefer(MARIA, 'stop'))
  await meta.pass(HOUR)
  const resume = meta.prefer(MARIA, 'resume')
  await meta.pass(10 * MINUTE)
  await meta.post(meta.prefer(MARIA, 'stop'))
  await meta.post(resume)
  expect((await world.contact(MARIA)).marketing).toBe('opted_out')
})

metaScenario("a body that is larger than any of Meta's is not read", async (world, meta) => {
  await meta.start()
  const headers = { 'X-Hub-Signature-256': 'sha256=0' }
  expect((await world.request('POST', '/webhook/meta', ' '.repeat(5e6), headers)).status).toBe(413)
})
