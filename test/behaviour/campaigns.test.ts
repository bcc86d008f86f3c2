import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { receiptBody } from '../../src/services/whapi/samples.ts'
import { metaScenario } from '../meta/world.ts'
import { draft, launch, offersOf, optIn, phonesOf, TEXT, UNPACED } from '../support/campaigns.ts'
import { abandon, alertsOf, gapsOf, intercept, isSend, MARIA, newOrder, pay, phoneOf } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const reached = (world) => offersOf(world.whapi).map(({ phone }) => phone)
const stored = async (world) => JSON.stringify(await world.store.read.execute('select * from recipients', []))

describe('making one', () => {
  scenario('a list is cleaned, greeted by name and told how to stop, in its own order', async (world) => {
    world.start(`${UNPACED}require_opt_in: none`)
    const [ana, nameless, stranger, gone] = phonesOf(4)
    await optIn(world, [ana, nameless, gone])
    await world.api('PUT', `/contacts/${gone}/consent`, { consent: 'opted_out' })
    const lines = [`ANA LIMA: ${ana}`, nameless, `Ana: ${ana.slice(3)}`, stranger, gone, 'Rui: 123']
    const campaign = await draft(world, { numbers: lines.join('\n') })
    const line = '\n\nPara não receber mais avisos, responda PARAR.'
    expect(campaign).toMatchObject({
      status: 'draft',
      recipients: 2,
      excluded: { duplicate: 1, no_opt_in: 1, opted_out: 1, invalid_phone: 1 },
      preview: `Oi, Ana! A Black Friday da loja começa amanhã cedo.${line}`,
    })
    await world.pass(HOUR)
    expect(world.whapi.accepted).toEqual([])

    await campaign.act('start')
    await world.pass()
    expect(world.whapi.accepted.map(({ text }) => text)).toEqual([
      campaign.preview,
      `Oi! A Black Friday da loja começa amanhã cedo.${line}`,
    ])
    expect(await campaign.now()).toMatchObject({ status: 'done', counts: { waiting: 0, sent: 2, skipped: 0 } })
    expect((await campaign.act('start')).status).toBe(409)
  })

  scenario('only a text that really says how to stop is left as it is', async (world) => {
    world.start()
    const gains = async (text) => (await draft(world, { text, audience: {} })).text !== text
    for (const text of ['Oferta! Responda *SAIR* para não receber mais.', 'Sale! Reply STOP to opt out.'])
      expect(await gains(text), text).toBe(false)
    for (const text of ['Não dá para parar de comprar', 'Responda SIM', '{% if name %}Responda SAIR{% endif %} Oferta'])
      expect(await gains(text), text).toBe(true)
  })

  scenario('a wrong request names its cause and stores nothing', async (world) => {
    world.start()
    const wrong = [
      [{ name: ' ' }, /^name/],
      [{ text: 'Oi {{ nome }}' }, /^text.*first_name/],
      [{ text: 'x'.repeat(3800) }, /^text/],
      [{ image: 'file:///etc/passwd' }, /^image/],
      [{ send_at: '2026-02-30T10:00' }, /^send_at: give/],
      [{ send_at: '2025-11-27T10:00' }, /passed/],
      [{ expires: '0' }, /^expires/],
      [{ audience: {} }, /exactly one/],
      [{ numbers: undefined }, /exactly one/],
      [{ numbers: undefined, audience: { bought_within: '10d', not_bought_within: '30d' } }, /nobody fits/],
      [{ sendAt: 'now' }, /unknown field sendAt/],
    ]
    for (const [fields, cause] of wrong) {
      const { status, body } = await world.api('POST', '/campaigns', {
        name: 'A',
        text: TEXT,
        numbers: MARIA,
        ...fields,
      })
      expect([status, body.error]).toEqual([400, expect.stringMatching(cause)])
    }
    expect((await world.api('GET', '/campaigns')).body.campaigns).toEqual([])
    expect((await world.api('POST', '/campaigns/%00/start')).status).toBe(404)
    expect((await (await draft(world, { numbers: MARIA })).act('start')).body.error).toMatch(/no recipient/)
  })

  scenario('a file comes by multipart, and who refuses marketing in it is left out', async (world) => {
    world.start(UNPACED)
    await optIn(world, phonesOf(2))
    const form = new FormData()
    for (const [name, value] of Object.entries({ name: 'A', text: TEXT, image: 'https://loja.example/a.jpg' }))
      form.set(name, value)
    form.set(
      'file',
      new File([`Nome;Celular;Marketing\nAna;${phoneOf(0)};Aceita\nBia;${phoneOf(1)};Não aceita`], 'a.csv'),
    )
    const { body } = await world.api('POST', '/campaigns', form)
    expect(body).toMatchObject({ recipients: 1, excluded: { refused_marketing: 1 } })
    await world.api('POST', `/campaigns/${body.id}/test`, { phone: MARIA })
    await world.api('POST', `/campaigns/${body.id}/start`)
    await world.pass()
    expect(world.whapi.accepted).toMatchObject([MARIA, phoneOf(0)].map((phone) => ({ phone, image: body.image })))
  })

  scenario('past buyers are chosen by their last payment, and follow require_opt_in once it is set', async (world) => {
    world.start(UNPACED)
    for (const phone of phonesOf(3)) {
      await pay(world, phone)
      await world.pass(20 * DAY)
    }
    await abandon(world, phoneOf(9))
    expect(await draft(world, { audience: {} })).toMatchObject({ recipients: 0, excluded: { no_opt_in: 3 } })
    world.start(`${UNPACED}require_opt_in: none`)
    await (await draft(world, { audience: { bought_within: '50d', not_bought_within: '30d' } })).act('start')
    await world.pass()
    expect(offersOf(world.whapi)).toMatchObject([{ phone: phoneOf(1), text: expect.stringContaining('Oi, Maria!') }])
  })
})

