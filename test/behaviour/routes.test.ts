import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { sampleOrder } from '../../src/services/yampi/samples.ts'
import { describedRoutes } from '../../src/web/api/openapi.ts'
import { ROUTES } from '../../src/web/api/routes.ts'
import { abandon, alertsOf, fix, intercept, isSend, MARIA, newOrder, pay, phoneOf } from '../support/orders.ts'
import { ON_WORKERD, scenario } from '../support/world.ts'

const TOKEN_B = 'the-own-token-of-store-b'
const TWO_STORES = `stores:
  b: {name: Loja B, yampi_webhook_secret: secret-b, whapi_token: token-b, admin_token: ${TOKEN_B}}`

describe('hooks', () => {
  const BODY = String.raw`{"event":"order.paid","resource":{"name":"Jo\u00e3o","url":"https:\/\/example.com\/a"}}`
  const SIGNED = { 'X-Yampi-Hmac-SHA256': 'kkRKs44STd3wKPHMwoWG0mxXlQ8tX7p6EqjQ2HN4aUk=' }

  scenario('the signature is checked on the raw bytes, against each key of a rotation', async (world) => {
    world.start('', { YAMPI_WEBHOOK_SECRET: 'newer, relay-test-secret' })
    const statusOf = async (body, headers) => (await world.request('POST', '/webhook/yampi', body, headers)).status
    expect(await statusOf(BODY, SIGNED)).toBe(200)
    expect(await statusOf(JSON.stringify(JSON.parse(BODY)), SIGNED)).toBe(401)
    // workerd warns whoever makes a header that is not ASCII.
    expect(await statusOf(BODY, { 'X-Yampi-Hmac-SHA256': ON_WORKERD ? 'e' : 'é' })).toBe(401)
    expect(await statusOf(BODY)).toBe(401)
  })

  scenario(
    'a signed event that cannot be used is 200 and recorded; only text that is not JSON is 400',
    async (world) => {
      world.start()
      const bodies = ['', '[]', 'null', '{"event":"product.created","resource":{"id":1}}', '{"event":"order.paid"}']
      for (const body of bodies)
        expect(await world.webhook(body)).toMatchObject({ status: 200, body: { outcome: 'unusable' } })
      expect((await world.webhook('{"event":')).status).toBe(400)
      const { events } = (await world.api('GET', '/events')).body
      expect(events.map(({ reason }) => reason).slice(0, 2)).toEqual([
        'the event has no resource',
        'this event has no message for the buyer',
      ])
      expect(events).toHaveLength(5)
    },
  )

  scenario("Whapi's secret is taken from the header or the query", async (world) => {
    world.start('', { WHAPI_WEBHOOK_SECRET: 'hush' })
    const statusOf = async (path) => (await world.request('POST', path, {})).status
    expect([await statusOf('/webhook/whapi?secret=hush'), await statusOf('/webhook/whapi?secret=hus')]).toEqual([
      200, 401,
    ])
    expect([
      await statusOf('/webhook/whapi/default/?secret=hush'),
      await statusOf('/webhook/whapi/x?secret=hush'),
    ]).toEqual([200, 404])
  })

  for (const hook of ['yampi', 'whapi']) {
    scenario(`a run of 401s on the ${hook} hook alerts once, and once on recovery`, async (world) => {
      world.start()
      for (const count of [4, 20]) {
        for (let left = count; left > 0; left--) await world.request('POST', `/webhook/${hook}`, {})
        await world.pass(MINUTE)
        expect(alertsOf(world)).toEqual(count === 4 ? [] : [`${hook}_401s open`])
        await (hook === 'yampi' ? pay(world) : world.inbound({}))
      }
      await world.pass(MINUTE)
      expect(alertsOf(world)).toEqual([`${hook}_401s open`, `${hook}_401s recovered`])
    })
  }
})

