import { describe, expect } from 'vitest'
import { SAMPLE_PIX_CODE } from '../../src/domain/texts/preview.ts'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { metaError } from '../../src/services/meta/simulator/answers.ts'
import { isSend, META_ENV, metaScenario } from '../meta/world.ts'
import { fixture, fixtureNames } from '../support/fixtures.ts'
import { abandon, alertsOf, MARIA, newOrder, pay, phoneOf } from '../support/orders.ts'

/** Her account goes by twelve digits. */
const ANA = '+5531980000302'
const paidText = (text) => `messages: { order_paid: { text: "${text}" } }`

describe('templates', () => {
  metaScenario('an order goes from Pix to delivery with no template but those made ahead', async (world, meta) => {
    await meta.start()
    const made = meta.templates.all.length
    const order = newOrder(world, { phone: ANA })
    await order.move('waiting_payment')
    await meta.pass(25 * MINUTE)
    for (const status of ['paid', 'on_carriage', 'delivered']) {
      await order.move(status, status === 'on_carriage' ? { trackingCode: 'AB123BR' } : {})
      await meta.pass()
    }
    await newOrder(world, { payment: 'boleto' }).move('waiting_payment')
    await abandon(world, phoneOf(1))
    await meta.pass()

    const sent = (await world.messages()).filter(({ status }) => status === 'delivered')
    expect(sent.map(({ kind }) => kind)).toEqual([
      ...['order_created', 'payment_reminder', 'order_paid', 'order_shipped', 'order_delivered'],
      ...['order_created', 'cart_reminder'],
    ])
    expect(sent.map(({ text }) => text)).toEqual(meta.accepted.map(({ text }) => text))
    expect(meta.accepted.map(({ copies }) => copies)).toEqual([
      ...[SAMPLE_PIX_CODE, SAMPLE_PIX_CODE, null, null, null],
      ...['00090000000000000000000000000000000000000017330', null],
    ])
    expect(meta.templates.all).toHaveLength(made)
    expect(world.alerts).toEqual([])
  })

  metaScenario("Yampi's real payloads need no template but those made ahead", async (world, meta) => {
    await meta.start('quiet_hours: off')
    const made = meta.templates.all.length
    const bodies = fixtureNames('yampi').map(fixture)
    const timeOf = (body) => Date.parse(`${JSON.parse(body).time.replace(' ', 'T')}-03:00`)
    for (const body of bodies.sort((a, b) => timeOf(a) - timeOf(b))) {
      world.now = Math.max(world.now, timeOf(body))
      await world.webhook(body)
      await meta.pass(2 * MINUTE)
    }
    expect(new Set(meta.accepted.map(({ template }) => template.name)).size).toBeGreaterThan(5)
    expect(meta.templates.all.slice(made)).toEqual([])
  })

  metaScenario('a message waits for its review and says why, with an alert that ends', async (world, meta) => {
    meta.templates.reviewTime = 20 * MINUTE
    await meta.start()
    await pay(world)
    await world.pass(5 * MINUTE)
    expect(await world.messages()).toMatchObject([{ status: 'queued', detail: expect.stringContaining('review') }])
    expect(alertsOf(world)).toEqual(['sender_trouble open'])
    // Meta's event is never posted: the reading alone finds the approval.
    await world.pass(16 * MINUTE)
    expect(await world.fates()).toEqual(['order_paid sent'])
    expect(alertsOf(world)).toEqual(['sender_trouble open', 'sender_trouble recovered'])
  })

  metaScenario('the last approved wording goes until the new one is approved', async (world, meta) => {
    await meta.start(paidText('Texto antigo, {{ first_name }}, muito obrigado'))
    meta.templates.reviewTime = HOUR
    await meta.start(paidText('Texto novo, {{ first_name }}, muito obrigado'))
    await pay(world)
    // The review, and the next reading of it.
    await meta.pass(HOUR + MINUTE)
    await pay(world)
    await meta.pass()
    const texts = ['Texto antigo, Maria, muito obrigado', 'Texto novo, Maria, muito obrigado']
    expect(meta.textsTo(MARIA)).toEqual(texts)
    expect((await world.messages()).map(({ text }) => text)).toEqual(texts)
  })

  metaScenario('without payment buttons the code is in the text, and a tap returns it alone', async (world, meta) => {
    meta.templates.paymentLabels = []
    await meta.start()
    await newOrder(world, { phone: ANA }).move('waiting_payment')
    await meta.pass()
    await meta.post(meta.tap(meta.accepted[0]))
    await meta.pass()
    expect(meta.textsTo(ANA)).toEqual([expect.stringContaining(`\n${SAMPLE_PIX_CODE}\n`), SAMPLE_PIX_CODE])
  })

  metaScenario('the API gives each review, the category as Meta has it, and its cost', async (world, meta) => {
    meta.templates.verdict = ({ name }) => name.includes('cart') && { status: 'REJECTED', rejected_reason: 'SCAM' }
    await meta.start()
    for (const template of meta.templates.all) if (template.name.includes('delivered')) template.category = 'MARKETING'
    await meta.pass(0)
    await world.pass(MINUTE)
    const { templates } = (await world.api('GET', '/templates')).body
    const first = (kind) => templates.find((template) => template.kind === kind)
    expect(templates).toHaveLength(meta.templates.all.length)
    expect(first('order_paid')).toMatchObject({ review: 'approved', category: 'utility', cost: 0.035 })
    expect(first('order_delivered')).toMatchObject({ category: 'marketing', moved_to_marketing: true, cost: 0.3217 })
    expect(first('cart_reminder')).toMatchObject({ review: 'rejected', reason: 'SCAM' })
    expect(alertsOf(world)).toEqual(['sender_trouble open'])
  })
})

