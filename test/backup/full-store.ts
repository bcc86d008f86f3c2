import { expect } from 'vitest'
import { keepEarlyReceipt } from '../../src/database/receipts.ts'
import { HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { abandon, newOrder, pay, phoneOf } from '../support/orders.ts'
import { inWorld } from '../support/world.ts'
import { backUp } from './files.ts'

const SETTINGS = { rate_per_minute: 'off', quiet_hours: 'off', require_opt_in: 'none', keep_replies: true, holdout: 20 }
export const [OPTED_OUT, ERASED] = [phoneOf(1), phoneOf(2)]

/** Gives the store a row in every table that a backup holds, and leaves a campaign half sent. */
export async function fillStore(world) {
  const api = async (...call) => {
    const { status, body, text } = await world.api(...call)
    expect(status, text).toBeLessThan(300)
    return body
  }
  await api('PATCH', '/settings', { ...SETTINGS, campaign_per_day: 5 })
  const orders = [10, 11, 12, 13, 14, 15].map((buyer) => newOrder(world, { phone: phoneOf(buyer), payment: 'pix' }))
  for (const order of orders) await order.move('waiting_payment')
  for (const phone of [OPTED_OUT, ERASED]) await pay(world, phone)
  await abandon(world, phoneOf(3))
  await world.pass(HOUR)
  for (const order of orders) await order.move('paid')
  await world.reply(OPTED_OUT, 'PARAR')
  await world.reply(phoneOf(10), 'Vocês têm na cor azul? 😀')
  await world.reply('123456789012345@lid', 'PARAR')
  await world.pass(MINUTE)

  const numbers = [...Array.from({ length: 8 }, (_, place) => phoneOf(20 + place)), ERASED]
  for (const phone of numbers)
    await api('PUT', `/contacts/${encodeURIComponent(phone)}/consent`, { consent: 'opted_in' })
  const campaign = await api('POST', '/campaigns', {
    name: 'Outono',
    text: 'Chegou a coleção de outono',
    numbers: numbers.join('\n'),
  })
  await api('POST', `/campaigns/${campaign.id}/start`)
  await world.pass(MINUTE)
  await api('DELETE', `/contacts/${encodeURIComponent(ERASED)}`)
  // A receipt waits only while its send is under way.
  await world.store.write((tx) =>
    keepEarlyReceipt(tx, { sender_id: 'Early.1', status: 'read', detail: null, at: world.now }),
  )
  return { campaign: campaign.id, numbers }
}

/** The backup of such a store, made a few minutes ago. */
export async function fullBackup() {
  let file
  await inWorld(async (world) => {
    world.now = Date.now() - HOUR - 5 * MINUTE
    await fillStore(world.start())
    file = await backUp(world)
  })
  return file
}
