import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { replyBody } from '../../src/services/whapi/samples.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { sampleOrder } from '../../src/services/yampi/samples.ts'
import { dump } from '../support/dump.ts'
import { fixture } from '../support/fixtures.ts'
import { abandon, fix, flat, intercept, isSend, MARIA, newOrder, pay, phoneOf } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const LID = '100000000000403@lid'
const decide = (world, consent, phone = MARIA) =>
  world.api('PUT', `/contacts/${phone}/consent`, { consent, source: 'phone call' })

function importList(world, consent, numbers) {
  const form = new FormData()
  form.set('consent', consent)
  form.set('numbers', numbers)
  return world.api('POST', '/contacts/import', form)
}

describe('replies', () => {
  scenario('STOP drops the queue and gets one confirmation; VOLTAR lets messages through again', async (world) => {
    await newOrder(world.start()).move('waiting_payment')
    const stop = replyBody(MARIA.slice(1), 'PARAR', world.now)
    for (const _ of [1, 2]) await world.inbound(stop)
    await world.reply(MARIA, 'pare!')
    await pay(world)
    await world.pass(MINUTE)
    await world.reply(MARIA, 'voltar')
    await world.inbound(stop)
    await pay(world)
    await world.pass(MINUTE)
    expect(await world.fates()).toEqual([
      ...['order_created opted_out', 'pix_code opted_out', 'payment_reminder opted_out', 'opt_out_confirmation sent'],
      ...['order_paid opted_out', 'opt_in_confirmation sent', 'order_paid sent'],
    ])
    expect((await world.contact(MARIA)).consent_changes).toEqual([
      { consent: 'opted_out', source: 'reply', at: '2026-03-10T17:30:20.000Z' },
      { consent: 'opted_in', source: 'reply', at: '2026-03-10T17:31:20.000Z' },
    ])
  })

  scenario('an older reply never overrules a newer one', async (world) => {
    world.start()
    await world.reply(phoneOf(1), 'parar')
    await world.reply(phoneOf(1), 'voltar', { at: world.now - MINUTE })
    await world.reply(phoneOf(2), 'voltar')
    await world.reply(phoneOf(2), 'parar', { at: world.now - MINUTE })
    expect([(await world.contact(phoneOf(1))).consent, (await world.contact(phoneOf(2))).consent]).toEqual([
      'opted_out',
      'unknown',
    ])
  })

  scenario('any other reply is neither stored nor answered', async (world) => {
    await pay(world.start())
    await world.reply(MARIA, 'obrigada')
    const before = await dump(world.database)
    await world.reply(phoneOf(1), 'quando chega meu pedido?')
    expect(await dump(world.database)).toBe(before)
  })

  scenario('an unsure reply holds marketing until staff decide, and nothing else', async (world) => {
    await world.start().reply(MARIA, 'cancelar')
    await pay(world)
    await world.pass(HOUR + MINUTE)
    await abandon(world)
    await world.pass(HOUR)
    expect(await world.contact(MARIA)).toMatchObject({ consent: 'unknown', unsure: true, unsure_reply: 'cancelar' })
    expect(await world.fates()).toEqual(['order_paid sent', 'cart_reminder queued'])
    expect((await decide(world, 'opted_in')).body).toMatchObject({ consent: 'opted_in', unsure: false })
    await world.pass()
    expect(await world.fates()).toEqual(['order_paid sent', 'cart_reminder sent'])
  })

  for (const [phone, account] of [
    ['+5531980000302', '553180000302'],
    ['+5531900000004', '553100000004'],
    ['+5531953470000', '553153470000'],
    ['+525500000001', '5215500000001'],
  ]) {
    scenario(`a STOP from the account ${account} finds the buyer ${phone}`, async (world) => {
      world.start().whapi.accounts.set(phone, account)
      await pay(world, phone)
      await world.pass()
      await world.reply(phone, 'PARAR')
      await pay(world, phone)
      await world.pass(MINUTE)
      expect(await world.fates(`phone=${phone}`)).toEqual([
        'order_paid sent',
        'opt_out_confirmation sent',
        'order_paid opted_out',
      ])
    })
  }

  scenario('a STOP that comes while the address is looked up stops that send', async (world) => {
    let stopping
    intercept(
      world.start(),
      ({ url }) => url.pathname === '/contacts',
      async (_, proceed) => {
        stopping ??= world.reply(MARIA, 'PARAR')
        await expect.poll(async () => (await world.contact(MARIA)).consent).toBe('opted_out')
        return proceed()
      },
    )
    await pay(world)
    await world.pass(MINUTE)
    await stopping
    expect(await world.fates()).toEqual(['order_paid opted_out', 'opt_out_confirmation sent'])
  })

  scenario('a batch with unreadable items still acts on the rest', async (world) => {
    const { messages } = replyBody(MARIA.slice(1), 'PARAR', world.now)
    const { status } = await world
      .start()
      .inbound({ messages: [null, 7, { text: { body: 5 }, chat_id: {} }, ...messages], statuses: 'x' })
    expect([status, (await world.contact(MARIA)).consent]).toEqual([200, 'opted_out'])
  })

  for (const [phone, account] of [
    ['+5531940001234', '553140001234'],
    ['+525512345678', '5215512345678'],
    ['+541123456789', '5491123456789'],
  ])
    scenario(`a STOP from ${account} before the first order holds for ${phone}`, async (world) => {
      world.start()
      world.whapi.accounts.set(phone, account)
      await world.reply(`${account}@s.whatsapp.net`, 'PARAR')
      await world.pass(MINUTE)
      await flat(world, 'order.paid', { customer: { name: 'Maria', phone } })
      await world.pass(MINUTE)
      expect(
        world.whapi.accepted.filter(({ chatId }) => chatId.startsWith(account)).map(({ text }) => text.slice(0, 30)),
      ).toHaveLength(1)
    })

  scenario('an edit back to PARAR counts', async (world) => {
    world.start()
    await world.reply(MARIA, 'PARAR', { id: 'm1' })
    for (const [id, body] of [
      ['e1', 'VOLTAR'],
      ['e2', 'PARAR'],
    ]) {
      await world.pass(MINUTE)
      await world.reply(MARIA, '', {
        id,
        type: 'action',
        text: undefined,
        action: { target: 'm1', type: 'edit', edited_content: { body } },
      })
    }
    expect((await world.contact(MARIA)).consent).toBe('opted_out')
  })

  scenario("a delayed VOLTAR does not undo staff's later opt-out", async (world) => {
    world.start()
    const at = world.now
    await world.pass(2 * HOUR)
    await world.api('PUT', `/contacts/${MARIA}/consent`, { consent: 'opted_out', source: 'phone call' })
    await world.reply(MARIA, 'VOLTAR', { at })
    expect((await world.contact(MARIA)).consent).toBe('opted_out')
  })
})

