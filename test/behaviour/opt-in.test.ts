import { expect } from 'vitest'
import { DAY, MINUTE } from '../../src/domain/time/duration.ts'
import { item, LID, post, QUIET, say } from '../conversation/talk.ts'
import { abandon, MARIA, pay } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const SETTINGS = `${QUIET}opt_in_keyword: Quero ofertas\n`
const [KEYWORD, CONFIRMED] = ['quero OFERTAS! 😍', [expect.stringContaining('Combinado')]]
const record = (world, body) => world.api('PUT', `/contacts/${MARIA}/consent`, body)

scenario('the keyword opts in and is confirmed once', async (world) => {
  world.start(`${SETTINGS}require_opt_in: all`)
  expect(await say(world, 'eu acho que quero ofertas depois')).toEqual([])
  expect(await say(world, KEYWORD)).toEqual(CONFIRMED)
  await world.pass(DAY)
  expect(await say(world, KEYWORD)).toEqual([])
  expect(await world.contact(MARIA)).toMatchObject({ consent: 'opted_in', consent_changes: [{ source: 'keyword' }] })
})

scenario('the keyword is confirmed to someone whom staff had opted in, and allows marketing again', async (world) => {
  world.start(SETTINGS)
  await record(world, { consent: 'opted_in' })
  expect(await say(world, KEYWORD)).toEqual(CONFIRMED)
  await record(world, { consent: 'opted_out', scope: 'marketing' })
  expect(await say(world, KEYWORD)).toEqual(CONFIRMED)
  expect((await world.contact(MARIA)).marketing).toBe(null)
})

scenario('the keyword from a LID counts once the phone is found', async (world) => {
  world.start(SETTINGS)
  expect(await say(world, KEYWORD, { from: LID })).toEqual([])
  world.whapi.lids.set(LID, MARIA)
  await world.pass(MINUTE)
  expect(world.whapi.textsTo(MARIA)).toEqual(CONFIRMED)
})

const LATER_CHOICES = {
  'a STOP': (world) => say(world, 'PARAR'),
  'staff’s opt-out': (world) => record(world, { consent: 'opted_out' }),
  'an opt-out of marketing': (world) => record(world, { consent: 'opted_out', scope: 'marketing' }),
}
for (const [name, choose] of Object.entries(LATER_CHOICES))
  scenario(`a delayed keyword does not undo ${name}, and a new one does`, async (world) => {
    world.start(SETTINGS)
    const delayed = item(world, KEYWORD)
    await world.pass(5 * MINUTE)
    await choose(world)
    const chosen = await world.contact(MARIA)
    expect(await post(world, delayed)).toEqual([])
    expect((await world.contact(MARIA)).consent_changes).toEqual(chosen.consent_changes)
    await world.pass(MINUTE)
    expect(await say(world, KEYWORD)).toEqual(CONFIRMED)
    expect(await world.contact(MARIA)).toMatchObject({ consent: 'opted_in', marketing: null })
  })

scenario('the link is to the paired number, or to one that is given', async (world) => {
  const link = async (query = '') => (await world.api('GET', `/opt-in${query}`)).body
  world.start(QUIET)
  expect((await link()).error).toContain('opt_in_keyword')
  world.start(SETTINGS)
  expect(await link()).toMatchObject({
    url: 'https://wa.me/5511900000100?text=Quero%20ofertas',
    qr_svg: expect.stringMatching(/^<svg/),
  })
  world.whapi.channel = 'QR'
  expect((await link()).error).toContain('?phone=')
  expect((await link('?phone=(21) 90000-0002')).url).toBe('https://wa.me/5521900000002?text=Quero%20ofertas')
})

const OUTLIVED = {
  erasure: (world) => world.api('DELETE', `/contacts/${MARIA}`),
  retention: (world) => world.pass(9 * DAY),
  async 'an import'(world) {
    const form = new FormData()
    form.set('numbers', MARIA)
    form.set('consent', 'opted_in')
    expect((await world.api('POST', '/contacts/import', form)).body.imported).toBe(1)
  },
  'a STOP and a VOLTAR': (world) => say(world, 'PARAR').then(() => say(world, 'VOLTAR')),
}
for (const [name, happen] of Object.entries(OUTLIVED))
  scenario(`an opt-out of marketing outlives ${name}, and order news goes on`, async (world) => {
    world.start(`${QUIET}require_opt_in: none\nretention: 7d`)
    expect((await record(world, { consent: 'opted_out', scope: 'marketing' })).body.marketing).toBe('opted_out')
    await happen(world)
    await abandon(world)
    await pay(world)
    await world.pass(MINUTE)
    expect((await world.fates()).slice(-2)).toEqual(['cart_reminder opted_out', 'order_paid sent'])
    expect((await world.contact(MARIA)).marketing).toBe('opted_out')
  })