describe('the hook', () => {
  metaScenario("greets Meta, and hears only what the app's secret signed", async (world, meta) => {
    await meta.start()
    const greet = (token) =>
      world.request('GET', `/webhook/meta?hub.mode=subscribe&hub.verify_token=${token}&hub.challenge=8812`)
    expect(await greet(world.store.settings.meta.verifyToken)).toMatchObject({ status: 200, text: '8812' })
    expect((await greet('a-guess')).text).not.toContain('8812')

    const { text, headers } = meta.reply(ANA, 'PARAR, não quero')
    for (const [body, given] of [
      [text, {}],
      [JSON.stringify(JSON.parse(text)), headers],
    ])
      expect((await world.request('POST', '/webhook/meta', body, given)).status).toBe(401)
    expect((await world.contact(ANA)).consent).toBe('unknown')
  })

  for (const hidesPhone of [false, true])
    metaScenario(`a STOP ${hidesPhone ? 'with no phone' : 'from twelve digits'} is honoured`, async (world, meta) => {
      await meta.start()
      await newOrder(world, { phone: ANA }).move('waiting_payment')
      await meta.pass()
      const stop = meta.reply(ANA, 'PARAR', { hidesPhone })
      for (const _ of [1, 2]) await meta.post(stop)
      await meta.pass(HOUR)
      expect(await world.fates()).toEqual([
        'order_created delivered',
        'payment_reminder opted_out',
        'opt_out_confirmation delivered',
      ])
      expect(meta.accepted[1].template).toBeNull()
    })

  metaScenario(
    'a STOP with no phone that comes before any receipt is honoured with the receipt',
    async (world, meta) => {
      await meta.start()
      await newOrder(world, { phone: ANA }).move('waiting_payment')
      await world.pass(SECOND)
      await meta.post(meta.reply(ANA, 'PARAR', { hidesPhone: true }))
      await meta.pass(SECOND)
      await meta.pass(HOUR)
      expect(await world.fates()).toContain('payment_reminder opted_out')
    },
  )

  metaScenario('"stop offers" ends marketing alone, until the buyer resumes', async (world, meta) => {
    await meta.start()
    await meta.post(meta.prefer(ANA, 'stop'))
    await abandon(world, ANA)
    await meta.pass()
    await pay(world, ANA)
    await meta.pass()
    world.now += 2 * DAY
    await meta.post(meta.prefer(ANA, 'resume'))
    await abandon(world, ANA)
    await meta.pass()
    expect(await world.fates()).toEqual(['cart_reminder opted_out', 'order_paid delivered', 'cart_reminder delivered'])
  })
})

