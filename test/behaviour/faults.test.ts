import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { receiptBody } from '../../src/services/whapi/samples.ts'
import { asOwnMessage, whapiError } from '../../src/services/whapi/simulator.ts'
import { UNPACED } from '../support/campaigns.ts'
import { fixture } from '../support/fixtures.ts'
import {
  abandon,
  alertsOf,
  fix,
  gapsOf,
  intercept,
  isHistory,
  isSend,
  MARIA,
  newOrder,
  pay,
  phoneOf,
} from '../support/orders.ts'
import { START, scenario } from '../support/world.ts'

const answerWith = (status) => () => ({ status, body: fixture(`whapi/send-${status}`) })
const isLookup = ({ url }) => url.pathname === '/contacts'

describe('address', () => {
  for (const [phone, account] of [
    ['+5531980000302', '553180000302'],
    ['+5531980000302', '5531980000302'],
    ['+5511980000302', '551180000302'],
    ['+351912345678', '351912345678'],
  ]) {
    scenario(`${phone} is written to as ${account}, and asked about once in 30 days`, async (world) => {
      world.start().whapi.accounts.set(phone, account)
      const lookups = intercept(world, isLookup)
      for (const wait of [29 * DAY, 2 * DAY, 0]) {
        await pay(world, phone)
        await world.pass(wait)
      }
      expect(world.whapi.textsTo(phone)).toHaveLength(3)
      expect(lookups).toEqual([START, START + 31 * DAY])
    })
  }

  scenario('"no account" is kept for a day', async (world) => {
    world.start().whapi.accounts.set(MARIA, null)
    for (const wait of [HOUR, DAY, 0]) {
      await pay(world)
      await world.pass(wait)
      world.whapi.accounts.clear()
    }
    expect(await world.fates()).toEqual(['order_paid not_on_whatsapp', 'order_paid not_on_whatsapp', 'order_paid sent'])
  })

  scenario("a mobile with no account is not mistaken for someone's landline", async (world) => {
    world.start().whapi.accounts.set('+5511932221234', null)
    await pay(world, '+5511932221234')
    await world.pass()
    expect(await world.fates()).toEqual(['order_paid not_on_whatsapp'])
  })

  for (const answer of ['hang', { status: 500, body: '<html>' }, { status: 200, body: '{"conta' }]) {
    scenario(`the area code decides when the look-up gives ${JSON.stringify(answer)}`, async (world) => {
      intercept(world.start(), isLookup, () => answer)
      for (const phone of ['+5531980000302', '+5521980000302']) await pay(world, phone)
      await world.pass()
      expect(world.whapi.accepted.map(({ chatId }) => chatId).sort()).toEqual([
        '5521980000302@s.whatsapp.net',
        '553180000302@s.whatsapp.net',
      ])
    })
  }
})

