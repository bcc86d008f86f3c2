import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { WEBHOOK_EVENTS } from '../../src/services/yampi/api.ts'
import { sampleOrder } from '../../src/services/yampi/samples.ts'
import { YAMPI_KEYS, YampiSimulator, yampiError } from '../../src/services/yampi/simulator.ts'
import { scenario } from '../support/world.ts'

const SETTINGS = 'rate_per_minute: off\nquiet_hours: off'
const CHECK = 15 * MINUTE
const OWN_HOOK = { url: 'https://relay.example/webhook/yampi', events: WEBHOOK_EVENTS, secret_key: 'relay-test-secret' }

const phoneOf = (number) => `+55119${String(number).padStart(8, '0')}`
const alertsOf = (world) => world.alerts.map(({ incident, state }) => `${incident} ${state}`)
const ordersTold = async (world) =>
  (await world.messages()).map(({ order_number }) => Number(order_number)).sort((a, b) => a - b)
const range = (count, first = 1) => Array.from({ length: count }, (_, place) => first + place)

/** A store at Yampi. `change` moves an order on, and no webhook tells of it. */
function openShop(world, settings = SETTINGS) {
  const yampi = new YampiSimulator(() => world.now)
  world.services['yampi.test'] = yampi.service
  const histories = new Map()
  const events = []
  function change(number, alias, { at = world.now, ...details } = {}) {
    histories.set(number, [...(histories.get(number) ?? []), [alias, at]])
    const order = sampleOrder({
      phone: phoneOf(number),
      number: `${number}`,
      history: histories.get(number),
      ...details,
    })
    yampi.saveOrder(order)
    events.push(order)
    return order
  }
  return {
    yampi,
    change,
    events,
    hook: yampi.addWebhook(OWN_HOOK),
    start: () => world.start(settings, YAMPI_KEYS).pass(),
  }
}

/** The shop, after the relay's first check. */
async function watchedShop(world, settings) {
  const shop = openShop(world, settings)
  await shop.start()
  return shop
}

describe('a webhook that is off for an hour', () => {
  const STILL_TRUE = {
    1: ['order_paid sent'],
    2: ['order_shipped sent'],
    3: ['payment_expired sent'],
    4: ['order_created sent', 'boleto_line sent', 'payment_reminder queued'],
    5: ['order_created sent', 'pix_code sent', 'payment_reminder queued'],
  }

  // The relay is down, which is how Yampi comes to switch a webhook off.
  async function missAnHour(world) {
    const shop = await watchedShop(world)
    shop.hook.active = false
    const story = [
      [1, 1, 'waiting_payment'],
      [2, 2, 'waiting_payment'],
      [3, 3, 'waiting_payment'],
      [5, 1, 'paid'],
      [6, 2, 'paid'],
      [20, 4, 'waiting_payment', { payment: 'boleto' }],
      [37, 3, 'cancelled'],
      [50, 2, 'on_carriage', { trackingCode: 'XX000000000BR' }],
      [55, 5, 'waiting_payment'],
    ]
    for (const [minute, number, alias, details] of story) {
      shop.change(number, alias, { at: world.now + minute * MINUTE, ...details })
    }
    world.now += HOUR
    await shop.start()
    return shop
  }

  async function expectEachOnce(world) {
    for (const [number, fates] of Object.entries(STILL_TRUE)) {
      const kept = (await world.fates(`order=${number}`)).filter((fate) => !/ (superseded|expired)$/.test(fate))
      expect(kept.toSorted(), `order ${number}`).toEqual(fates.toSorted())
      expect(world.whapi.textsTo(phoneOf(number))).toHaveLength(fates.filter((fate) => fate.endsWith('sent')).length)
    }
  }

  scenario('is switched on, and each buyer gets what is still true', async (world) => {
    const { hook } = await missAnHour(world)
    expect(hook).toMatchObject({ ...OWN_HOOK, active: true })
    expect(alertsOf(world)).toEqual(['webhook_off open', 'webhook_off recovered'])
    await expectEachOnce(world)
  })

  scenario('repeats nothing when the webhook then delivers the same events', async (world) => {
    const { events } = await missAnHour(world)
    for (const order of [...events, ...events.toReversed()]) await world.event('order.status.updated', order)
    await world.pass(MINUTE)
    await expectEachOnce(world)
  })

  scenario('loses no order while Yampi will not switch it on, and alerts once', async (world) => {
    const { yampi, hook, change } = await watchedShop(world)
    hook.active = false
    yampi.staysOff = true
    for (const number of range(12)) {
      change(number, 'paid')
      await world.pass(5 * MINUTE)
    }
    expect(await world.fates()).toEqual(Array(12).fill('order_paid sent'))
    expect(alertsOf(world)).toEqual(['webhook_off open'])

    yampi.staysOff = false
    await world.pass(HOUR)
    expect(alertsOf(world)).toEqual(['webhook_off open', 'webhook_off recovered'])
    expect(world.whapi.accepted).toHaveLength(12)
  })
})