describe('the API', () => {
  scenario('finds messages by any spelling of a phone, by order, status and kind, a page at a time', async (world) => {
    const order = newOrder(world.start('rate_per_minute: off'), { phone: '+5531980000302' })
    await order.move('waiting_payment')
    for (const phone of ['+5531980000302', MARIA, '+15551234567']) await abandon(world, phone)
    await world.pass()
    const count = async (query) => (await world.messages(query)).length
    for (const phone of ['+5531980000302', '%2B553180000302', '(31) 98000-0302', '03180000302'])
      expect(await count(`phone=${phone}`)).toBe(4)
    expect(await count('phone=+15551234567')).toBe(1)
    expect(await count(`order=${order.number}&status=sent&phone=`)).toBe(2)
    expect([await count('status=queued'), await count('kind=cart_reminder'), await count('order=1')]).toEqual([1, 3, 0])

    for (const [path, total] of [
      ['messages?', 6],
      ['messages?phone=31980000302', 4],
      ['events?', 4],
    ]) {
      const ids = []
      for (let cursor = ''; cursor !== null; ) {
        const { body } = await world.api('GET', `/${path}&limit=2&cursor=${cursor}`)
        ids.push(...(body.messages ?? body.events).map(({ id }) => id))
        cursor = body.next_cursor
      }
      expect(ids).toEqual([...new Set(ids)].sort().reverse())
      expect(ids).toHaveLength(total)
    }
  })

  scenario('names the cause of a bad filter or cursor', async (world) => {
    world.start()
    for (const query of ['status=lost', 'kind=x', 'limit=0', 'limit=x', 'cursor=1e99', 'phone=12', 'phon=1']) {
      const { status, body } = await world.api('GET', `/messages?${query}`)
      expect([status, body.error]).toEqual([400, expect.stringContaining(query.split('=')[0])])
    }
    expect((await world.api('GET', '/events?cursor=x')).status).toBe(400)
    expect((await world.api('PUT', `/contacts/${MARIA}/consent`, { consent: 'yes' })).body.error).toContain('opted_in')
  })

  scenario('cancels a queued message, and retries one that is still true', async (world) => {
    intercept(world.start(), isSend, () => whapiError(400, 'no'))
    const [{ id: failed }] = (await pay(world)).messages
    await world.pass()
    fix(world)
    const [{ id: cancelled }] = (await pay(world)).messages
    expect((await world.api('POST', `/messages/${cancelled}/cancel`)).body).toMatchObject({
      status: 'skipped',
      reason: 'cancelled',
    })
    expect((await world.api('POST', `/messages/${failed}/retry`)).body).toMatchObject({
      status: 'queued',
      reason: null,
    })
    await world.pass(MINUTE)
    expect(await world.fates()).toEqual(['order_paid sent', 'order_paid cancelled'])
    for (const action of ['retry', 'cancel']) {
      expect((await world.api('POST', `/messages/${failed}/${action}`)).status).toBe(409)
      expect((await world.api('POST', `/messages/999/${action}`)).status).toBe(404)
    }
  })

  for (const [reason, meanwhile] of [
    ['opted_out', (world) => world.reply(MARIA, 'PARAR')],
    ['superseded', (_, order) => order.move('paid')],
    ['expired', (world) => world.pass(HOUR)],
  ]) {
    scenario(`refuses a retry that is ${reason}`, async (world) => {
      const order = newOrder(world.start())
      const [{ id }] = (await order.move('waiting_payment')).messages
      await world.api('POST', `/messages/${id}/cancel`)
      await meanwhile(world, order)
      expect(await world.api('POST', `/messages/${id}/retry`)).toMatchObject({
        status: 409,
        body: { error: expect.stringContaining(reason) },
      })
    })
  }

  scenario('counts an order as paid after a reminder once, and only within 72 hours of it', async (world) => {
    world.start()
    for (const buyer of [1, 2]) await abandon(world, phoneOf(buyer))
    await world.pass(HOUR)
    const order = newOrder(world, { phone: phoneOf(1), total: 99.9 })
    for (const alias of ['paid', 'invoiced']) await order.move(alias)
    await pay(world, phoneOf(3))
    await world.pass(3 * DAY)
    await pay(world, phoneOf(2))
    const { totals, days } = await world.stats()
    expect(totals).toMatchObject({ recovered_orders: 1, recovered_cents: 9990 })
    expect(days.slice(-4).map(({ day, sent }) => `${day} ${sent}`)).toEqual([
      '2026-03-10 4',
      '2026-03-11 0',
      '2026-03-12 0',
      '2026-03-13 0',
    ])
  })

  scenario('gives metrics by store', async (world) => {
    await pay(world.start())
    await world.pass()
    await world.api('POST', '/pause')
    await pay(world)
    await world.pass(MINUTE)
    const lines = (await world.admin('GET', '/metrics')).text.split('\n')
    for (const sample of [
      'events_total{store="default"} 2',
      'messages_total{store="default",outcome="sent"} 1',
      'backlog_age_seconds{store="default"} 60',
      'webhook_seconds_bucket{store="default",le="+Inf"} 2',
    ]) {
      expect(lines).toContain(`relay_${sample}`)
    }
  })

  scenario('a retry does not send old news', async (world) => {
    world.start('require_opt_in: all')
    const payload = newOrder(world).change('paid')
    await world.pass(10 * DAY)
    await world.event('order.updated', payload)
    await world.api('PUT', `/contacts/${MARIA}/consent`, { consent: 'opted_in', source: 'x' })
    const [{ id }] = await world.messages()
    await world.api('POST', `/messages/${id}/retry`)
    await world.pass(MINUTE)
    expect(world.whapi.textsTo(MARIA)).toEqual([])
  })
})

