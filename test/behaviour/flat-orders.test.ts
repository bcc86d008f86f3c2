// Orders from no-code tools have no status history, and may have no time and no number.
import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { webhookBody, yampiTime } from '../../src/services/yampi/samples.ts'
import { flat, MARIA, textsTo } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const SETTINGS = 'quiet_hours: off'
const dated = (world, event, resource, at = world.now) =>
  world.webhook(webhookBody(event, { number: 77, customer: { phone: MARIA, name: 'Maria' }, ...resource }, at))
const withPix = (until) => ({ pix: { pix_qr_code: '000201-a-pix', pix_expiration_date: yampiTime(until) } })
const kindsSent = async (world) => (await world.messages('status=sent')).map(({ kind }) => kind)

describe('a parcel', () => {
  for (const [time, post] of Object.entries({ with: dated, without: flat })) {
    for (const between of ['shipment_exception', 'at_the_depot']) {
      scenario(`that is shipped again after ${between} has its new code told, ${time} a time`, async (world) => {
        world.start(SETTINGS)
        for (const [status, tracking_code] of [['shipped', 'AA1BR'], [between], ['shipped', 'BB2BR']]) {
          await post(world, 'order.status.updated', { status, tracking_code })
          await world.pass(DAY)
        }
        expect(
          textsTo(world)
            .map((text) => /\w\w\dBR/.exec(text)?.[0])
            .at(-1),
        ).toBe('BB2BR')
      })
    }
  }

  for (const [age, told] of [
    [0, 'order_shipped'],
    [3 * HOUR, 'delivery_problem'],
  ]) {
    scenario(`whose problem waits, and then a shipping ${age / HOUR} h old, sends ${told}`, async (world) => {
      await world.start(SETTINGS).api('POST', '/pause')
      for (const status of ['shipped', 'shipment_exception']) {
        await dated(world, 'order.status.updated', { status })
        await world.pass(HOUR)
      }
      await dated(world, 'order.status.updated', { status: 'shipped' }, world.now - age)
      await world.api('POST', '/resume')
      await world.pass(HOUR)
      expect(await kindsSent(world)).toEqual([told])
    })
  }

  for (const back of [20 * SECOND, 365 * DAY]) {
    scenario(`has the code that came last, though the clock went ${back / SECOND} s back`, async (world) => {
      await world.start(SETTINGS).api('POST', '/pause')
      await flat(world, 'order.status.updated', { status: 'shipped', tracking_code: 'AA1BR' })
      world.now -= back
      await flat(world, 'order.status.updated', { status: 'shipped', tracking_code: 'BB2BR' })
      await world.api('POST', '/resume')
      await world.pass(HOUR)
      expect(textsTo(world)).toEqual([expect.stringContaining('BB2BR')])
    })
  }
})

describe('a refusal', () => {
  scenario('gives way to a new Pix, which is sent once', async (world) => {
    const pix = withPix(world.start().now + DAY)
    await flat(world, 'order.status.updated', { status: 'refused' })
    await world.pass(30 * SECOND)
    for (const _ of ['first', 'again']) await flat(world, 'order.status.updated', { status: 'waiting_payment', ...pix })
    await world.pass(5 * MINUTE)
    expect(await kindsSent(world)).toEqual(['order_created', 'pix_code'])
  })

  scenario('stands when an older Pix comes late', async (world) => {
    await dated(world.start(), 'transaction.payment.refused', {})
    await dated(world, 'order.created', withPix(world.now + HOUR), world.now - 5 * MINUTE)
    await world.pass(HOUR)
    expect(await kindsSent(world)).toEqual(['payment_refused'])
  })

  scenario('that follows the new Pix ends its reminder', async (world) => {
    await dated(world.start(), 'transaction.payment.refused', {})
    await world.pass(5 * MINUTE)
    await dated(world, 'order.created', withPix(world.now + HOUR))
    await world.pass(5 * MINUTE)
    await dated(world, 'order.status.updated', { status: 'refused' })
    await world.pass(HOUR)
    expect(await kindsSent(world)).toEqual(['payment_refused', 'order_created', 'pix_code'])
  })
})

describe('a cancelled order', () => {
  const askToPay = (world, post, code, life) =>
    post(world, 'order.status.updated', {
      status: 'waiting_payment',
      pix: { pix_qr_code: code, pix_expiration_date: yampiTime(world.now + life) },
    })
  const codesSent = (world) => textsTo(world).filter((text) => text.startsWith('000201'))

  for (const [time, post] of Object.entries({ with: dated, without: flat })) {
    scenario(`has its new Pix told, and no reminder once it is cancelled again, ${time} a time`, async (world) => {
      world.start(SETTINGS)
      for (const code of ['000201-first', '000201-second']) {
        await askToPay(world, post, code, 3 * HOUR)
        await world.pass(10 * MINUTE)
        await post(world, 'order.status.updated', { status: 'cancelled' })
        await world.pass(10 * MINUTE)
      }
      await world.pass(DAY)
      expect(codesSent(world)).toEqual(['000201-first', '000201-second'])
      expect(await kindsSent(world)).not.toContain('payment_reminder')
    })
  }

  scenario('stays so when its first Pix comes late, or again', async (world) => {
    await flat(world.start(SETTINGS), 'order.status.updated', { status: 'cancelled' })
    for (const _ of ['late', 'again']) await askToPay(world, flat, '000201-first', HOUR)
    await world.pass(DAY)
    expect(await kindsSent(world)).toEqual(['order_cancelled'])
  })
})

describe('an order with no number', () => {
  const post = (world, event, resource) => flat(world, event, { number: undefined, ...resource })

  scenario('is confirmed once when its invoice overtakes its payment', async (world) => {
    await post(world.start(), 'order.status.updated', { status: 'invoiced' })
    await post(world, 'order.paid', { total: 100 })
    await world.pass(2 * HOUR)
    await post(world, 'order.paid', { total: 250 })
    await world.pass(MINUTE)
    expect(textsTo(world).map((text) => /100|250/.exec(text)?.[0])).toEqual([undefined, '250'])
  })

  scenario('is not confirmed again by an invoice after its buyer was erased', async (world) => {
    await post(world.start(), 'order.paid', { total: 10 })
    await world.pass(2 * DAY)
    await world.api('DELETE', `/contacts/${MARIA}`)
    await post(world, 'order.status.updated', { total: 10, status: 'invoiced' })
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['order_paid sent'])
  })

  scenario('does not ask for its payment once that has come', async (world) => {
    await world.start().api('POST', '/pause')
    await post(world, 'order.created', { total: 10, ...withPix(world.now + HOUR) })
    await world.pass(2 * MINUTE)
    await post(world, 'order.paid', { total: 10 })
    await world.api('POST', '/resume')
    await world.pass(HOUR)
    expect(await kindsSent(world)).toEqual(['order_paid'])
  })
})