describe('a webhook that works', () => {
  scenario('costs two reads every 15 minutes, and what it delivered is not recorded again', async (world) => {
    const { yampi, change } = await watchedShop(world)
    await world.event('order.paid', change(1, 'paid'))
    await world.pass(HOUR)
    expect(yampi.calls.map(({ method }) => method)).toEqual(Array(2 * 5).fill('GET'))
    expect(await world.fates()).toEqual(['order_paid sent'])
    expect((await world.api('GET', '/events')).body.events).toHaveLength(1)
    expect(world.alerts).toEqual([])
  })

  scenario('is not checked without API keys', async (world) => {
    const { yampi } = openShop(world)
    await world.start().pass(DAY)
    expect(yampi.calls).toEqual([])
  })
})

describe("the store's own webhook", () => {
  const STRANGERS = {
    "another tool's, at the same path": { url: 'https://n8n.example/webhook/yampi', secret_key: 'wh_other' },
    "another store's, with the same key": { url: 'https://relay.example/webhook/yampi/loja-b' },
  }
  for (const [whose, stranger] of Object.entries(STRANGERS)) {
    scenario(`is not mistaken for ${whose}`, async (world) => {
      const { hook, start } = openShop(world)
      Object.assign(hook, stranger, { active: false })
      await start()
      expect(hook.active).toBe(false)
      expect(world.alerts).toMatchObject([
        { incident: 'webhook_off', text: expect.stringContaining('conecte de novo') },
      ])
    })
  }

  scenario('is known by its path when Yampi does not show the key', async (world) => {
    const { hook, start } = openShop(world)
    Object.assign(hook, { secret_key: null, active: false })
    await start()
    expect(hook.active).toBe(true)
  })

  scenario('is known by its key behind a proxy that changes the path', async (world) => {
    const { hook, start } = openShop(world)
    Object.assign(hook, { url: 'https://proxy.example/orders', active: false })
    await start()
    expect(hook.active).toBe(true)
  })

  scenario('is not the one that was switched off in a rotation', async (world) => {
    const { yampi, hook } = openShop(world)
    const old = Object.assign(hook, { secret_key: 'old', active: false })
    yampi.addWebhook(OWN_HOOK)
    await world.start('', { ...YAMPI_KEYS, YAMPI_WEBHOOK_SECRET: 'old,relay-test-secret' }).pass()
    expect(old.active).toBe(false)
    expect(world.alerts).toEqual([])
  })
})

