// On Workers most of these cross from one object to another.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { replyBody } from '../../src/services/whapi/samples.ts'
import { paidOrder, phoneOf, secretsOf } from './client.ts'
import { eventually } from './rig.ts'

const TOKEN_OF_A = 'the-own-token-of-loja-a'
const listFile = (name) => readFileSync(new URL(`../cases/contacts/${name}`, import.meta.url))
const LISTS = JSON.parse(listFile('expected.json'))

function form(name, bytes, fields = {}) {
  const data = new FormData()
  data.set('file', new Blob([bytes]), name)
  for (const [key, value] of Object.entries(fields)) data.set(key, value)
  return data
}

export const stores = {
  'loja-a': { name: 'Loja A', admin_token: TOKEN_OF_A, messages: { order_paid: { text: 'A: {{ order_number }}' } } },
  'loja-b': { messages: { order_paid: { text: 'B: {{ order_number }}' } } },
  paused: {},
  counted: {},
  importing: { require_opt_in: 'all' },
}

export const suite = (rig) =>
  describe('stores and staff', () => {
    test('two stores have their own secrets, texts, channels and opt-outs', async () => {
      const [a, b, phone] = [rig.client.of('loja-a'), rig.client.of('loja-b'), phoneOf(1)]
      expect((await a.webhook(paidOrder(1), secretsOf('loja-b').yampi_webhook_secret)).status).toBe(401)
      for (const store of [a, b]) {
        await store.webhook(paidOrder(1))
        await eventually(async () => expect(await store.fates()).toEqual(['order_paid sent']))
      }
      await a.inbound(replyBody(phone.slice(1), 'PARAR', Date.now()))
      for (const store of [a, b]) await store.webhook(paidOrder(2, phone))

      await eventually(() => expect(rig.channels['loja-b'].textsTo(phone)).toEqual(['B: 700001', 'B: 700002']))
      await eventually(async () =>
        expect(await a.fates()).toEqual(['order_paid sent', 'opt_out_confirmation sent', 'order_paid opted_out']),
      )
      expect(rig.channels['loja-a'].textsTo(phone)[0]).toBe('A: 700001')
    })

    test("a store's own token opens that store alone", async () => {
      const get = (path) => rig.client.admin('GET', path, undefined, TOKEN_OF_A)
      expect((await get('/api/stores')).body.stores).toEqual([{ id: 'loja-a', name: 'Loja A' }])
      expect((await get('/api/stores/loja-a/stats')).status).toBe(200)
      expect((await get('/api/stores/loja-b/stats')).status).toBe(401)
      expect(new Set((await get('/metrics')).text.match(/store="[^"]+"/g))).toEqual(new Set(['store="loja-a"']))
    })

    test('a paused queue waits, can be edited, and leaves on resume', async () => {
      const client = rig.client.of('paused')
      await client.api('POST', '/pause')
      const [{ id }] = (await client.webhook(paidOrder(1))).body.messages
      await client.webhook(paidOrder(2))
      expect((await client.api('POST', `/messages/${id}/cancel`)).status).toBe(200)
      expect(await client.fates()).toEqual(['order_paid cancelled', 'order_paid queued'])

      await client.api('POST', '/resume')
      await eventually(async () => expect(await client.fates()).toEqual(['order_paid cancelled', 'order_paid sent']))
      await client.api('POST', `/messages/${id}/retry`)
      await eventually(() => expect(rig.channels.paused.accepted).toHaveLength(2))
      expect((await client.api('GET', '/events')).body.events).toHaveLength(2)
    })

    test('/metrics has the counts of every store', async () => {
      const client = rig.client.of('counted')
      await client.webhook(paidOrder(1))
      await eventually(async () => expect(await client.fates()).toEqual(['order_paid sent']))
      const { text } = await client.admin('GET', '/metrics')
      expect(text).toContain('relay_messages_total{store="counted",outcome="sent"} 1\n')
      expect(text.match(/^relay_events_total/gm)).toHaveLength(Object.keys(rig.channels).length)
    })

    test('the API describes itself', async () => {
      expect((await rig.client.admin('GET', '/api/openapi.json')).body.openapi).toMatch(/^3\./)
    })

    test('a number and pasted text are cleaned', async () => {
      const one = await rig.client.admin('POST', '/validate-number', { number: '(11) 90000-0001' })
      expect(one.body).toMatchObject({ valid: true, cleaned_number: '+5511900000001' })
      const pasted = await rig.client.admin('POST', '/parse-manual-numbers', { numbers: 'Ana: 11 90000-0001' })
      expect(pasted.body.contacts).toEqual([{ number: '+5511900000001', name: 'Ana' }])
    })

    test.each(Object.keys(LISTS).filter((name) => LISTS[name].contacts))('/upload reads %s', async (name) => {
      const { body } = await rig.client.admin('POST', '/upload', form(name, listFile(name)))
      expect(body.contacts).toEqual(LISTS[name].contacts)
      expect(body.skipped).toHaveLength(LISTS[name].skipped)
    })

    test('an import is stored in its store, and an unreadable one is 400', async () => {
      const client = rig.client.of('importing')
      const upload = (bytes) =>
        client.api('POST', '/contacts/import', form('list.xlsx', bytes, { consent: 'opted_in' }))
      const workbook = listFile('numeric-cells.xlsx')
      expect((await upload(workbook.subarray(0, 500))).status).toBe(400)
      expect(await upload(workbook)).toMatchObject({ status: 200, body: { imported: 3 } })

      await client.webhook(paidOrder(1, '+5531980000302'))
      await client.webhook(paidOrder(2))
      await eventually(async () => expect(await client.fates()).toEqual(['order_paid sent', 'order_paid no_opt_in']))
      expect((await rig.client.contact('+5531980000302')).consent).toBe('unknown')
    })
  })
