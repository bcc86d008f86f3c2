import { describe, expect, test } from 'vitest'
import { StorageError } from '../../src/database/database.ts'
import { storeTables } from '../../src/database/erase-store.ts'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { BACKED_UP, LEFT_OUT } from '../../src/engine/backup/tables.ts'
import { receiptBody } from '../../src/services/whapi/samples.ts'
import { backUp, edited, linesOf, restore, startBackup, textOf } from '../backup/files.ts'
import { fillStore } from '../backup/full-store.ts'
import { dump } from '../support/dump.ts'
import { intercept, isSend, newOrder, pay, phoneOf } from '../support/orders.ts'
import { ADMIN_TOKEN, inWorld, scenario, World } from '../support/world.ts'

const SETTINGS = 'rate_per_minute: off\nquiet_hours: off\nrequire_opt_in: none\n'
const OTHER = { id: 'other', name: 'Outra', yampi_webhook_secret: 'secret-of-other', whapi_token: 'token-of-other' }
const [ANA, BIA, CAIO, DORA] = [1, 2, 3, 4].map(phoneOf)

const contact = (phone) => `/contacts/${encodeURIComponent(phone)}`
const consentOf = async (world, phone) => (await world.contact(phone)).consent
const choose = (world, phone, consent, scope) => world.api('PUT', `${contact(phone)}/consent`, { consent, scope })
const sentTo = (world, phone) => world.whapi.accepted.filter((message) => message.phone === phone).length
const rowsIn = (world, table) => world.store.read.execute(`select * from ${table}`, [])

/** What an owner can see of a store, with messages named by their place, as ids change. */
async function viewOf(world) {
  const messages = await world.messages()
  const placeOf = (id) => messages.findIndex((message) => message.id === id)
  const placed = (list) => list.map((one) => ({ ...one, id: placeOf(one.id) }))
  const { totals, queue } = await world.stats()
  const { events } = (await world.api('GET', '/events?limit=1000')).body
  return {
    messages: placed(messages),
    events: events.map((event) => ({ ...event, messages: placed(event.messages), dropped: placed(event.dropped) })),
    totals,
    queued: queue.queued,
  }
}

/** Plays on one database, and hands what it returns to a relay on another. */
const move = (name, first, second) =>
  test(name, async () => {
    let [carried, now] = []
    await inWorld(async (world) => {
      carried = await first(world.start(SETTINGS))
      now = world.now
    })
    await inWorld((world) => second(Object.assign(world, { now }).start(SETTINGS), carried))
  })

async function trade(world) {
  const pix = newOrder(world, { phone: ANA, payment: 'pix' })
  await pix.move('waiting_payment')
  await pay(world, BIA)
  await world.pass(MINUTE)
  await world.reply(BIA, 'PARAR')
  await world.pass(MINUTE)
  await world.webhook('{"event":"order.paid"}')
  return pix
}

scenario('every table of a store is backed up, or left out for a reason', async (world) => {
  const tables = (await storeTables(world.start().store.read)).map(({ name }) => name)
  expect([...Object.keys(BACKED_UP), ...Object.keys(LEFT_OUT)].sort()).toEqual(tables.sort())
})