describe('a STOP from a LID', () => {
  const isTrace = ({ url }) => /^\/(contacts\/ids|chats)\//.test(url.pathname)
  const isLidLookup = ({ url }) => url.pathname.startsWith('/contacts/lids/')
  const WAYS = {
    'its phone field': () => ({ phone: MARIA.slice(1) }),
    'the message it quotes': (world) => ({ context: { quoted_id: world.whapi.accepted[0].id } }),
    "Whapi's contacts": (world) => void world.whapi.lids.set(LID, MARIA),
    "Whapi's chats": (world) => {
      const chat = { ...JSON.parse(fixture('whapi/chat-by-lid-200')), phone: MARIA.slice(1) }
      intercept(
        world,
        ({ url }) => url.pathname === `/chats/${LID}`,
        () => ({ status: 200, body: chat }),
      )
    },
  }
  for (const [way, arrange] of Object.entries(WAYS)) {
    scenario(`is matched by ${way}, and the LID is remembered`, async (world) => {
      await pay(world.start())
      await world.pass()
      await world.reply(LID, 'parar', arrange(world))
      await expect.poll(async () => (await world.contact(MARIA)).consent).toBe('opted_out')
      await world.pass(MINUTE)
      intercept(world, isTrace, () => whapiError(500, 'down'))
      await world.reply(LID, 'voltar')
      await world.pass(MINUTE)
      expect(await world.fates()).toEqual(['order_paid sent', 'opt_out_confirmation sent', 'opt_in_confirmation sent'])
    })
  }

  scenario("while it is unmatched, each recipient's LID is looked up first", async (world) => {
    intercept(world.start(), isTrace, () => whapiError(404, 'Not found'))
    world.whapi.lids.set(LID, MARIA)
    await world.reply(LID, 'parar')
    expect((await world.stats()).replies.unmatched).toBe(1)
    for (const phone of [phoneOf(1), MARIA]) await pay(world, phone)
    await world.pass(MINUTE)
    expect(await world.fates()).toEqual(['order_paid sent', 'order_paid opted_out', 'opt_out_confirmation sent'])
    expect((await world.stats()).replies.unmatched).toBe(0)
  })

  scenario('if that look-up fails, marketing waits and the rest goes', async (world) => {
    intercept(world.start(), isLidLookup, () => whapiError(500, 'down'))
    await world.reply(LID, 'parar')
    await abandon(world, phoneOf(1))
    await pay(world, phoneOf(2))
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['cart_reminder queued', 'order_paid sent'])
    fix(world)
    await world.pass(5 * MINUTE)
    expect(await world.fates()).toEqual(['cart_reminder sent', 'order_paid sent'])
  })

  scenario('Whapi is asked again later', async (world) => {
    await world.start().reply(LID, 'parar')
    await world.pass(MINUTE)
    world.whapi.lids.set(LID, MARIA)
    await world.pass(5 * MINUTE)
    expect((await world.contact(MARIA)).consent).toBe('opted_out')
  })

  scenario('two LIDs whose STOPs share a message id are both heard', async (world) => {
    world.start()
    await world.reply('100000000000401@lid', 'PARAR', { id: 'same' })
    world.whapi.lids.set('100000000000402@lid', MARIA)
    await world.reply('100000000000402@lid', 'PARAR', { id: 'same' })
    await world.pass(MINUTE)
    await pay(world)
    await world.pass(MINUTE)
    expect(await world.fates('kind=order_paid')).toEqual(['order_paid opted_out'])
  })
})