describe('many pages', () => {
  const pageAsked = ({ url }) => url.pathname.endsWith('/orders') && Number(url.searchParams.get('page'))
  // Planned and left waiting, as sending is not what these are about.
  const UNSENT = `${SETTINGS}\nmessages: {order_paid: {delay: 1d}}`

  for (const newestBy of ['updated_at', 'created_at']) {
    scenario(`listed by ${newestBy} lose no order that moves between them`, async (world) => {
      const { yampi, change, start } = await watchedShop(world, UNSENT)
      yampi.newestBy = newestBy
      for (const number of range(230)) change(number, 'paid', { at: world.now + number * SECOND })
      world.now += HOUR
      let arrivals = 0
      yampi.interfere = (asked, proceed) => {
        if (pageAsked(asked) > 1 && arrivals < 2) {
          change(++arrivals, 'invoiced')
          change(230 + arrivals, 'paid')
        }
        return proceed()
      }
      await start()
      await world.pass(CHECK)
      expect(await ordersTold(world)).toEqual(range(232))
    })
  }

  scenario('lose no order when midnight falls between two of them', async (world) => {
    world.now = Date.parse('2026-03-10T22:00:00-03:00')
    const { yampi, change, start } = await watchedShop(world, UNSENT)
    for (const number of range(120)) change(number, 'paid', { at: world.now + number * SECOND })
    world.now = Date.parse('2026-03-10T23:59:59-03:00')
    yampi.interfere = (asked, proceed) => {
      if (pageAsked(asked) !== 1) return proceed()
      const answer = proceed()
      yampi.interfere = (_, proceed) => proceed()
      // An order of the page just read leaves the day, which would pull the next page's first onto it.
      world.now += 2 * SECOND
      change(120, 'invoiced')
      return answer
    }
    await start()
    await world.pass(CHECK)
    expect(await ordersTold(world)).toEqual(range(120))
  })

  scenario("are read within Yampi's limit, and a restart goes on from where they were", async (world) => {
    const { yampi, change, start } = openShop(world)
    yampi.newestBy = 'created_at'
    change(1, 'waiting_payment', { at: world.now - 2 * HOUR })
    for (const number of range(6500, 2)) change(number, 'paid', { at: world.now - HOUR })
    change(1, 'paid')
    await start()
    await world.pass(MINUTE)
    await start()
    await world.pass(5 * MINUTE)
    expect(yampi.calls.map(pageAsked).filter(Boolean)).toEqual(range(66))
    expect(yampi.calls.filter(({ status }) => status !== 200)).toEqual([])
    expect(await world.fates()).toEqual(['order_paid sent'])
  })
})

describe('how far back it looks', () => {
  scenario('spans midnight in Brasília, whatever the zone of the store', async (world) => {
    world.now = Date.parse('2026-03-10T23:50:00-03:00')
    const { change } = await watchedShop(world, `${SETTINGS}\ntimezone: Asia/Tokyo`)
    change(1, 'paid', { at: world.now + 9 * MINUTE })
    change(2, 'paid', { at: world.now + 11 * MINUTE })
    await world.pass(CHECK)
    expect(await ordersTold(world)).toEqual([1, 2])
  })

  scenario('is never before the first check, even for an order that is touched later', async (world) => {
    const { yampi, change, start } = openShop(world)
    change(1, 'paid', { at: world.now - SECOND })
    const touched = change(2, 'paid', { at: world.now - MINUTE })
    change(3, 'paid', { at: world.now - MINUTE })
    await start()
    await world.pass(MINUTE)
    yampi.saveOrder({ ...touched, updated_at: change(3, 'on_carriage').updated_at })
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['order_shipped sent'])
  })

  scenario('leaves out a time without keys', async (world) => {
    const { change, start } = await watchedShop(world)
    await world.start(SETTINGS).pass(HOUR)
    change(1, 'paid')
    await world.pass(MINUTE)
    await start()
    change(2, 'paid')
    await world.pass(CHECK)
    expect(await ordersTold(world)).toEqual([2])
  })

  scenario("is no further than each message's expiry", async (world) => {
    const { change, start } = await watchedShop(world)
    world.now += 5 * DAY
    change(1, 'paid', { at: world.now - 25 * HOUR })
    change(2, 'paid', { at: world.now - 23 * HOUR })
    change(3, 'on_carriage', { at: world.now - 73 * HOUR })
    change(4, 'on_carriage', { at: world.now - 71 * HOUR })
    change(5, 'waiting_payment', { at: world.now - 31 * MINUTE })
    await start()
    expect(await ordersTold(world)).toEqual([2, 4])
    expect(world.whapi.accepted).toHaveLength(2)
  })

  scenario("follows a store's own longer expiry", async (world) => {
    const { change, start } = await watchedShop(world, `${SETTINGS}\nmessages: {order_shipped: {expires: 10d}}`)
    world.now += 12 * DAY
    change(1, 'on_carriage', { at: world.now - 11 * DAY })
    change(2, 'on_carriage', { at: world.now - 9 * DAY })
    await start()
    expect(await ordersTold(world)).toEqual([2])
  })
})

