import { describe, expect } from 'vitest'
import { StorageError } from '../../src/database/database.ts'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { afterRestart } from '../../src/engine/upkeep/tasks.ts'
import { receiptBody } from '../../src/services/whapi/samples.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { UNPACED } from '../support/campaigns.ts'
import {
  abandon,
  alertsOf,
  fix,
  intercept,
  isHistory,
  isSend,
  MARIA,
  newOrder,
  pay,
  phoneOf,
} from '../support/orders.ts'
import { START, scenario } from '../support/world.ts'

const UNAVAILABLE = { status: 503, body: '<html>' }
async function payMany(world, count, from = 0) {
  for (let buyer = from; buyer < from + count; buyer++) await pay(world, phoneOf(buyer))
}
/** Whapi takes the nth sends, but their answers are lost. */
const loseAnswers = (world, ...nths) =>
  intercept(world, isSend, (_, proceed, nth) => {
    const answer = proceed()
    return nths.includes(nth) ? 'drop' : answer
  })

async function expectEachCountedOnce(world) {
  const { totals, queue } = await world.stats()
  const counts = [
    totals.sent,
    totals.failed,
    totals.skipped,
    totals.unconfirmed,
    queue.queued,
    queue.sending,
    queue.unconfirmed,
  ]
  expect(counts.reduce((sum, count) => sum + count)).toBe((await world.messages()).length)
}

describe('a run of failures', () => {
  for (const count of [1, 100]) {
    scenario(`503 to everything with ${count} waiting: one alert at once, slow probes, and no loss`, async (world) => {
      const calls = intercept(
        world.start(UNPACED),
        () => true,
        () => UNAVAILABLE,
      )
      await payMany(world, count)
      await world.pass(MINUTE)
      expect([alertsOf(world), (await world.stats()).channel.state]).toEqual([['sender_failing open'], 'down'])
      await world.pass(6 * HOUR)
      expect(calls.filter((at) => at > START + HOUR).length).toBeLessThan(5 * 60)
      fix(world)
      await world.pass(15 * MINUTE)
      expect([world.whapi.accepted.length, (await world.stats()).totals.sent]).toEqual([count, count])
      expect(alertsOf(world)).toEqual(['sender_failing open', 'sender_failing recovered'])
    })
  }

  scenario('after an outage that outlasts them, every message is in one count', async (world) => {
    intercept(
      world.start(),
      () => true,
      () => UNAVAILABLE,
    )
    await payMany(world, 10)
    await world.pass(2 * DAY)
    const { totals, queue } = await world.stats()
    expect([totals.unconfirmed > 0, totals.unconfirmed + totals.skipped, queue.unconfirmed]).toEqual([true, 10, 0])
    await expectEachCountedOnce(world)
  })

  for (const answer of [whapiError(403, 'forbidden'), { status: 403, body: '<html>' }]) {
    scenario(`${JSON.stringify(answer.body)} to every send fails none for good`, async (world) => {
      intercept(world.start(), isSend, () => answer)
      await payMany(world, 20)
      await world.pass(HOUR)
      expect([world.alerts.length, (await world.stats()).totals.failed]).toEqual([1, 0])
      fix(world)
      await world.pass(10 * MINUTE)
      expect(world.whapi.accepted).toHaveLength(20)
      await expectEachCountedOnce(world)
    })
  }

  scenario('three forbidden buyers in a row hold up the fourth only briefly', async (world) => {
    intercept(
      world.start(),
      (asked) => isSend(asked) && !asked.body.to.startsWith(MARIA.slice(1)),
      () => whapiError(403, 'no'),
    )
    await payMany(world, 3)
    await world.pass(SECOND)
    await newOrder(world).move('delivered')
    await world.pass(5 * MINUTE)
    expect(await world.fates()).toEqual([...Array(3).fill('order_paid rejected'), 'order_delivered sent'])
  })

  scenario("one buyer's 429s are told within five minutes", async (world) => {
    intercept(world.start(), isSend, () => whapiError(429, 'slow'))
    await pay(world)
    await world.pass(5 * MINUTE)
    expect(alertsOf(world)).toEqual(['sender_failing open'])
  })

  for (const [status, incidents] of [
    [429, 1],
    [401, 1],
    [500, 0],
  ]) {
    scenario(`with a STOP unmatched, look-ups that get ${status} keep the pace`, async (world) => {
      await world.start().reply('100000000000403@lid', 'PARAR')
      const calls = intercept(
        world,
        ({ url }) => url.pathname.startsWith('/contacts/lids'),
        () => whapiError(status, 'no'),
      )
      for (let buyer = 0; buyer < 50; buyer++) await abandon(world, phoneOf(buyer))
      await world.pass(MINUTE)
      expect(calls.length).toBeLessThan(30)
      expect([world.whapi.accepted, world.alerts.length]).toEqual([[], incidents])
    })
  }

  scenario('a message that is cancelled and retried twice, and then sent, counts as one sent', async (world) => {
    const [{ id }] = (await pay(world.start())).messages
    for (const action of ['cancel', 'retry', 'cancel', 'retry']) await world.api('POST', `/messages/${id}/${action}`)
    await world.pass()
    expect((await world.stats()).totals).toMatchObject({ sent: 1, skipped: 0 })
  })

  scenario('a channel that went down while the relay was off is told at the start', async (world) => {
    world.start().whapi.channel = 'QR'
    await afterRestart(world.store)
    await world.pass(SECOND)
    expect(alertsOf(world)).toEqual(['channel_down open'])
  })

  scenario('a database that fails is told without it', async (world) => {
    await pay(world.start())
    const full = world.store.write(() => Promise.reject(new StorageError(new Error('disk full'))))
    await expect(full).rejects.toThrow('disk full')
    await expect.poll(() => alertsOf(world)).toEqual(['storage_down open'])
  })
})