describe('a backup', () => {
  scenario('has no secret and no key, and nothing of another store', async (world) => {
    await world.start(SETTINGS).admin('POST', '/api/stores', OTHER)
    await trade(world)
    const { key } = (await world.admin('POST', '/api/stores/other/keys', { name: 'Ana', role: 'staff' })).body
    const [{ secrets }] = (await rowsIn(world, 'saved_stores')).filter(({ store }) => store === 'other')
    const [{ digest }] = await rowsIn(world, 'keys')
    const [own, other] = [textOf(await backUp(world)), textOf(await backUp(world, { store: 'other' }))]
    const { whapiSecret } = world.store.settings
    for (const secret of [
      key,
      digest,
      secrets,
      whapiSecret,
      ADMIN_TOKEN,
      'token-of-other',
      'secret-of-other',
      'whapi-token',
      'alerts.test',
    ])
      expect(own + other).not.toContain(secret)
    expect(own).toContain(ANA)
    expect(other).not.toContain(ANA)
    expect(other).toContain('Outra')
  })

  move(
    'takes in a STOP, an erasure, a send and an order that come while it runs',
    async (world) => {
      await trade(world)
      await pay(world, CAIO)
      await pay(world, DORA)
      let hasChanged = false
      async function between({ table }) {
        if (table !== 'events' || hasChanged) return
        hasChanged = true
        await world.reply(ANA, 'PARAR')
        await world.api('DELETE', contact(DORA))
        await pay(world, phoneOf(5))
        await world.pass(MINUTE)
      }
      const file = await backUp(world, { between })
      expect(sentTo(world, CAIO)).toBe(1)
      expect([await rowsIn(world, 'changed_rows'), await rowsIn(world, 'running_backups')]).toEqual([[], []])
      return { file, view: await viewOf(world) }
    },
    async (world, { file, view }) => {
      expect((await restore(world, file)).status).toBe(200)
      expect(await viewOf(world)).toEqual(view)
      expect(await consentOf(world, ANA)).toBe('opted_out')
      expect(await dump(world.database)).not.toContain(DORA.slice(3))
      await world.api('POST', '/resume')
      await world.pass(DAY)
      expect(world.whapi.accepted).toEqual([])
    },
  )

  scenario('stops noting changes when its reader leaves, or never comes back', async (world) => {
    await trade(world.start(SETTINGS))
    await (await startBackup(world)).cancel()
    expect(await rowsIn(world, 'running_backups')).toEqual([])

    const stalled = await startBackup(world)
    await pay(world, CAIO)
    expect(await rowsIn(world, 'changed_rows')).not.toEqual([])
    await world.pass(2 * DAY)
    expect([await rowsIn(world, 'changed_rows'), await rowsIn(world, 'running_backups')]).toEqual([[], []])
    await expect(async () => {
      while (!(await stalled.read()).done);
    }).rejects.toThrow('given up')
  })
})

describe('a restore into an empty store', () => {
  move(
    'brings everything, paused, and then goes on where the store was',
    async (world) => {
      const pix = await trade(world)
      await world.api('PATCH', '/settings', { name: 'Loja Nova', marketing_per_week: 5 })
      return { file: await backUp(world), view: await viewOf(world), repeat: pix.change('waiting_payment') }
    },
    async (world, { file, view, repeat }) => {
      // It has a hash key of its own by now, which it must forget.
      await world.api('GET', contact(ANA))
      expect(await restore(world, file)).toMatchObject({ status: 200, body: { restored: true, warnings: [] } })
      expect(await viewOf(world)).toEqual(view)
      expect(view.queued).toBeGreaterThan(0)
      expect(world.store.settings).toMatchObject({ name: 'Loja Nova', marketingPerWeek: 5 })
      expect(await rowsIn(world, 'restore_parts')).toEqual([])
      expect((await world.api('GET', '/audit')).body.entries.map(({ action }) => action)).toContain('settings.change')

      expect((await world.event('order.status.updated', repeat)).outcome).toBe('duplicate')
      expect((await pay(world, BIA)).messages).toMatchObject([{ reason: 'opted_out' }])
      await pay(world, CAIO)
      await world.pass(MINUTE)
      expect(world.whapi.accepted).toEqual([])
      await world.api('POST', '/resume')
      await world.pass(MINUTE)
      expect(sentTo(world, CAIO)).toBe(1)
    },
  )

  move(
    'gives another replica the new hash key',
    (world) => trade(world).then(() => backUp(world)),
    async (world, file) => {
      const replica = Object.assign(new World(world.database), { now: world.now }).start(SETTINGS)
      await replica.api('GET', contact(BIA))
      await restore(world, file)
      await replica.local.refresh()
      expect((await pay(replica, BIA)).messages).toMatchObject([{ reason: 'opted_out' }])
    },
  )

  move(
    'renumbers messages whose ids are taken, over several pages',
    async (world) => {
      await trade(world)
      await Promise.all(
        Array.from({ length: 251 }, (_, buyer) =>
          newOrder(world, { phone: phoneOf(100 + buyer), payment: 'pix' }).move('waiting_payment'),
        ),
      )
      return { file: await backUp(world), view: await viewOf(world) }
    },
    async (world, { file, view }) => {
      await world.admin('POST', '/api/stores', OTHER)
      const payOther = () => world.event('order.paid', newOrder(world).change('paid'), 'other')
      const isShared = !world.store.read.metered
      if (isShared) await payOther()
      expect((await restore(world, file)).status).toBe(200)
      expect(await viewOf(world)).toEqual(view)
      const messages = (await rowsIn(world, 'messages')).filter(({ store }) => store === 'default')
      const code = messages.find(({ kind }) => kind === 'pix_code')
      expect(messages.find(({ id }) => id === code.follows).kind).toBe('order_created')
      expect((await pay(world, CAIO)).messages[0].id).toBeGreaterThan(Math.max(...messages.map(({ id }) => id)))
      if (isShared) expect((await world.admin('GET', '/api/stores/other/messages')).body.messages).toHaveLength(1)
    },
  )

  move(
    'brings a send that was under way as unconfirmed, and does not repeat it blindly',
    async (world) => {
      let file
      intercept(world, isSend, async (_, proceed) => {
        file = await backUp(world)
        return proceed()
      })
      await pay(world, ANA)
      await world.pass()
      return file
    },
    async (world, file) => {
      intercept(
        world,
        ({ url }) => url.pathname.startsWith('/messages/list'),
        () => ({ status: 400, body: {} }),
      )
      await restore(world, file)
      expect(await world.fates()).toEqual(['order_paid unconfirmed'])
      await world.api('POST', '/resume')
      await world.pass(HOUR)
      expect(world.whapi.accepted).toEqual([])
    },
  )

  move(
    'leaves out settings that no edit could make',
    (world) => backUp(world),
    async (world, file) => {
      const settings = { name: 'Loja', whapi_base_url: 'http://elsewhere.test' }
      const { body } = await restore(
        world,
        edited(file, (lines) => Object.assign(lines.at(-1), { settings })),
      )
      expect(body.warnings).toEqual([expect.stringContaining('whapi_base_url')])
      expect((await world.api('GET', '/settings')).body.overrides).toEqual({ name: 'Loja' })
    },
  )

  move(
    'can be repeated after storage failed half-way',
    async (world) => ({ file: await trade(world).then(() => backUp(world)), view: await viewOf(world) }),
    async (world, { file, view }) => {
      const { write } = world.database
      world.database.write = (store, work) =>
        write(store, (tx) => {
          const execute = (sql, values) =>
            sql.startsWith('insert into "events"')
              ? Promise.reject(new StorageError({ message: 'disk full' }))
              : tx.execute(sql, values)
          return work({ ...tx, execute })
        })
      expect((await restore(world, file)).status).toBe(503)
      world.database.write = write
      expect((await restore(world, file, '?replace=true')).status).toBe(200)
      expect(await viewOf(world)).toEqual(view)
    },
  )
})