describe('access', () => {
  const guarded = describedRoutes(ROUTES).flatMap(({ method, path, role }) =>
    role ? [[method, path.replace(':store', 'default').replace(':phone', MARIA).replace(/:\w+/g, '1')]] : [],
  )

  scenario('every admin route needs the token, and says so when none is set', async (world) => {
    for (const [env, words] of [
      [{}, 'missing or wrong'],
      [{ ADMIN_TOKEN: '' }, 'ADMIN_TOKEN is not set'],
    ]) {
      world.start('', env)
      for (const [method, path] of guarded) {
        const answer = await world.admin(method.toUpperCase(), path, undefined, 'not-the-token')
        expect(answer, path).toMatchObject({ status: 401, body: { error: expect.stringContaining(words) } })
      }
    }
  })

  scenario("a store's own token reaches nothing of another store", async (world) => {
    const [{ id }] = (await pay(world.start(TWO_STORES))).messages
    const asB = (method, path) => world.admin(method.toUpperCase(), path, undefined, TOKEN_B)
    for (const [method, path] of guarded.filter(([, path]) => path.includes('/default/')))
      expect((await asB(method, path)).status).toBe(401)
    expect((await asB('POST', `/api/stores/b/messages/${id}/cancel`)).status).toBe(404)
    expect((await asB('GET', `/api/stores/b/messages?phone=${MARIA}`)).body.messages).toEqual([])
    expect((await asB('GET', '/api/stores')).body).toEqual({ stores: [{ id: 'b', name: 'Loja B' }] })
    expect((await asB('GET', '/metrics')).text).not.toContain('default')
    expect((await world.admin('GET', '/api/stores/c/stats')).status).toBe(404)
  })

  scenario("stores share no key, opt-out or queue, and one's dead channel holds no other", async (world) => {
    world.start(TWO_STORES)
    const paid = sampleOrder({ phone: MARIA, number: '7', history: [['paid', world.now]] })
    await world.event('order.paid', paid, 'b')
    await world.pass(MINUTE)
    await world.reply(MARIA, 'PARAR', { store: 'b' })
    await world.event('order.paid', paid)
    await world.pass()
    expect(await world.fates()).toEqual(['order_paid sent'])
    expect(world.alerts).toMatchObject([{ store: 'b', incident: 'channel_down' }])
  })
})

describe('the number routes', () => {
  scenario('validate a number', async (world) => {
    const check = async (body) => (await world.start().admin('POST', '/validate-number', body)).body
    expect(await check({ number: 11999998888 })).toEqual({
      valid: true,
      cleaned_number: '+5511999998888',
      original: 11999998888,
    })
    expect(await check({ number: '' })).toEqual({ valid: false, cleaned_number: null, original: '' })
    expect((await check({ number: '0123456789', country: 'none' })).cleaned_number).toBe('123456789')
  })

  scenario('parse pasted text', async (world) => {
    expect(
      (await world.start().admin('POST', '/parse-manual-numbers', { numbers: 'Ana: 11999998888, 11999997777' })).body,
    ).toEqual({
      success: true,
      contacts: [
        { number: '+5511999998888', name: 'Ana' },
        { number: '+5511999997777', name: 'Contact 2' },
      ],
      count: 2,
      message: 'Successfully parsed 2 contacts',
      skipped: [],
    })
  })

  scenario('answer 400 with the cause', async (world) => {
    world.start()
    const pdf = new FormData()
    pdf.set('file', new File(['x'], 'list.pdf'))
    for (const [path, body, cause] of [
      ['/validate-number', {}, 'number'],
      ['/validate-number', '{"number":', 'JSON'],
      ['/validate-number', { number: '1', country: 'Brasil' }, 'country'],
      ['/parse-manual-numbers', { numbers: ' ' }, 'empty'],
      ['/parse-manual-numbers', { number: '1' }, 'numbers'],
      ['/upload', new FormData(), 'file'],
      ['/upload', pdf, 'csv'],
    ]) {
      expect(await world.admin('POST', path, body)).toMatchObject({
        status: 400,
        body: { error: expect.stringContaining(cause) },
      })
    }
  })

  scenario('open to anyone, with CORS, under public_contact_api', async (world) => {
    world.start('public_contact_api: true')
    for (const [method, body, status] of [
      ['OPTIONS', undefined, 204],
      ['POST', { number: '1' }, 200],
      ['POST', {}, 400],
    ]) {
      const answer = await world.request(method, '/validate-number', body, { origin: 'https://loja.example' })
      expect([answer.status, answer.headers.get('access-control-allow-origin')]).toEqual([status, '*'])
    }
    expect((await world.request('GET', '/api/stores')).status).toBe(401)
  })
})