describe('a history that is behind', () => {
  for (const lag of [MINUTE, 2 * MINUTE, 10 * MINUTE]) {
    for (const [when, lost] of Object.entries({ first: [1, 2], last: [11, 12] })) {
      scenario(`by ${lag / SECOND} s makes no duplicate of the ${when} sends`, async (world) => {
        world.start().whapi.historyLag = lag
        loseAnswers(world, ...lost)
        await payMany(world, 12)
        await world.pass(HOUR)
        expect([world.whapi.accepted.length, new Set(await world.fates())]).toEqual([12, new Set(['order_paid sent'])])
      })
    }
  }

  scenario('still lets a send that was lost go again, once it shows a later one', async (world) => {
    world.start().whapi.historyLag = MINUTE
    intercept(world, isSend, (_, proceed, nth) => (nth === 1 ? 'drop' : proceed()))
    await payMany(world, 100)
    await world.pass(3 * MINUTE)
    expect(world.whapi.textsTo(phoneOf(0))).toHaveLength(1)
  })

  scenario("or empty, as the channel's state shows without any hook, is no proof", async (world) => {
    const tries = loseAnswers(world.start(), 1)
    world.whapi.channel = 'SYNC_ERROR'
    await pay(world)
    await world.pass(4 * MINUTE)
    expect(tries).toHaveLength(1)
  })

  scenario('or failing never has marketing sent again blind', async (world) => {
    const tries = loseAnswers(world.start(), 1)
    intercept(world, isHistory, () => whapiError(500, 'no'))
    await abandon(world)
    await world.pass(2 * DAY)
    expect([tries.length, (await world.stats()).totals.unconfirmed]).toEqual([1, 1])
  })
})

