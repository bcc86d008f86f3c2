import { expect } from 'vitest'
import { replyBody } from '../../src/services/whapi/samples.ts'
import { MARIA, newOrder } from '../support/orders.ts'

export const QUIET = 'name: Loja Azul\nrate_per_minute: off\nquiet_hours: off\n'
export const BOTH = `${QUIET}answer_orders: true\nkeep_replies: true\n`
export const LID = '123456789012345@lid'

/** One item of Whapi's `messages`, from a phone or a LID. */
export const item = (world, text, { from = MARIA, at = world.now, ...extra } = {}) =>
  replyBody(from.includes('@') ? from : world.whapi.accountOf(from), text, at, extra).messages[0]

export const typedByStaff = (world, extra = {}) =>
  item(world, 'Oi, já vejo para você', { from_me: true, source: 'mobile', ...extra })

/** Posts the items as one batch, and gives the texts that Maria then receives. */
export async function post(world, ...messages) {
  await world.pass()
  const before = world.whapi.textsTo(MARIA).length
  expect((await world.inbound({ messages, event: { type: 'messages', event: 'post' } })).status).toBe(200)
  await world.pass()
  return world.whapi.textsTo(MARIA).slice(before)
}

export const say = (world, text, extra = {}) => post(world, item(world, text, extra))

export const waiting = async (world) => (await world.api('GET', '/replies')).body.replies.map(({ text }) => text)
/** An order that has reached a status, and whose messages have left. */
export async function orderAt(world, alias, fields = {}) {
  const order = newOrder(world, fields)
  await order.move(alias)
  await world.pass(1000)
  return order
}

export const shipped = (world, fields = {}) => orderAt(world, 'on_carriage', { trackingCode: 'XX1BR', ...fields })