describe('when Yampi fails', () => {
  scenario('wrong keys raise one alert, never stop the webhooks, and recover once', async (world) => {
    const { yampi, change, start } = await watchedShop(world)
    yampi.keys.YAMPI_USER_TOKEN = 'changed with the password'
    await world.pass(HOUR)
    await world.event('order.paid', change(1, 'paid'))
    change(2, 'paid')
    await start()
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['order_paid sent'])
    expect(alertsOf(world)).toEqual(['yampi_keys open'])

    await world.start(SETTINGS, yampi.keys).pass(HOUR)
    expect(alertsOf(world)).toEqual(['yampi_keys open', 'yampi_keys recovered'])
    expect(await ordersTold(world)).toEqual([1, 2])
  })

  for (const forbidden of ['orders', 'webhooks']) {
    scenario(`keys that may not read ${forbidden} raise one alert`, async (world) => {
      const { yampi } = await watchedShop(world)
      yampi.interfere = ({ url }, proceed) => (url.pathname.endsWith(forbidden) ? yampiError(403, 'No') : proceed())
      await world.pass(HOUR)
      expect(alertsOf(world)).toEqual(['yampi_keys open'])
    })
  }

  scenario('a wrong alias raises the alert too, and is named', async (world) => {
    openShop(world)
    await world.start('', { ...YAMPI_KEYS, YAMPI_ALIAS: 'loja-errada' }).pass(HOUR)
    expect(world.alerts).toMatchObject([{ incident: 'yampi_keys', text: expect.stringContaining('alias') }])
  })

  scenario('a 429 is tried again in two minutes, with no alert', async (world) => {
    const { yampi, change } = await watchedShop(world)
    change(1, 'paid')
    await world.pass(CHECK - SECOND)
    // Another tool on the same keys spends the minute's requests.
    yampi.calls.push(...Array(60).fill({ at: world.now }))
    await world.pass(SECOND)
    expect(yampi.calls.at(-1).status).toBe(429)
    expect(await world.fates()).toEqual([])
    await world.pass(2 * MINUTE)
    expect(await world.fates()).toEqual(['order_paid sent'])
    expect(world.alerts).toEqual([])
  })

  const FAULTS = {
    'a 500': yampiError(500, 'Server error'),
    'a cut connection': 'drop',
    'a page of HTML': { status: 200, body: '<html>Maintenance</html>' },
    'JSON without a list': { status: 200, body: { message: 'Maintenance' } },
  }
  for (const [name, fault] of Object.entries(FAULTS)) {
    scenario(`an hour of ${name} loses no order, and alerts once`, async (world) => {
      const { yampi, change } = await watchedShop(world)
      change(1, 'paid')
      yampi.interfere = () => fault
      await world.pass(HOUR)
      yampi.interfere = (_, proceed) => proceed()
      await world.pass(2 * MINUTE)
      expect(await world.fates()).toEqual(['order_paid sent'])
      expect(alertsOf(world)).toEqual(['yampi_orders open', 'yampi_orders recovered'])
    })
  }

  scenario('short failures of its orders do not add up to an alert', async (world) => {
    const { yampi } = await watchedShop(world)
    let asked = 0
    yampi.interfere = ({ url }, proceed) =>
      url.pathname.endsWith('/orders') && ++asked % 4 !== 0 ? yampiError(500, 'Server error') : proceed()
    await world.pass(2 * HOUR)
    expect(asked).toBeGreaterThan(12)
    expect(world.alerts).toEqual([])
  })

  scenario('a 403 is not blamed on the keys alone', async (world) => {
    const { yampi, start } = openShop(world, `${SETTINGS}\nlocale: en`)
    yampi.interfere = () => yampiError(403, 'Forbidden')
    await start()
    expect(world.alerts).toMatchObject([{ text: expect.stringMatching(/inactive.*permission.*firewall/) }])
  })

  scenario('a failed switching on is tried again in two minutes', async (world) => {
    const { yampi, hook, start } = openShop(world)
    hook.active = false
    yampi.interfere = ({ method }, proceed) => (method === 'PUT' ? yampiError(429, 'Too Many Attempts') : proceed())
    await start()
    yampi.interfere = (_, proceed) => proceed()
    await world.pass(2 * MINUTE)
    expect(hook.active).toBe(true)
  })

  scenario('no secret reaches the logs or the alerts, even when Yampi quotes them', async (world) => {
    const secrets = [OWN_HOOK.secret_key, YAMPI_KEYS.YAMPI_USER_TOKEN, YAMPI_KEYS.YAMPI_USER_SECRET_KEY]
    const { yampi, hook, change } = await watchedShop(world)
    hook.active = false
    change(1, 'paid')
    await world.pass(CHECK)
    for (const status of [200, 401, 422, 500]) {
      yampi.interfere = () => yampiError(status, secrets.join())
      await world.pass(CHECK)
    }
    const written = JSON.stringify([world.logs, world.alerts])
    expect(written).toContain('HTTP 422')
    for (const secret of [...secrets, phoneOf(1).slice(3)]) expect(written).not.toContain(secret)
  })
})