describe('retries', () => {
  scenario('a 429 is retried on growing waits until the message expires', async (world) => {
    const tries = intercept(world.start(), isSend, answerWith(429))
    await pay(world)
    await world.pass(2 * DAY)
    const gaps = gapsOf(tries)
    expect(gaps[0]).toBeLessThanOrEqual(5 * SECOND)
    expect(gaps[5]).toBeGreaterThan(gaps[2])
    expect(Math.max(...gaps)).toBeLessThanOrEqual(5 * MINUTE)
    expect(tries.at(-1)).toBeGreaterThan(START + DAY - 5 * MINUTE)
    expect(await world.fates()).toEqual(['order_paid expired'])
  })

  for (const header of ['600', new Date(START + 600 * SECOND).toUTCString()]) {
    scenario(`Retry-After: ${header} is honoured`, async (world) => {
      const throttle = { ...whapiError(429, 'slow down'), headers: { 'retry-after': header } }
      const tries = intercept(world.start(), isSend, (_, proceed, count) => (count === 1 ? throttle : proceed()))
      await pay(world)
      await world.pass(HOUR)
      expect(gapsOf(tries)).toEqual([600 * SECOND])
    })
  }

  scenario('while Whapi is unreachable messages wait, with one alert, and then leave in order', async (world) => {
    world.start(UNPACED).offline = true
    await newOrder(world).move('waiting_payment')
    await world.pass(10 * MINUTE)
    world.offline = false
    await world.pass(5 * MINUTE)
    expect(world.whapi.textsTo(MARIA)).toEqual([expect.stringContaining('Recebemos'), expect.stringMatching(/^0002/)])
    expect(alertsOf(world)).toEqual(['channel_down open', 'channel_down recovered'])
  })

  scenario("one buyer's trouble holds up no other", async (world) => {
    intercept(world.start(), (asked) => isSend(asked) && asked.body.to.startsWith(MARIA.slice(1)), answerWith(429))
    await newOrder(world).move('waiting_payment')
    await world.pass(10 * MINUTE)
    await pay(world, phoneOf(1))
    await world.pass()
    expect(await world.fates()).toEqual([
      'order_created queued',
      'pix_code queued',
      'payment_reminder queued',
      'order_paid sent',
    ])
  })

  for (const [status, incident] of [
    [401, 'channel_down'],
    [404, 'channel_down'],
    [402, 'quota_spent'],
  ]) {
    scenario(`a ${status} holds the queue, alerts once, and it resumes by itself`, async (world) => {
      const tries = intercept(world.start(UNPACED), isSend, answerWith(status))
      for (let buyer = 0; buyer < 10; buyer++) await pay(world, phoneOf(buyer))
      await world.pass(HOUR)
      const probes = gapsOf(tries.slice(9))
      expect(Math.min(...probes)).toBeGreaterThan(SECOND)
      expect(Math.max(...probes)).toBeLessThanOrEqual(5 * MINUTE)
      expect(probes.length).toBeLessThan(30)
      expect(await world.stats()).toMatchObject({
        channel: { state: 'down' },
        queue: { backlog: 10 },
      })
      fix(world)
      await world.pass(5 * MINUTE)
      expect(world.whapi.accepted).toHaveLength(10)
      expect(alertsOf(world)).toEqual([`${incident} open`, `${incident} recovered`])
    })
  }

  for (const status of [400, 403, 413]) {
    scenario(`a ${status} to every send holds the queue with an alert, and fails none`, async (world) => {
      intercept(world.start(), isSend, answerWith(status))
      for (let buyer = 0; buyer < 5; buyer++) await pay(world, phoneOf(buyer))
      await world.pass(MINUTE)
      expect([alertsOf(world), await world.fates('status=failed')]).toEqual([['sender_failing open'], []])
    })

    scenario(`a ${status} fails that message alone, in Whapi's words`, async (world) => {
      intercept(world.start(), isSend, (_, proceed, count) => (count === 1 ? answerWith(status)() : proceed()))
      await pay(world)
      await pay(world)
      await world.pass(HOUR)
      const words = JSON.parse(fixture(`whapi/send-${status}`)).error.message
      expect(await world.messages()).toMatchObject([
        { status: 'failed', reason: 'rejected', detail: expect.stringContaining(words) },
        { status: 'sent' },
      ])
    })
  }

  scenario('a message that throws is failed, and the others go on', async (world) => {
    const broken = newOrder(world.start())
    await broken.move('paid')
    await pay(world, phoneOf(1))
    await world.store.write((tx) =>
      tx.execute(`update purchases set state = '{' where purchase = 'order:${broken.number}'`, []),
    )
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['order_paid rejected', 'order_paid sent'])
    expect(await broken.move('delivered')).toMatchObject({ outcome: 'unusable' })
  })

  scenario("one buyer's 429s in every class do not hold the queue", async (world) => {
    world.start('rate_per_minute: off')
    intercept(
      world,
      (asked) => isSend(asked) && asked.body.to.startsWith(MARIA.slice(1)),
      () => whapiError(429, 'slow'),
    )
    const order = newOrder(world)
    await order.move('paid')
    await order.move('on_carriage')
    await world.pass(2 * SECOND)
    await abandon(world)
    await world.pass(20 * MINUTE)
    const paidAt = world.now
    await pay(world, phoneOf(2))
    await world.pass(HOUR)
    expect(world.whapi.accepted[0].at - paidAt).toBeLessThan(5 * SECOND)
  })

  scenario('one outage raises the backlog alert once, however long its probes take', async (world) => {
    intercept(world.start(), isSend, async () => {
      await world.store.sleep(0)
      world.running.get('default').dispatcher.run()
      await world.store.write(async () => {})
      return whapiError(401, 'no')
    })
    await newOrder(world).move('refused')
    await world.pass(3 * HOUR)
    expect(alertsOf(world)).toEqual(['channel_down open', 'backlog open'])
  })
})