describe('failures', () => {
  metaScenario('after a 200, each does what its code means', async (world, meta) => {
    await meta.start()
    meta.withoutWhatsApp.add(phoneOf(1))
    meta.prefer(phoneOf(2), 'stop')
    meta.failsLater = ({ phone }) => (phone === phoneOf(3) ? 131049 : null)
    for (const buyer of [1, 2, 3]) await abandon(world, phoneOf(buyer))
    await meta.pass()
    await meta.pass(HOUR)
    const reasons = (await world.messages()).map(({ reason }) => reason)
    expect(reasons).toEqual(['not_on_whatsapp', 'opted_out', 'rejected'])
    expect((await world.contact(phoneOf(2))).marketing).toBe('opted_out')
    expect(meta.accepted).toHaveLength(3)
  })

  metaScenario('a billing problem after a 200 holds the queue, alerts, and loses nothing', async (world, meta) => {
    await meta.start()
    meta.failsLater = () => 131042
    await pay(world, phoneOf(1))
    await meta.pass(SECOND)
    for (const buyer of [2, 3, 4]) await pay(world, phoneOf(buyer))
    for (let turn = 0; turn < 60; turn++) await meta.pass(10 * SECOND)
    expect(world.alerts[0]).toMatchObject({ state: 'open' })
    expect(JSON.stringify(world.alerts[0])).toContain('131042')
    expect(world.alerts).toHaveLength(1)
    expect(meta.accepted.length).toBeLessThan(25)

    meta.failsLater = () => null
    for (let turn = 0; turn < 30; turn++) await meta.pass()
    expect(await world.fates()).toEqual(Array(4).fill('order_paid delivered'))
    for (const buyer of [1, 2, 3, 4]) expect(meta.textsTo(phoneOf(buyer))).toHaveLength(1)
  })

  metaScenario('an expired token holds the queue until it works again', async (world, meta) => {
    await meta.start()
    meta.interfere = () => metaError(190)
    await pay(world)
    await world.pass(5 * MINUTE)
    expect([await world.fates(), alertsOf(world)]).toEqual([['order_paid queued'], ['channel_down open']])
    meta.interfere = (_, proceed) => proceed()
    await meta.pass(10 * MINUTE)
    expect(await world.fates()).toEqual(['order_paid delivered'])
  })

  function loseAnswers(meta, count, { afterSending }) {
    let left = count
    meta.interfere = (asked, proceed) => {
      if (!isSend(asked) || left-- <= 0) return proceed()
      if (afterSending) proceed()
      return 'drop'
    }
  }

  metaScenario('a lost answer is settled by the status that carries its id', async (world, meta) => {
    await meta.start()
    loseAnswers(meta, 1, { afterSending: true })
    await pay(world)
    await meta.pass(4 * MINUTE)
    await meta.pass(HOUR)
    expect([await world.fates(), meta.accepted.length]).toEqual([['order_paid delivered'], 1])
  })

  metaScenario(
    'with no status, order news is sent again after five minutes, and marketing never',
    async (world, meta) => {
      await meta.start()
      loseAnswers(meta, 2, { afterSending: false })
      await pay(world)
      await abandon(world, ANA)
      await meta.pass(4.5 * MINUTE)
      expect(meta.accepted).toEqual([])
      await meta.pass(2 * HOUR)
      expect(meta.accepted.map(({ phone }) => phone)).toEqual([MARIA])
    },
  )
})

metaScenario(
  'a change of sender keeps the queue, the history and the opt-outs, and both hooks are heard',
  async (world, meta) => {
    const start = (sender) => world.start(`name: Loja Azul\nsender: ${sender}`, META_ENV)
    start('whapi')
    const [stays, leftBefore, leavesByWhapi, leavesByMeta] = [1, 2, 3, 4].map(phoneOf)
    for (const phone of [stays, leftBefore, leavesByWhapi, leavesByMeta])
      await newOrder(world, { phone }).move('waiting_payment')
    await world.reply(leftBefore, 'parar')
    await world.pass(2 * MINUTE)
    const sentBefore = world.whapi.accepted.length
    expect(meta.templates.all).toEqual([])

    start('meta')
    await world.reply(leavesByWhapi, 'parar')
    await meta.post(meta.reply(leavesByMeta, 'parar'))
    await pay(world, leftBefore)
    await meta.pass(25 * MINUTE)

    expect(world.whapi.accepted).toHaveLength(sentBefore)
    expect(meta.messagesTo(stays)).toMatchObject([
      { text: expect.stringContaining('ainda pode'), copies: SAMPLE_PIX_CODE },
    ])
    const toOthers = meta.accepted.filter(({ phone }) => phone !== stays)
    expect(toOthers.filter(({ template }) => template)).toEqual([])
    expect(meta.textsTo(leavesByMeta)).toEqual([expect.stringContaining('VOLTAR')])
    for (const phone of [leftBefore, leavesByWhapi, leavesByMeta])
      expect((await world.contact(phone)).consent).toBe('opted_out')
    const history = (await world.messages()).filter(({ phone, status }) => phone === stays && status !== 'skipped')
    expect(history.map(({ kind }) => kind)).toEqual(['order_created', 'pix_code', 'payment_reminder'])
  },
)