describe('guarding the number', () => {
  scenario('messages leave 90 s or more apart, unevenly, and an order never waits for them', async (world) => {
    world.start()
    const campaign = await launch(world, phonesOf(12))
    await world.pass(5 * MINUTE)
    await pay(world)
    await world.pass()
    expect(world.whapi.textsTo(MARIA)).toHaveLength(1)
    world.start()
    await world.pass(HOUR)
    const gaps = gapsOf(offersOf(world.whapi).map(({ at }) => at))
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(90 * SECOND)
    expect(new Set(gaps).size).toBeGreaterThan(5)
    expect(reached(world)).toEqual(phonesOf(12))
    expect(Math.abs(Date.parse((await campaign.now()).ends_at) - Date.parse(campaign.ends_at))).toBeLessThan(5 * MINUTE)
  })

  scenario('the daily limit is over all campaigns, and what it will not reach is said first', async (world) => {
    world.start('rate_per_minute: off\ncampaign_per_day: 7')
    world.whapi.accounts.set(phoneOf(1), null)
    const first = await launch(world, phonesOf(10))
    const second = await launch(world, phonesOf(20, 10), { expires: '2d' })
    expect(second.unreached).toBe(9)
    await world.pass(9 * HOUR)
    expect(reached(world)).toHaveLength(7)
    await world.pass(8 * HOUR)
    expect(reached(world)).toHaveLength(7)
    await world.pass(5 * DAY)
    expect((await first.now()).counts).toMatchObject({ sent: 9, skipped: 1 })
    expect(await second.now()).toMatchObject({
      status: 'done',
      unreached: 8,
      counts: { sent: 12, waiting: 0, skipped: 8 },
    })
  })

  scenario('a new number sends 10 a day of all marketing, doubling every third day', async (world) => {
    world.start(`${UNPACED}number_since: 2026-03-08`)
    for (const phone of phonesOf(4, 100)) await abandon(world, phone)
    await world.pass()
    await launch(world, phonesOf(40))
    await world.pass()
    await abandon(world, phoneOf(200))
    await pay(world)
    await world.pass(HOUR)
    expect([reached(world).length, world.whapi.accepted.length]).toEqual([6, 11])
    await world.pass(DAY)
    expect([reached(world).length, world.whapi.accepted.length]).toEqual([25, 31])
  })

  for (const words of ['PARAR', 'cancelar'])
    scenario(`five replies of "${words}" pause it with an alert, and it resumes past them`, async (world) => {
      world.start('quiet_hours: off')
      const campaign = await launch(world, phonesOf(20))
      await world.pass(12 * MINUTE)
      for (const phone of phonesOf(5)) {
        expect((await campaign.now()).status).toBe('sending')
        await world.reply(phone, words)
        await world.reply(phone, words)
        await world.pass(SECOND)
      }
      const counts = { sent: reached(world).length, opted_out: words === 'PARAR' ? 5 : 0 }
      expect(await campaign.now()).toMatchObject({ status: 'paused', paused_by: 'complaints', counts })
      await world.pass(HOUR)
      expect(reached(world)).toHaveLength(counts.sent)
      await campaign.act('start')
      await world.pass(HOUR)
      expect(reached(world)).toEqual(phonesOf(20))
      expect(alertsOf(world)).toEqual(['campaign_paused open', 'campaign_paused recovered'])
    })

  scenario('fifteen who cannot be reached pause it, and so does a lock on new chats', async (world) => {
    world.start('quiet_hours: off')
    for (const phone of phonesOf(15)) world.whapi.accounts.set(phone, null)
    const campaign = await launch(world, phonesOf(20))
    await world.pass(HOUR)
    expect(await campaign.now()).toMatchObject({ paused_by: 'unreachable', counts: { skipped: 15, waiting: 5 } })
    await campaign.act('start')
    await world.pass(MINUTE)
    world.whapi.timelock = { is_restricted: true }
    await world.pass(HOUR)
    await campaign.act('start')
    await world.pass(HOUR)
    expect(await campaign.now()).toMatchObject({ status: 'paused', paused_by: 'locked', counts: { sent: 1 } })
  })

  metaScenario('through Meta it waits for its template, keeps to the tier, and tells its cost', async (world, meta) => {
    await meta.start('quiet_hours: off\ncampaign_per_day: 500')
    meta.templates.reviewTime = 2 * MINUTE
    meta.number.tier = 'TIER_50'
    const campaign = await launch(world, phonesOf(60))
    expect(campaign.estimated_cost).toBe(19.3)
    await meta.pass(MINUTE)
    expect(await world.messages()).toHaveLength(5)
    await meta.pass(23 * HOUR)
    expect(offersOf(meta)).toHaveLength(50)
    await meta.pass(3 * HOUR)
    expect(offersOf(meta).map(({ text }) => text.endsWith('PARAR.'))).toEqual(Array(60).fill(true))
    const { body } = await world.api('POST', '/campaigns', { name: 'A', text: 'oferta '.repeat(200), audience: {} })
    expect(body.error).toMatch(/Meta takes at most/)
  })

  metaScenario("through Meta it leaves to the day's orders what they have used of the tier", async (world, meta) => {
    await meta.start('quiet_hours: off\nrate_per_minute: off')
    meta.number.tier = 'TIER_50'
    for (const phone of phonesOf(45, 1000)) await pay(world, phone)
    await meta.pass()
    await launch(world, phonesOf(20))
    await meta.pass(23 * HOUR)
    expect(offersOf(meta)).toHaveLength(5)
    await meta.pass(3 * HOUR)
    expect(offersOf(meta)).toHaveLength(20)
  })
})