describe('opt-in and imports', () => {
  for (const [setting, fates] of [
    ['none', ['sent', 'sent']],
    ['marketing', ['sent', 'no_opt_in']],
    ['all', ['no_opt_in', 'no_opt_in']],
  ]) {
    scenario(`require_opt_in: ${setting}`, async (world) => {
      await importList(world.start(`require_opt_in: ${setting}`), 'opted_in', phoneOf(2))
      for (const phone of [phoneOf(1), phoneOf(2)]) {
        await newOrder(world, { phone }).move('delivered')
        await world.pass(HOUR + MINUTE)
        await abandon(world, phone)
        await world.pass(MINUTE)
      }
      expect((await world.fates()).map((fate) => fate.split(' ')[1])).toEqual([...fates, 'sent', 'sent'])
    })
  }

  scenario('an import never undoes an opt-out, and accounts for every row', async (world) => {
    await world.start().reply(MARIA, 'PARAR')
    const { body } = await importList(
      world,
      'opted_in',
      `Maria: (11) 90000-0001\nAna - ${phoneOf(1)}\n${phoneOf(1)}\n123`,
    )
    expect(body).toMatchObject({ imported: 1, unchanged: 1, kept_opted_out: 1, skipped: [{ row: 4, value: '123' }] })
    expect((await world.contact(MARIA)).consent).toBe('opted_out')
    expect(await world.contact(phoneOf(1))).toMatchObject({
      name: 'Ana',
      consent_changes: [{ consent: 'opted_in', source: 'import' }],
    })
  })

  scenario('an imported opt-out drops the queue, and Whapi hears nothing of the list', async (world) => {
    const calls = intercept(world.start(), () => true)
    await pay(world, phoneOf(599))
    await importList(world, 'opted_out', Array.from({ length: 600 }, (_, buyer) => phoneOf(buyer)).join('\n'))
    await world.pass(HOUR)
    expect([await world.fates(), calls]).toEqual([['order_paid opted_out'], []])
  })
})

