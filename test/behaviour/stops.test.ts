// A STOP is heard wherever it is typed and covers the whole account; nothing personal outlives retention or erasure.
import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { receiptBody, replyBody } from '../../src/services/whapi/samples.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { dump } from '../support/dump.ts'
import { abandon, alertsOf, intercept, isSend, MARIA, newOrder, pay, phoneOf } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const LID = '100000000000403@lid'
const messageOf = (text, at) => replyBody(MARIA.slice(1), text, at).messages[0]

describe('an opt-out that staff record', () => {
  const [LANDLINE, MOBILE] = ['+553133334444', '+5531933334444']
  for (const [first, other] of [
    [LANDLINE, MOBILE],
    [MOBILE, LANDLINE],
  ]) {
    scenario(`for ${first} covers the account's other phone, until they undo it there`, async (world) => {
      const choose = (phone, consent) => world.api('PUT', `/contacts/${phone}/consent`, { consent })
      await pay(world.start(), first)
      await world.pass(MINUTE)
      await choose(first, 'opted_out')
      await pay(world, other)
      await world.pass(MINUTE)
      await choose(other, 'opted_in')
      await pay(world, other)
      await world.pass(MINUTE)
      expect(await world.fates()).toEqual(['order_paid sent', 'order_paid opted_out', 'order_paid sent'])
    })
  }
})

describe('a STOP', () => {
  scenario('is heard after a VOLTAR on a clock that has become two days slow', async (world) => {
    await pay(world.start())
    for (const text of ['PARAR', 'VOLTAR']) await world.reply(MARIA, text)
    const at = world.now + 36 * HOUR
    world.now = at - 2 * DAY
    await world.reply(MARIA, 'PARAR', { at })
    expect((await world.contact(MARIA)).consent).toBe('opted_out')
  })

  const caption = 'parem de me mandar mensagem'
  for (const [where, content] of Object.entries({
    picture: { type: 'image', image: { caption } },
    video: { type: 'video', video: { caption } },
    document: { type: 'document', document: { caption } },
    'edited caption': { type: 'action', action: { type: 'edit', edited_content: { caption } } },
  })) {
    scenario(`is heard in a ${where}`, async (world) => {
      await world.start().reply(MARIA, '', { text: undefined, ...content })
      expect((await world.contact(MARIA)).consent).toBe('opted_out')
    })
  }

  const [LANDLINE, MOBILE] = ['+553133334444', '+5531933334444']
  for (const known of [[LANDLINE, MOBILE], [LANDLINE], [MOBILE], []]) {
    scenario(`covers both phones of one account, after orders from [${known}]`, async (world) => {
      world.start()
      for (const phone of known) await pay(world, phone)
      await world.pass(MINUTE)
      await world.reply('553133334444@s.whatsapp.net', 'PARAR')
      for (const phone of [LANDLINE, MOBILE]) await pay(world, phone)
      await world.pass(MINUTE)
      expect(world.whapi.accepted.slice(known.length).map(({ text }) => text)).toEqual([
        expect.stringContaining('VOLTAR'),
      ])
    })
  }

  scenario('is heard in a batch of several megabytes', async (world) => {
    const padding = Array.from({ length: 1500 }, (_, id) => ({ id, from_me: true, note: 'x'.repeat(2000) }))
    const { status } = await world.start().inbound({ messages: [...padding, messageOf('PARAR', world.now)] })
    expect([status, (await world.contact(MARIA)).consent]).toEqual([200, 'opted_out'])
  })

  for (const [hook, megabytes] of Object.entries({ yampi: 1, whapi: 16 })) {
    scenario(`or an event that is too large for the ${hook} hook is alerted`, async (world) => {
      const headers = {
        'content-length': String(megabytes * 2 ** 20 + 1),
        'X-Relay-Secret': world.start().store.settings.whapiSecret,
      }
      expect((await world.request('POST', `/webhook/${hook}`, '{}', headers)).status).toBe(413)
      await world.pass()
      expect(alertsOf(world)).toEqual(['hook_too_large open'])
    })
  }

  scenario('that ends thousands of changes of mind is the one that counts, and is confirmed once', async (world) => {
    const messages = Array.from({ length: 2001 }, (_, nth) =>
      messageOf(nth % 2 ? 'VOLTAR' : 'PARAR', world.now - HOUR + nth * 1000),
    )
    await world.start().inbound({ messages })
    await world.pass(MINUTE)
    expect([(await world.contact(MARIA)).consent, world.whapi.textsTo(MARIA).length]).toEqual(['opted_out', 1])
    expect((await world.messages()).length).toBeLessThan(10)
  })

  scenario('of marketing alone lets order news through, and outlives erasure', async (world) => {
    await world.start().api('PUT', `/contacts/${MARIA}/consent`, { consent: 'opted_out', scope: 'marketing' })
    await world.api('DELETE', `/contacts/${MARIA}`)
    await abandon(world)
    await pay(world)
    await world.pass(MINUTE)
    expect([await world.fates(), (await world.contact(MARIA)).marketing]).toEqual([
      ['cart_reminder opted_out', 'order_paid sent'],
      'opted_out',
    ])
  })
})