describe('a restore is refused', () => {
  const contents = async (world) =>
    Promise.all(
      [...Object.keys(BACKED_UP), 'stores', 'saved_stores', 'counts', 'restore_parts'].map((table) =>
        rowsIn(world, table),
      ),
    )

  move(
    'for a damaged or cut file, which changes nothing',
    (world) => trade(world).then(() => backUp(world)),
    async (world, file) => {
      const before = await contents(world)
      const flipped = (at) => Buffer.from(file).fill(file[at] ^ 0x55, at, at + 1)
      const messagesIn = (lines) => lines.find(({ table }) => table === 'messages')
      const text = textOf(file)
      const files = [
        ...[0, 5, 200, file.length >> 1, file.length - 120, file.length - 1].map((size) => file.subarray(0, size)),
        ...[40, file.length >> 1, file.length - 6].map(flipped),
        'nome;celular\n',
        text.replace(ANA, CAIO),
        text.slice(0, text.indexOf('{"sha256"')),
        text + text,
        edited(file, (lines) => lines.pop()),
        edited(file, (lines) => Object.assign(lines[1], { table: 'keys' })),
        edited(file, (lines) => messagesIn(lines).columns.push('store')),
        edited(file, (lines) => messagesIn(lines).rows[0].fill(2 ** 52, 0, 1)),
        edited(file, (lines) => messagesIn(lines).rows[0].fill(null, 1)),
      ]
      for (const [place, body] of files.entries())
        expect((await restore(world, body)).status, `file ${place}`).toBe(400)
      const newer = edited(file, (lines) => Object.assign(lines[0], { version: 2 }))
      expect((await restore(world, newer)).body.error).toContain('upgrade')
      expect(await restore(world, file, '?check=true')).toMatchObject({ status: 200, body: { restored: false } })
      const [audit, after] = [Object.keys(BACKED_UP).indexOf('audit'), await contents(world)]
      expect(after.toSpliced(audit, 1)).toEqual(before.toSpliced(audit, 1))
      expect((await restore(world, text)).status).toBe(200)
    },
  )

  move(
    "in a store that has consent, even with replace, if the backup is another's",
    (world) => trade(world).then(() => backUp(world)),
    async (world, file) => {
      await choose(world, DORA, 'opted_out', 'marketing')
      const before = await contents(world)
      for (const query of ['', '?replace=true']) expect((await restore(world, file, query)).status).toBe(409)
      expect(await contents(world)).toEqual(before)
    },
  )

  scenario('without replace, under a second id, and during another restore', async (world) => {
    await trade(world.start(SETTINGS))
    await world.admin('POST', '/api/stores', OTHER)
    const file = await backUp(world)
    expect(await restore(world, file)).toMatchObject({
      status: 409,
      body: { error: expect.stringContaining('replace') },
    })
    expect((await restore(world, file, '', 'other')).body.error).toContain('under another id')

    let second
    async function pull(out) {
      second = await restore(world, file, '?replace=true')
      out.enqueue(file)
      out.close()
    }
    expect((await restore(world, new ReadableStream({ pull }, { highWaterMark: 0 }), '?replace=true')).status).toBe(200)
    expect(second).toMatchObject({ status: 409, body: { error: expect.stringContaining('under way') } })
  })
})