scenario('a late tracking code older than its expiry is not announced', async (world) => {
  const { yampi, change, start } = await watchedShop(world)
  const shipped = change(1, 'on_carriage')
  await world.event('order.status.updated', shipped)
  await world.pass(MINUTE)
  yampi.saveOrder({
    ...shipped,
    track_code: 'XX000000000BR',
    updated_at: sampleOrder({ phone: '', number: '1', history: [['paid', world.now]] }).updated_at,
  })
  world.now += 5 * DAY
  await start()
  expect(await world.fates()).toEqual(['order_shipped sent'])
})

describe('a clock that was a year ahead', () => {
  scenario('for a while loses no order', async (world) => {
    const { change, start } = await watchedShop(world)
    change(1, 'paid')
    await world.pass(CHECK)
    const rightTime = world.now
    change(2, 'paid')
    world.now += 365 * DAY
    await start()
    world.now = rightTime + HOUR
    change(3, 'paid')
    await start()
    for (const number of [2, 3]) expect(world.whapi.textsTo(phoneOf(number))).toHaveLength(1)
  })

  scenario('at the first check does not end the catch-up', async (world) => {
    const rightTime = world.now
    world.now += 365 * DAY
    const { change, start } = await watchedShop(world)
    world.now = rightTime
    await start()
    change(1, 'paid')
    await world.pass(CHECK)
    expect(await world.fates()).toEqual(['order_paid sent'])
  })
})

scenario('a fetched order brings its products', async (world) => {
  const { change } = await watchedShop(world, `${SETTINGS}\nmessages: {order_paid: {text: "{{ items }}"}}`)
  change(1, 'paid')
  await world.pass(CHECK)
  expect(world.whapi.textsTo(phoneOf(1))).toEqual([expect.stringContaining('Caneca Azul')])
})

scenario("forty stores that start together take turns, within Yampi's limit", async (world) => {
  const { yampi } = openShop(world)
  const keys = Object.entries(YAMPI_KEYS).map(([name, value]) => `${name.toLowerCase()}: ${value}`)
  const stores = range(39).map(
    (id) => `  s${id}: {whapi_token: t${id}, yampi_webhook_secret: k${id}, ${keys.join(', ')}}`,
  )
  await world.start(`stores:\n${stores.join('\n')}`, YAMPI_KEYS).pass(CHECK + 2 * MINUTE)
  expect(yampi.calls.map(({ status }) => status)).toEqual(Array(40 * 2 * 2).fill(200))
})
