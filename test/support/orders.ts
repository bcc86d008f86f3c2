import { sampleCart, sampleOrder, sampleRefusal, yampiTime } from '../../src/services/yampi/samples.ts'

export const MARIA = '+5511900000001'
export const phoneOf = (buyer) => `+55119${String(80_000_000 + buyer)}`

let numbers = 0

/** An order whose statuses a test plays one by one. */
export function newOrder(world, fields = {}) {
  const order = { phone: MARIA, number: String(1000 + ++numbers), history: [], ...fields }
  return Object.assign(order, {
    /** Changes the status, and gives the payload without posting it. */
    change(alias, more = {}) {
      Object.assign(order, more, { history: [...order.history, [alias, world.now]] })
      return sampleOrder(order)
    },
    move: (alias, more) => world.event('order.status.updated', order.change(alias, more)),
  })
}

/** A new order with one urgent message. */
export const pay = (world, phone = MARIA) => newOrder(world, { phone }).move('paid')

export const abandon = (world, phone = MARIA, token = `token-${++numbers}`) =>
  world.event('cart.reminder', sampleCart({ phone }, token, world.now))

export const refuse = (world, token, phone = MARIA) =>
  world.event('transaction.payment.refused', sampleRefusal({ phone }, token, world.now))

export const flat = (world, event, resource) =>
  world.webhook(
    JSON.stringify({
      event,
      resource: { number: 77, customer: { phone: '+55 11 90000-0001', name: 'MARIA DA SILVA' }, ...resource },
    }),
  )

export const isSend = ({ url }) => url.pathname === '/messages/text'
export const isHistory = ({ url }) => url.pathname.startsWith('/messages/list/')

/** Notes the time of every call that `matches`, and lets `answer` stand in for Whapi on them. */
export function intercept(world, matches, answer = (_, proceed) => proceed()) {
  const [times, before] = [[], world.whapi.interfere]
  world.whapi.interfere = (asked, proceed) => {
    if (!matches(asked)) return before(asked, proceed)
    times.push(world.now)
    return answer(asked, proceed, times.length)
  }
  return times
}

export const fix = (world) => {
  world.whapi.interfere = (_, proceed) => proceed()
}

export const gapsOf = (times) => times.slice(1).map((at, place) => at - times[place])
export const alertsOf = (world) => world.alerts.map(({ incident, state }) => `${incident} ${state}`)

/** An order's payload with a Pix that was issued at a time, and lives for `life`. */
export const withPix = (payload, code, at, life) => ({
  ...payload,
  updated_at: yampiTime(at),
  transactions: { data: [{ created_at: yampiTime(at), payment: { data: { is_pix: true } } }] },
  pix: { data: { pix_qr_code: code, pix_expiration_date: yampiTime(at + life) } },
})

export const textsTo = (world, phone = MARIA) => world.whapi.textsTo(phone)

/** Posts the order as changed just now, with no new status. `raw` is laid over its payload. */
export const update = (world, order, changes = {}, raw = {}) =>
  world.event('order.updated', {
    ...sampleOrder(Object.assign(order, changes)),
    updated_at: yampiTime(world.now),
    ...raw,
  })