describe('a restore with replace', () => {
  scenario("does not bring an erased buyer back through their LID's reply", async (world) => {
    const lid = '123456789012345@lid'
    await world.start(`${SETTINGS}opt_in_keyword: QUERO OFERTAS`).reply(lid, 'QUERO OFERTAS')
    const file = await backUp(world)
    world.whapi.lids.set(lid, ANA)
    await world.pass(HOUR)
    await world.api('DELETE', contact(ANA))
    expect((await restore(world, file, '?replace=true')).status).toBe(200)
    await world.api('POST', '/resume')
    await world.pass(HOUR)
    expect([sentTo(world, ANA), await rowsIn(world, 'buyers')]).toEqual([1, []])
  })

  scenario("does not send a person's words that staff took back", async (world) => {
    await world.start(SETTINGS).api('POST', `${contact(ANA)}/messages`, { text: 'For another buyer' })
    const file = await backUp(world)
    await world.api('POST', `/messages/${(await world.messages())[0].id}/cancel`)
    expect((await restore(world, file, '?replace=true')).status).toBe(200)
    expect(await world.fates()).toEqual(['staff_message cancelled'])
  })

  scenario('still sends a message that has since failed, and was retried', async (world) => {
    await pay(world.start(SETTINGS), ANA)
    await world.pass(MINUTE)
    const file = await backUp(world)
    await world.inbound(receiptBody(world.whapi.accepted[0].id, 'failed', world.now))
    await world.api('POST', `/messages/${(await world.messages())[0].id}/retry`)
    expect((await restore(world, file, '?replace=true')).status).toBe(200)
    expect(await world.fates()).toEqual(['order_paid queued'])
  })

  scenario('keeps later opt-outs, erasures, sends and orders', async (world) => {
    const pix = await trade(world.start(SETTINGS))
    await choose(world, CAIO, 'opted_in')
    await pay(world, CAIO)
    await pay(world, DORA)
    const file = await backUp(world)

    await world.pass(MINUTE)
    await world.reply(CAIO, 'PARAR')
    await world.api('DELETE', contact(DORA))
    await pix.move('paid')
    await choose(world, ANA, 'opted_out', 'marketing')
    await world.pass(MINUTE)
    const [view, sent] = [await viewOf(world), world.whapi.accepted.length]

    expect((await restore(world, file, '?replace=true')).status).toBe(200)
    expect(await viewOf(world)).toEqual(view)
    expect(await consentOf(world, CAIO)).toBe('opted_out')
    expect((await world.api('GET', contact(ANA))).body.marketing).toBe('opted_out')
    expect(await dump(world.database)).not.toContain(DORA.slice(3))
    await world.api('POST', '/resume')
    await world.pass(2 * DAY)
    expect(world.whapi.accepted).toHaveLength(sent)
  })

  scenario("takes back settings, staff's opt-ins and cancellations, but not a buyer's own word", async (world) => {
    await trade(world.start(SETTINGS))
    await choose(world, DORA, 'opted_out')
    const [{ id }] = (await pay(world, CAIO)).messages
    const file = await backUp(world)

    await world.api('POST', `/messages/${id}/cancel`)
    await world.pass(MINUTE)
    await world.api('PATCH', '/settings', { name: 'Engano' })
    for (const phone of [CAIO, DORA]) await choose(world, phone, 'opted_in')
    await world.reply(BIA, 'VOLTAR')

    await restore(world, file, '?replace=true')
    expect((await world.api('GET', '/settings')).body.overrides).toEqual({})
    expect([await consentOf(world, BIA), await consentOf(world, CAIO), await consentOf(world, DORA)]).toEqual([
      'opted_in',
      'unknown',
      'opted_out',
    ])
    expect((await world.stats()).queue.queued).toBe((await world.messages('status=queued')).length)
    await world.api('POST', '/resume')
    await world.pass(MINUTE)
    expect(sentTo(world, CAIO)).toBe(1)
  })

  move(
    'brings a store that has been away up to date',
    async (world) => {
      await trade(world)
      await pay(world, CAIO)
      await pay(world, DORA)
      const old = await backUp(world)
      await world.pass(MINUTE)
      await world.reply(CAIO, 'PARAR')
      await world.api('DELETE', contact(DORA))
      await pay(world, phoneOf(5))
      await world.pass(MINUTE)
      // As another host would have numbered them.
      const recent = edited(await backUp(world), (lines) => {
        for (const { table, columns, rows } of lines) {
          for (const row of table === 'messages' ? rows : [])
            for (const place of [columns.indexOf('id'), columns.indexOf('follows')]) row[place] &&= row[place] + 700
          for (const row of table === 'events' ? rows : [])
            row[2] = row[2].replace(/"id":(\d+)/g, (_, id) => `"id":${Number(id) + 700}`)
        }
      })
      return { old, recent, view: await viewOf(world) }
    },
    async (world, { old, recent, view }) => {
      await restore(world, old)
      expect((await restore(world, recent, '?replace=true')).status).toBe(200)
      expect(await viewOf(world)).toEqual(view)
      expect(await consentOf(world, CAIO)).toBe('opted_out')
      expect(await dump(world.database)).not.toContain(DORA.slice(3))
      expect(linesOf(await backUp(world))[0].hash_key).toBe(linesOf(old)[0].hash_key)
    },
  )
})