describe('clocks', () => {
  /** Gives the store a wall clock of its own, beside one that never steps. */
  function skewed(world) {
    const clock = { ahead: 0 }
    world.whapi.now = () => world.now - clock.ahead
    world.store.steady = () => world.now - clock.ahead
    clock.step = (ms) => {
      world.now += ms
      clock.ahead += ms
    }
    return clock
  }

  for (const ahead of [90 * SECOND, 3 * HOUR, 365 * DAY]) {
    scenario(`one that is ${ahead / SECOND} s fast makes no duplicate`, async (world) => {
      skewed(world.start()).step(ahead)
      loseAnswers(world, 1)
      await pay(world)
      await world.pass(HOUR)
      expect([world.whapi.accepted.length, await world.fates()]).toEqual([1, ['order_paid sent']])
    })
  }

  scenario('a step in mid-send does not take the send for lost', async (world) => {
    const clock = skewed(world.start())
    intercept(world, isSend, async (_, proceed, nth) => {
      if (nth === 1) clock.step(30 * SECOND)
      world.running.get('default').dispatcher.run()
      for (let turn = 0; turn < 10; turn++) await world.store.write(async () => {})
      return proceed()
    })
    await pay(world)
    await world.pass(HOUR)
    expect(world.whapi.accepted).toHaveLength(1)
  })

  scenario('a step just after a lost answer does not cut the wait short', async (world) => {
    const clock = skewed(world.start())
    world.whapi.historyLag = 9 * SECOND
    loseAnswers(world, 1)
    await pay(world)
    await world.pass()
    clock.step(30 * SECOND)
    await world.pass(HOUR)
    expect(world.whapi.accepted).toHaveLength(1)
  })

  scenario('one that was once a year ahead stalls no message, STOP or sweep', async (world) => {
    world.now += 365 * DAY
    await pay(world.start('retention: 10d'), phoneOf(1))
    await world.reply(MARIA, 'VOLTAR')
    await world.pass(MINUTE)
    await world.api('POST', '/pause')
    await pay(world, phoneOf(2))
    await world.pass()

    world.now = START
    await world.start('retention: 10d').api('POST', '/resume')
    await pay(world, phoneOf(3))
    await world.reply(MARIA, 'PARAR')
    await world.pass(MINUTE)
    expect(world.whapi.accepted.map(({ phone }) => phone).sort()).toEqual([MARIA, ...[1, 2, 3].map(phoneOf)])
    await world.pass(13 * DAY)
    expect((await world.messages()).map(({ phone }) => phone)).toEqual([null, null, null, null])
  })
})

scenario('the counts match the rows, through many messages that change long after they were planned', async (world) => {
  world.start(UNPACED)
  for (let buyer = 0; buyer < 70; buyer++) await newOrder(world, { phone: phoneOf(buyer) }).move('waiting_payment')
  await world.webhook('')
  await world.pass(MINUTE)
  for (const { id } of world.whapi.accepted.slice(0, 30)) await world.inbound(receiptBody(id, 'read', world.now))
  expect(await world.stats()).toMatchObject({
    totals: { events: 71, ignored: 1, sent: 140, delivered: 30, read: 30 },
    queue: { queued: 70, backlog: 0 },
  })
  await world.api('POST', '/pause')
  await world.pass(20 * MINUTE)
  for (let buyer = 0; buyer < 30; buyer++)
    await newOrder(world, { phone: phoneOf(100 + buyer) }).move('waiting_payment')
  expect((await world.stats()).queue).toMatchObject({ queued: 160, backlog: 130 })
  await expectEachCountedOnce(world)
})

scenario('a lost message in a busy store is sent again though its first witness has failed', async (world) => {
  intercept(world.start(UNPACED), isSend, (_, proceed, nth) => (nth === 1 ? 'drop' : proceed()))
  world.whapi.historyLag = 2 * SECOND
  await pay(world)
  for (let second = 0; second < 60; second++) {
    await pay(world, phoneOf(second))
    await world.pass(SECOND)
    // Just after the first look, when the latest send has been taken as the witness.
    const failed = second === 10 ? world.whapi.accepted : []
    for (const { id } of failed) await world.inbound(receiptBody(id, 'failed', world.now))
  }
  expect(world.whapi.textsTo(MARIA)).toHaveLength(1)
})
