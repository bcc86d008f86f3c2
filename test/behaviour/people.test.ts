import { describe, expect } from 'vitest'
import { DAY, MINUTE } from '../../src/domain/time/duration.ts'
import { makeFirstLink } from '../../src/engine/people/first-key.ts'
import { loggedIn, STORE, Visitor } from '../dashboard/visitor.ts'
import { dump } from '../support/dump.ts'
import { MARIA, pay } from '../support/orders.ts'
import { ADMIN_TOKEN, NO_STORE, scenario } from '../support/world.ts'

const newKey = async (world, role, name = 'Ana') => (await world.api('POST', '/keys', { name, role })).body
const statusWith = async (world, token) => (await world.admin('GET', '/api/stores', undefined, token)).status
const isIn = async (visitor) => (await visitor.send('GET', STORE)).status === 200

describe('a key', () => {
  scenario('is shown once, and neither it nor its session can be read from the database', async (world) => {
    const { id, key } = await newKey(world.start(), 'owner')
    const visitor = await loggedIn(world, key)
    const listed = await world.api('GET', '/keys')
    expect(listed.body.keys).toMatchObject([{ id, name: 'Ana', role: 'owner' }])
    const seen = listed.text + (await dump(world.database))
    for (const secret of [key.slice(-43), ...visitor.cookies.values()]) expect(seen).not.toContain(secret)
  })

  scenario('needs a name and one of the three roles', async (world) => {
    world.start()
    const wrong = [{ role: 'staff' }, { name: 'a\nb', role: 'staff' }, { name: 'Ana', role: 'admin' }]
    for (const body of wrong) expect((await world.api('POST', '/keys', body)).status).toBe(400)
  })

  scenario('stops at its revocation, with its sessions, and no other does', async (world) => {
    const [ana, bia] = [await newKey(world.start(), 'owner'), await newKey(world, 'owner', 'Bia')]
    const visitors = [await loggedIn(world, ana.key), await loggedIn(world, bia.key)]
    expect(await isIn(visitors[0])).toBe(true)
    await world.api('DELETE', `/keys/${ana.id}`)
    expect([await statusWith(world, ana.key), await statusWith(world, bia.key)]).toEqual([401, 200])
    expect(await Promise.all(visitors.map(isIn))).toEqual([false, true])
    expect((await world.api('DELETE', `/keys/${ana.id}`)).status).toBe(404)
  })

  scenario('opens nothing under the name of another store, or of the admin', async (world) => {
    const { key } = await newKey(world.start(), 'owner')
    await world.admin('POST', '/api/stores', { id: 'other' })
    for (const name of ['other', '', 'nobody']) expect(await statusWith(world, key.replace('default', name))).toBe(401)
  })

  scenario('of the events role posts an event once, and is no login', async (world) => {
    const { key } = await newKey(world.start(), 'events')
    const event = { event: 'order.paid', resource: { number: 77, customer: { phone: MARIA, name: 'Maria' } } }
    const post = (body) => world.admin('POST', '/api/stores/default/events', body, key)
    expect([(await post(event)).body.outcome, (await post(event)).body.outcome]).toEqual(['planned', 'duplicate'])
    expect((await post('{')).status).toBe(400)
    await world.pass(MINUTE)
    expect(world.whapi.textsTo(MARIA)).toHaveLength(1)
    expect((await new Visitor(world).tryToken(key)).status).toBe(403)
  })
})

scenario("logging out ends that session for good, and not the same person's others", async (world) => {
  const [visitor, another, copy] = [await loggedIn(world.start()), await loggedIn(world), new Visitor(world)]
  copy.cookies = new Map(visitor.cookies)
  expect(await isIn(copy)).toBe(true)
  await visitor.submit('/admin/logout')
  world.start()
  expect([await isIn(copy), await isIn(another)]).toEqual([false, true])
})