describe('erasure and retention', () => {
  const PERSONAL = /Zuleica|80000302|100000000000403|segredo/
  const PHONE = '+5531980000302'

  async function live(world) {
    const order = newOrder(world, { phone: PHONE, name: 'Zuleica Exemplo' })
    await order.move('waiting_payment')
    await world.pass(MINUTE)
    await world.reply(LID, 'quero parar com esse segredo', { phone: '553180000302' })
    expect(await world.contact(PHONE)).toMatchObject({
      name: 'Zuleica Exemplo',
      unsure: true,
      messages: { length: 3 },
    })
    expect(await dump(world.database)).toMatch(PERSONAL)
    return order
  }

  scenario(
    'after erasure the name and phone are in no table, and the opt-out holds under new secrets',
    async (world) => {
      await live(world.start())
      await world.api('PUT', `/contacts/${PHONE}/consent`, { consent: 'opted_out', source: 'Zuleica ligou' })
      expect((await world.api('DELETE', '/contacts/31 8000-0302')).body).toEqual({ erased: true, messages: 3 })
      expect(await dump(world.database)).not.toMatch(PERSONAL)
      expect(await world.contact(PHONE)).toMatchObject({ name: null, consent: 'opted_out', messages: [] })
      world.start('', { YAMPI_WEBHOOK_SECRET: 'new', WHAPI_WEBHOOK_SECRET: 'new' })
      expect((await pay(world, PHONE)).messages).toMatchObject([{ reason: 'opted_out' }])
    },
  )

  scenario('a repeated event does not bring an erased buyer back', async (world) => {
    const order = await live(world.start())
    await world.api('DELETE', `/contacts/${PHONE}`)
    await world.event('order.created', sampleOrder(order))
    expect(await dump(world.database)).not.toMatch(PERSONAL)
  })

  scenario('erasure cancels what waits, even in mid-send', async (world) => {
    intercept(world.start(), isSend, async (_, proceed) => {
      await world.api('DELETE', `/contacts/${PHONE}`)
      return proceed()
    })
    await newOrder(world, { phone: PHONE, name: 'Zuleica' }).move('waiting_payment')
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['order_created sent', 'pix_code cancelled', 'payment_reminder cancelled'])
    expect(await dump(world.database)).not.toMatch(PERSONAL)
  })

  scenario('retention clears old names, phones and texts, and keeps opt-outs and once-keys', async (world) => {
    const order = await live(world.start('retention: 10d'))
    await world.reply(MARIA, 'PARAR')
    await world.pass(9 * DAY)
    expect(await dump(world.database)).toMatch(PERSONAL)
    await pay(world, phoneOf(7))
    await world.pass(2 * DAY + SECOND)
    expect(await dump(world.database)).not.toMatch(PERSONAL)
    expect((await world.messages()).map(({ phone }) => phone)).toEqual([...Array(5).fill(null), phoneOf(7)])
    expect((await world.contact(MARIA)).consent).toBe('opted_out')
    expect((await order.move('waiting_payment')).outcome).toBe('duplicate')
  })

  scenario('a message that outlives retention is sent, and cleared afterwards', async (world) => {
    world.start('retention: 1d\nmessages: {upsell: {text: "Oi, {{ first_name }}"}}')
    await newOrder(world, { phone: PHONE, name: 'Zuleica' }).move('delivered')
    await pay(world)
    await world.pass(15 * DAY)
    expect(world.whapi.textsTo(PHONE)[1]).toBe('Oi, Zuleica')
    expect(await dump(world.database)).not.toMatch(PERSONAL)
  })

  scenario('a free-text status is gone after erasure', async (world) => {
    world.start()
    await flat(world, 'order.status.updated', { status: 'Retirado por Maria Quitéria' })
    await world.pass(MINUTE)
    await world.api('DELETE', `/contacts/${MARIA}`)
    expect(/quitéria/i.test(await dump(world.database))).toBe(false)
  })

  scenario('a 14-digit phone is masked in the log', async (world) => {
    world.start()
    await flat(world, 'order.paid', { customer: { name: 'Sari', phone: '+62812345678901' } })
    await world.pass(MINUTE)
    expect(JSON.stringify(world.logs).includes('62812345678901')).toBe(false)
  })
})
