import { expect } from 'vitest'
import { DAY, MINUTE } from '../../src/domain/time/duration.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { sampleOrder, webhookBody, yampiTime } from '../../src/services/yampi/samples.ts'
import { fix, intercept, isSend, phoneOf, textsTo } from '../support/orders.ts'
import { seeded } from '../support/random.ts'
import { scenario } from '../support/world.ts'

// Events in any order, with outages, restarts and STOPs. The oracle knows only what was posted.
for (let seed = 1; seed <= 12; seed++)
  scenario(`walk ${seed}`, async (world) => {
    const random = seeded(seed * 7919)
    const pick = (list) => list[Math.floor(random() * list.length)]
    const yaml = `name: Loja\nquiet_hours: ${pick(['off', '15:00-16:00'])}\nrate_per_minute: ${pick(['off', 10])}`
    world.start(yaml)
    const [faults, log, stopped, late] = [[], [], new Set(), []]
    const orders = [0, 1, 2, 3].map((n) => ({
      phone: phoneOf(n),
      number: `90${n}`,
      history: [],
      v: 0,
      known: null,
      pixAt: world.now,
    }))
    const post = async ({ order, body, snap }) => {
      await world.webhook(body)
      if (!order.known || snap.v > order.known.v) order.known = snap
      log.push(`${((world.now / 1000) % 1e5) | 0} ${order.number} ${JSON.stringify(snap)}`)
    }
    world.whapi.onAccepted = ({ phone, text }) => {
      const order = orders.find((o) => o.phone === phone)
      const { known } = order
      const [code] = /(TRK|PIX)\d+X/.exec(text) ?? []
      log.push(`${((world.now / 1000) % 1e5) | 0} ${order.number} GOT ${text.slice(0, 60).replace(/\n/g, ' ')} ${code}`)
      if (stopped.has(phone) && !text.includes('VOLTAR')) faults.push(`${order.number} after STOP`)
      if (code && code !== known.track && code !== known.pix) faults.push(`${order.number} stale ${code}`)
      if (/PIX|Pix/.test(text) && known.alias !== 'waiting_payment') faults.push(`${order.number} stale pix`)
      if (/caminho|mudou/.test(text) && known.alias !== 'on_carriage') faults.push(`${order.number} stale ship`)
      const before = textsTo(world, phone).slice(0, -1)
      if (text.startsWith('PIX') && !/abaixo/.test(before.at(-1) ?? '')) faults.push(`${order.number} bare code`)
      if (!text.startsWith('PIX') && !/Pix/.test(text) && before.includes(text)) faults.push(`${order.number} twice`)
    }
    const NEXT = {
      undefined: ['waiting_payment'],
      waiting_payment: ['paid', 'new', 'new', 'cancelled'],
      paid: ['invoiced', 'on_carriage'],
      invoiced: ['on_carriage'],
      on_carriage: ['new', 'new', 'new', 'delivered'],
      delivered: [],
      cancelled: [],
    }
    for (let step = 0; step < 60; step++) {
      const [roll, order] = [random(), pick(orders)]
      if (roll < 0.5) {
        const alias = order.history.at(-1)?.[0]
        const next = pick(NEXT[alias])
        if (!next) continue
        world.now += 1000
        order.v++
        if (next !== 'new') order.history = [...order.history, [next, world.now]]
        const now = order.history.at(-1)[0]
        if (now === 'waiting_payment') Object.assign(order, { pix: `PIX${order.v}X`, pixAt: world.now })
        if (now === 'on_carriage') order.trackingCode = `TRK${order.v}X`
        const payload = {
          ...sampleOrder(order),
          updated_at: yampiTime(world.now),
          pix: { data: { pix_qr_code: order.pix, pix_expiration_date: yampiTime(order.pixAt + 30 * MINUTE) } },
        }
        const event = {
          order,
          body: webhookBody('order.updated', payload, world.now),
          snap: { v: order.v, alias: now, pix: order.pix, track: order.trackingCode },
        }
        if (random() < 0.7) await post(event)
        late.push(event)
      } else if (roll < 0.62 && late.length) await post(pick(late))
      else if (roll < 0.78) {
        fix(world)
        const mode = pick(['ok', 'ok', 'lost', 'drop', 401, 402, 429, 503, 'all503', 'all429'])
        log.push(`mode ${mode}`)
        if (mode === 'lost') intercept(world, isSend, (_, proceed) => proceed() && 'drop')
        else if (mode === 'drop') intercept(world, isSend, () => 'drop')
        else if (typeof mode === 'number') intercept(world, isSend, () => whapiError(mode, 'no'))
        else if (mode !== 'ok')
          intercept(
            world,
            () => true,
            () => whapiError(Number(mode.slice(3)), 'no'),
          )
      } else if (roll < 0.8) {
        await world.reply(order.phone, 'PARAR')
        stopped.add(order.phone)
      } else if (roll < 0.84) await world.restart(yaml)
      await world.pass(pick([0, 0, 1000, 12_000, MINUTE, 8 * MINUTE]))
    }
    fix(world)
    for (const event of late) await post(event)
    await world.pass(2 * DAY)
    const [{ totals, queue }, messages] = [await world.stats(), await world.messages()]
    if (queue.queued + queue.sending + queue.unconfirmed) faults.push('not drained')
    if (totals.sent + totals.failed + totals.skipped + totals.unconfirmed !== messages.length) faults.push('counts')
    if (totals.sent !== world.whapi.accepted.length)
      faults.push(`sent ${totals.sent} of ${world.whapi.accepted.length}`)
    for (const { known, phone, number } of orders) {
      const isOwedCode = known?.alias === 'on_carriage' && !stopped.has(phone)
      if (isOwedCode && !textsTo(world, phone).at(-1)?.includes(known.track))
        faults.push(`${number} lacks its latest code in its last text`)
    }
    const about = faults[0]?.slice(0, 3)
    expect(
      faults,
      log
        .filter((l) => l.includes(` ${about} `) || l.startsWith('mode'))
        .slice(0, 45)
        .join('\n'),
    ).toEqual([])
  })