scenario("the audit trail says who changed what, without refusals or a buyer's data", async (world) => {
  const { key } = await newKey(world.start(), 'staff')
  const [{ id }] = (await pay(world)).messages
  const asAna = (method, path, body) => world.admin(method, `/api/stores/default${path}`, body, key)
  await asAna('POST', `/messages/${id}/cancel`)
  await asAna('POST', `/messages/${id}/cancel`)
  await asAna('PUT', `/contacts/${MARIA}/consent`, { consent: 'opted_out', source: 'Maria phoned' })
  await world.api('DELETE', `/contacts/${MARIA}`)

  const first = await world.api('GET', '/audit?limit=3')
  const rest = await world.api('GET', `/audit?cursor=${first.body.next_cursor}`)
  expect([...first.body.entries, ...rest.body.entries]).toMatchObject([
    { who: 'ADMIN_TOKEN', role: 'admin', action: 'buyer.erase', detail: null },
    { who: 'Ana', role: 'staff', action: 'consent.record', detail: 'opted_out' },
    { who: 'Ana', action: 'message.cancel', detail: String(id) },
    { action: 'key.create', detail: 'Ana (staff)' },
  ])
  expect(first.text).not.toMatch(/Maria|900000001/)
})

scenario('a pairing link works for a day, and leaves whoever made it logged in', async (world) => {
  const { url } = (await world.start().api('POST', '/pairing-link')).body
  const [guest, admin] = [new Visitor(world), await loggedIn(world)]
  for (const visitor of [guest, admin]) expect((await visitor.send('GET', url)).location).toBe(`${STORE}/pairing`)
  expect([(await guest.send('GET', STORE)).status, await isIn(admin)]).toEqual([403, true])

  world.now += DAY - 1
  expect((await guest.send('GET', url)).status).toBe(303)
  world.now += 1
  expect((await guest.send('GET', url)).status).toBe(410)
  expect((await guest.send('GET', `${STORE}/pairing`)).location).toMatch(/^\/admin\/login/)
  expect((await guest.send('GET', `/admin/link?key=${(await newKey(world, 'owner')).key}`)).status).toBe(410)
})

describe('the first link', () => {
  const NOTHING = { ...NO_STORE, ADMIN_TOKEN: undefined }
  const keyIn = ({ text }) => /relay\.\.[\w-]{43}/.exec(text)?.[0]

  scenario('gives one admin key, however many links were printed or opened', async (world) => {
    const links = [await makeFirstLink(world.start('', NOTHING).relay), await makeFirstLink(world.relay)]
    const visitor = new Visitor(world)
    expect((await visitor.send('GET', links[0])).status).toBe(200)
    expect((await visitor.send('POST', `${links[0]}x`)).status).toBe(410)
    const answers = await Promise.all([...links, ...links].map((link) => visitor.send('POST', link)))
    const keys = answers.map(keyIn).filter(Boolean)
    expect(keys).toHaveLength(1)

    expect(await makeFirstLink(world.start('', NOTHING).relay)).toBeNull()
    expect((await world.admin('POST', '/api/stores', { id: 'default' }, keys[0])).status).toBe(201)
    expect(await isIn(visitor)).toBe(true)
  })

  scenario('is neither made nor honoured once there is a store or ADMIN_TOKEN', async (world) => {
    const link = await makeFirstLink(world.start('', NOTHING).relay)
    for (const env of [NO_STORE, { ADMIN_TOKEN: undefined }]) {
      expect(await makeFirstLink(world.start('', env).relay)).toBeNull()
      expect((await new Visitor(world).send('POST', link)).status).toBe(410)
    }
  })

  scenario('gives a key that ADMIN_TOKEN can revoke, and that cannot lock everyone out', async (world) => {
    const key = keyIn(await new Visitor(world).send('POST', await makeFirstLink(world.start('', NOTHING).relay)))
    expect((await world.admin('DELETE', '/api/admin-key', undefined, key)).status).toBe(409)
    await world.start('', NO_STORE).admin('DELETE', '/api/admin-key')
    expect([await statusWith(world, key), await statusWith(world, ADMIN_TOKEN)]).toEqual([401, 200])
  })
})