scenario('a webhook is stored in the midst of a long batch of receipts', async (world) => {
  await pay(world.start())
  await world.pass()
  const statuses = Array(2000).fill(receiptBody(world.whapi.accepted[0].id, 'read', world.now).statuses[0])
  const order = []
  const batch = world.inbound({ statuses }).then(() => order.push('batch'))
  await world.store.sleep(0)
  await pay(world, phoneOf(1)).then(() => order.push('webhook'))
  await batch
  expect(order).toEqual(['webhook', 'batch'])
})

describe('personal data', () => {
  const ZULEICA = { phone: '+5531980000302', name: 'Zuleica Exemplo', trackingCode: 'ZZ9BR' }
  const PERSONAL = /Zuleica|80000302|ZZ9BR|100000000000403/

  scenario("the export has an order's facts", async (world) => {
    await newOrder(world.start(), ZULEICA).move('invoiced')
    expect((await world.contact(ZULEICA.phone)).facts).toMatchObject([{ tracking_code: 'ZZ9BR', total_value: 173.3 }])
  })

  scenario(
    "retention reaches facts, a message's detail and an unmatched reply, whose STOP still holds",
    async (world) => {
      intercept(world.start('retention: 10d'), isSend, (_, proceed, nth) =>
        nth === 1 ? whapiError(400, 'Zuleica is wrong') : proceed(),
      )
      await newOrder(world, ZULEICA).move('on_carriage')
      await world.reply(LID, 'PARAR')
      await world.reply('100000000000404@lid', 'quero parar com a Zuleica')
      await world.pass(12 * DAY)
      expect(await dump(world.database)).not.toMatch(/Zuleica|80000302|ZZ9BR|10000000000040/)
      world.whapi.lids.set(LID, MARIA)
      await pay(world)
      await world.pass(MINUTE)
      expect((await world.fates('kind=order_paid'))[0]).toBe('order_paid opted_out')
    },
  )

  for (const optsOut of [false, true]) {
    scenario(
      `a status with nothing to send does not bring back an erased buyer (opted out: ${optsOut})`,
      async (world) => {
        const order = newOrder(world.start(), ZULEICA)
        await order.move('paid')
        if (optsOut) await world.reply(ZULEICA.phone, 'PARAR')
        await world.pass(MINUTE)
        await world.api('DELETE', `/contacts/${ZULEICA.phone}`)
        await order.move(optsOut ? 'on_carriage' : 'invoiced')
        expect(await dump(world.database)).not.toMatch(PERSONAL)
      },
    )
  }

  scenario('erasure finds the facts of orders that never had a message, however many', async (world) => {
    world.start()
    for (let order = 0; order < 25; order++) await newOrder(world, ZULEICA).move('created')
    await world.api('DELETE', `/contacts/${ZULEICA.phone}`)
    expect(await dump(world.database)).not.toMatch(PERSONAL)
  })
})
