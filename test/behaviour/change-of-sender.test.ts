import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { META_ENV, metaScenario } from '../meta/world.ts'
import { abandon, alertsOf, intercept, MARIA, pay, phoneOf } from '../support/orders.ts'

const LID = '123456789012345@lid'
const sendThrough = (world, sender, yaml = '') =>
  world.start(`name: Loja Azul\nquiet_hours: off\nsender: ${sender}\n${yaml}`, META_ENV)
const consentOf = async (world) => (await world.contact(MARIA)).consent

/** Meta's receipt tells its own id for her. */
async function reachThroughMeta(world, meta, yaml) {
  await pay(sendThrough(world, 'meta', yaml))
  await meta.pass()
}

describe('a STOP from a LID', () => {
  metaScenario('that Whapi had matched is still hers once Meta has told its own id', async (world, meta) => {
    sendThrough(world, 'whapi').whapi.lids.set(LID, MARIA)
    for (const word of ['PARAR', 'VOLTAR']) {
      await world.reply(LID, word)
      await world.pass(MINUTE)
    }
    await reachThroughMeta(world, meta)
    world.offline = true
    await world.reply(LID, 'PARAR')
    expect(await consentOf(world)).toBe('opted_out')
  })

  metaScenario('is traced through Whapi while Meta sends', async (world, meta) => {
    await reachThroughMeta(world, meta)
    world.whapi.lids.set(LID, MARIA)
    await world.reply(LID, 'PARAR')
    await world.pass(MINUTE)
    expect(await consentOf(world)).toBe('opted_out')
  })

  metaScenario("that a dead Whapi cannot trace holds Meta's marketing alone, with an alert", async (world, meta) => {
    await reachThroughMeta(world, meta)
    world.whapi.interfere = () => whapiError(401, 'need channel authorization')
    await world.reply(LID, 'PARAR')
    await pay(world, phoneOf(1))
    await meta.pass(2 * HOUR)
    await abandon(world)
    await meta.pass(10 * MINUTE)
    expect((await world.fates()).slice(1)).toEqual(['order_paid delivered', 'cart_reminder queued'])
    expect(alertsOf(world)).toEqual(['marketing_held open'])
  })

  metaScenario('is looked for before Whapi writes to a buyer whom Meta knew', async (world, meta) => {
    await reachThroughMeta(world, meta)
    sendThrough(world, 'whapi').whapi.lids.set(LID, MARIA)
    intercept(
      world,
      ({ url }) => /^\/(contacts\/ids|chats)\//.test(url.pathname),
      () => whapiError(404, 'not found'),
    )
    await world.reply(LID, 'PARAR')
    await pay(world)
    await world.pass(MINUTE)
    expect((await world.fates())[1]).toBe('order_paid opted_out')
  })

  metaScenario("of Meta's, past retention, still holds marketing until a receipt shows whose", async (world, meta) => {
    sendThrough(world, 'meta', 'retention: 2d')
    await meta.post(meta.reply(MARIA, 'PARAR', { hidesPhone: true }))
    await meta.pass(5 * DAY)
    await abandon(world)
    await meta.pass(10 * MINUTE)
    expect(await world.fates()).toEqual(['cart_reminder queued'])
    await pay(world)
    await meta.pass()
    expect(await consentOf(world)).toBe('opted_out')
  })
})

metaScenario("Meta's hold and its alert end with the change to Whapi", async (world, meta) => {
  meta.failsLater = () => 131042
  await reachThroughMeta(world, meta)
  await meta.pass(HOUR)
  sendThrough(world, 'whapi')
  for (const buyer of [1, 2, 3, 4]) await pay(world, phoneOf(buyer))
  await world.pass(MINUTE)
  for (const buyer of [1, 2, 3, 4]) expect(world.whapi.textsTo(phoneOf(buyer))).toHaveLength(1)
  expect(alertsOf(world)).toEqual(['quota_spent open', 'quota_spent recovered'])
})

metaScenario("what awaited Meta's review leaves at once through Whapi", async (world, meta) => {
  meta.templates.reviewTime = DAY
  await reachThroughMeta(world, meta)
  await meta.pass(3 * HOUR)
  await sendThrough(world, 'whapi').pass(MINUTE)
  expect(await world.fates()).toEqual(['order_paid sent'])
  expect(alertsOf(world)).toEqual(['sender_trouble open', 'sender_trouble recovered'])
})