describe('a campaign that is half sent', () => {
  const campaignOf = async (world, id) => (await world.api('GET', `/campaigns/${id}`)).body
  const reached = (world) =>
    world.whapi.accepted.filter(({ text }) => text.includes('outono')).map(({ phone }) => phone)

  move(
    'goes on with the rest after a move',
    async (world) => {
      const { campaign, numbers } = await fillStore(world)
      return {
        campaign,
        numbers,
        file: await backUp(world),
        before: reached(world),
        counts: (await campaignOf(world, campaign)).counts,
      }
    },
    async (world, { campaign, numbers, file, before, counts }) => {
      await restore(world, file)
      expect(await campaignOf(world, campaign)).toMatchObject({ status: 'sending', counts })
      await world.api('POST', '/resume')
      await world.pass(3 * DAY)
      expect(before.length).toBeLessThan(8)
      expect([...before, ...reached(world)]).toEqual(numbers.slice(0, 8))
      expect(await campaignOf(world, campaign)).toMatchObject({ status: 'done', counts: { sent: 8 } })
    },
  )

  scenario('is not sent again after a replace', async (world) => {
    const { campaign, numbers } = await fillStore(world.start())
    const file = await backUp(world)
    await world.api('DELETE', contact(numbers[7]))
    await world.pass(3 * DAY)
    const done = await campaignOf(world, campaign)
    await restore(world, file, '?replace=true')
    expect(await dump(world.database)).not.toContain(numbers[7].slice(3))
    await world.api('POST', '/resume')
    await world.pass(3 * DAY)
    expect(reached(world)).toEqual(numbers.slice(0, 7))
    expect(await campaignOf(world, campaign)).toEqual(done)
  })
})

move(
  "a restore that would spend much of the free plan's day says so, on Workers alone",
  (world) => pay(world, ANA).then(() => backUp(world)),
  async (world, file) => {
    const large = edited(file, (lines) => {
      const part = lines.find(({ table }) => table === 'messages')
      const page = (from) => ({
        ...part,
        rows: Array.from({ length: 1000 }, (_, place) => part.rows[0].with(0, from + place)),
      })
      lines.splice(-1, 0, ...Array.from({ length: 20 }, (_, number) => page(2 + 1000 * number)))
    })
    const { warnings } = (await restore(world, large, '?check=true')).body
    expect(warnings).toEqual(world.store.read.metered ? [expect.stringContaining('free plan')] : [])
  },
)