describe('unknown outcome', () => {
  const UNCLEAR = [
    'hang',
    'drop',
    answerWith(500)(),
    { status: 502, body: '<html>' },
    { status: 200, body: '' },
    { status: 200, body: '{"sent":tr' },
  ]
  const failOnce = (world, answer, accepts) =>
    intercept(world, isSend, (_, proceed, count) => {
      const real = count > 1 || accepts ? proceed() : null
      return count > 1 ? real : answer
    })

  for (const answer of UNCLEAR) {
    for (const accepts of [true, false]) {
      scenario(
        `${JSON.stringify(answer).slice(0, 40)} ${accepts ? 'after' : 'before'} accepting ends in one copy`,
        async (world) => {
          world.start().whapi.historyLag = 9 * SECOND
          const tries = failOnce(world, answer, accepts)
          await newOrder(world, { phone: '+5531980000302', trackingCode: 'XX1BR' }).move('on_carriage')
          await world.pass(9 * SECOND)
          expect(await world.fates()).toEqual(['order_shipped unconfirmed'])
          await world.pass(HOUR)
          expect(await world.fates()).toEqual(['order_shipped sent'])
          expect(world.whapi.accepted).toHaveLength(1)
          expect(tries).toHaveLength(accepts ? 1 : 2)
        },
      )
    }
  }

  scenario('an earlier message with the same text is not taken for the lost one', async (world) => {
    await pay(world.start('messages: {order_paid: {text: Pago}}'))
    await world.pass(SECOND)
    failOnce(world, 'drop', false)
    await pay(world)
    await world.pass(MINUTE)
    expect(world.whapi.textsTo(MARIA)).toEqual(['Pago', 'Pago'])
  })

  for (const chat_id of [`${MARIA.slice(1)}@s.whatsapp.net`, '100000000000403@lid']) {
    scenario(`an echo in ${chat_id} settles it without a history`, async (world) => {
      failOnce(world.start(), 'hang', true)
      intercept(world, isHistory, answerWith(500))
      await pay(world)
      await world.pass(MINUTE)
      await world.inbound({ messages: [{ ...asOwnMessage(world.whapi.accepted[0]), chat_id }] })
      await world.pass(HOUR)
      expect([await world.fates(), world.whapi.accepted.length]).toEqual([['order_paid sent'], 1])
    })
  }

  for (const answer of [
    answerWith(500)(),
    answerWith(404)(),
    { status: 404, body: '<html>' },
    { status: 200, body: {} },
  ]) {
    scenario(
      `when history gives ${JSON.stringify(answer).slice(0, 40)} it is sent once more after 5 minutes, and no more`,
      async (world) => {
        const tries = intercept(world.start(), isSend, () => 'drop')
        intercept(world, isHistory, () => answer)
        await pay(world)
        await world.pass(3 * DAY)
        expect(tries).toEqual([START, START + 5 * MINUTE])
        expect(await world.fates()).toEqual(['order_paid unconfirmed'])
      },
    )
  }

  scenario('an empty history proves nothing while the channel has none', async (world) => {
    const tries = failOnce(world.start(), 'drop', true)
    world.whapi.channel = 'SYNC_ERROR'
    await world.inbound({ health: { status: { text: 'SYNC_ERROR' } } })
    await pay(world)
    await world.pass(4 * MINUTE)
    expect(tries).toHaveLength(1)
  })

  scenario('a lost message that has stopped being true is not sent again', async (world) => {
    failOnce(world.start(), 'drop', false)
    const order = newOrder(world)
    await order.move('waiting_payment')
    await world.pass(SECOND)
    await order.move('paid')
    await world.pass(MINUTE)
    expect(world.whapi.textsTo(MARIA)).toEqual([expect.stringContaining('confirmado')])
  })

  for (const accepts of [true, false]) {
    scenario(`a crash ${accepts ? 'after' : 'before'} Whapi accepts is settled within 30 s`, async (world) => {
      await pay(world.start())
      const dead = world.running.get('default').dispatcher
      await new Promise((reached) => {
        intercept(world, isSend, (_, proceed) => {
          if (accepts) proceed()
          reached()
          return new Promise(() => {})
        })
        dead.run()
      })
      dead.stop()
      fix(world)
      await world.start().pass(30 * SECOND)
      expect([await world.fates(), world.whapi.accepted.length]).toEqual([['order_paid sent'], 1])
    })
  }

  for (const outage of ['refused', '401'])
    scenario(`an outage (${outage}) that begins in mid-send makes no duplicate`, async (world) => {
      world.start()
      intercept(world, isSend, (_, proceed) => {
        proceed()
        fix(world)
        if (outage === 'refused') world.offline = true
        else world.whapi.channel = 'QR'
        return 'drop'
      })
      await pay(world)
      await world.pass(10 * MINUTE)
      world.offline = false
      world.whapi.channel = 'AUTH'
      await world.pass(10 * MINUTE)
      expect(world.whapi.textsTo(MARIA)).toHaveLength(1)
    })

  scenario('an earlier twin that was accepted without an id is not taken for the lost one', async (world) => {
    world.start('rate_per_minute: off\nmessages: {order_paid: {text: Pagamento confirmado}}')
    intercept(world, isSend, (_, proceed, nth) => {
      if (nth === 2) return whapiError(500, 'oops')
      proceed()
      return { status: 200, body: { sent: true } }
    })
    await pay(world)
    await world.pass(20 * SECOND)
    await pay(world)
    await world.pass(10 * MINUTE)
    expect([await world.fates(), world.whapi.textsTo(MARIA).length]).toEqual([
      ['order_paid sent', 'order_paid sent'],
      2,
    ])
  })
})