describe('its life', () => {
  scenario('it waits for its time, and opt-outs and the weekly cap are judged as each leaves', async (world) => {
    world.start(`${UNPACED}marketing_per_week: 1`)
    const campaign = await launch(world, phonesOf(3), { send_at: '2026-03-13T09:00' })
    await world.reply(phoneOf(0), 'PARAR')
    await abandon(world, phoneOf(1))
    await world.pass(2 * DAY)
    expect((await campaign.now()).status).toBe('scheduled')
    await world.pass(DAY)
    expect(offersOf(world.whapi)).toMatchObject([{ at: Date.parse('2026-03-13T09:00-03:00') }])
    expect(await world.fates('kind=campaign')).toEqual([
      'campaign opted_out',
      'campaign frequency_cap',
      'campaign sent',
    ])
  })

  scenario('a pause and a cancellation also stop the message that was already queued', async (world) => {
    world.start(UNPACED)
    await world.api('POST', '/pause')
    const [first, second] = [await launch(world, phonesOf(8)), await launch(world, phonesOf(2, 8))]
    await world.pass()
    await first.act('pause')
    await world.api('POST', '/resume')
    await world.pass(HOUR)
    expect([reached(world), (await second.now()).status]).toEqual([phonesOf(2, 8), 'done'])
    await world.api('POST', '/pause')
    await first.act('start')
    expect((await first.act('cancel')).body).toMatchObject({ status: 'cancelled', counts: { waiting: 0, skipped: 8 } })
    await world.api('POST', '/resume')
    await world.pass(DAY)
    expect(reached(world)).toHaveLength(2)
  })

  scenario('a lost answer and an outage cost nobody a message, and repeat none', async (world) => {
    world.start('quiet_hours: off')
    intercept(world, isSend, (_, proceed, count) => (count === 2 ? proceed() && { status: 504 } : proceed()))
    const campaign = await launch(world, phonesOf(6))
    await world.pass(5 * MINUTE)
    world.offline = true
    await world.pass(3 * HOUR)
    world.offline = false
    await world.pass(HOUR)
    expect(reached(world).sort()).toEqual(phonesOf(6))
    expect(Math.min(...gapsOf(offersOf(world.whapi).map(({ at }) => at)))).toBeGreaterThanOrEqual(90 * SECOND)
    expect(await campaign.now()).toMatchObject({ status: 'done', counts: { sent: 6 } })
  })

  scenario('it counts receipts, and the orders that follow within 72 h', async (world) => {
    world.start(UNPACED)
    const campaign = await launch(world, phonesOf(3))
    await world.pass()
    for (const [place, status] of ['read', 'delivered', 'failed'].entries())
      await world.inbound(receiptBody(world.whapi.accepted[place].id, status, world.now))
    await newOrder(world, { phone: phoneOf(0), total: 120.5 }).move('paid')
    await world.pass(73 * HOUR)
    await pay(world, phoneOf(1))
    expect(await campaign.now()).toMatchObject({
      counts: { sent: 2, delivered: 2, read: 1, failed: 1, orders: 1 },
      reais: 120.5,
    })
  })

  scenario('a list is in the export, and goes with erasure and with retention', async (world) => {
    world.start(`${UNPACED}retention: 10d`)
    await optIn(world, phonesOf(3))
    const numbers = ['Zuleica', 'Yolanda', 'Xênia'].map((name, place) => `${name}: ${phoneOf(place)}`).join('\n')
    const [campaign, forgotten] = [await draft(world, { numbers }), await draft(world, { numbers })]
    expect((await world.contact(phoneOf(1))).campaigns[0].listed_as).toBe('Yolanda')
    await world.api('DELETE', `/contacts/${phoneOf(1)}`)
    expect(await stored(world)).not.toMatch(/Yolanda|980000001/)
    await campaign.act('start')
    await world.pass()
    expect(reached(world)).toEqual([phoneOf(0), phoneOf(2)])
    await world.pass(12 * DAY)
    expect([await stored(world), (await forgotten.now()).status]).toEqual(['[]', 'cancelled'])
  })

  scenario(
    'a store with no campaign and no holdout reads none of their tables for an order or a cart',
    async (world) => {
      world.start(UNPACED)
      await world.pass()
      const [statements, { write }] = [[], world.database]
      world.database.write = (store, work) =>
        write(store, (tx) => work({ ...tx, execute: (sql, values) => statements.push(sql) && tx.execute(sql, values) }))
      await pay(world)
      await abandon(world, phoneOf(1))
      await world.pass(HOUR)
      expect(world.whapi.accepted).toHaveLength(2)
      expect(statements.length).toBeGreaterThan(10)
      expect(statements.filter((sql) => /"(campaigns|recipients|participants|recoveries)"/.test(sql))).toEqual([])
    },
  )
})