describe('receipts and channel state', () => {
  for (const [statuses, fate] of [
    [['sent', 'delivered', 'read'], 'read'],
    [['read', 'delivered', 'sent', 'failed', 'pending'], 'read'],
    [['played', 'deleted'], 'read'],
    [['failed'], 'rejected'],
    [['failed', 'delivered', 'delivered'], 'delivered'],
  ]) {
    for (const early of [false, true]) {
      scenario(`${statuses} ${early ? 'before' : 'after'} the send's answer ends as ${fate}`, async (world) => {
        async function tell() {
          for (const status of statuses) await world.inbound(receiptBody(world.whapi.accepted[0].id, status, world.now))
        }
        intercept(world.start(), isSend, async (_, proceed) => {
          const answer = proceed()
          if (early) await tell()
          return answer
        })
        await pay(world)
        await world.pass()
        if (!early) await tell()
        expect(await world.fates()).toEqual([`order_paid ${fate}`])
        const { totals } = await world.stats()
        const [left, read] = [Number(fate !== 'rejected'), Number(fate === 'read')]
        expect(totals).toMatchObject({ sent: left, failed: 1 - left, delivered: left, read })
      })
    }
  }

  for (const down of ['channel-qr', 'users-logout']) {
    scenario(`${down} alerts once, and pairing again releases the queue at once`, async (world) => {
      world.start().whapi.channel = 'QR'
      for (const _ of [1, 2]) await world.inbound(fixture(`whapi/${down}`))
      await pay(world)
      await world.pass(HOUR)
      world.whapi.channel = 'AUTH'
      await world.inbound(fixture('whapi/channel-auth'))
      await world.pass()
      expect(await world.fates()).toEqual(['order_paid sent'])
      expect(alertsOf(world)).toEqual(['channel_down open', 'channel_down recovered'])
    })
  }

  scenario('an alert that the receiver missed is posted again', async (world) => {
    const working = world.start().services['alerts.test']
    world.services['alerts.test'] = () => ({ status: 500 })
    await world.inbound(fixture('whapi/channel-qr'))
    await world.pass(HOUR)
    world.services['alerts.test'] = working
    await world.start().pass(HOUR)
    expect(world.alerts).toMatchObject([{ store: 'default', text: expect.stringContaining('está desconectado') }])
  })
})
