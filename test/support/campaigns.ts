import { expect } from 'vitest'
import { phoneOf } from './orders.ts'

export const UNPACED = 'rate_per_minute: off\nquiet_hours: off\n'
export const TEXT = 'Oi, {{ first_name }}! A Black Friday da loja começa amanhã cedo.'

export const phonesOf = (count, from = 0) => Array.from({ length: count }, (_, place) => phoneOf(from + place))

export async function optIn(world, phones) {
  const form = new FormData()
  form.set('consent', 'opted_in')
  form.set('numbers', phones.join('\n'))
  expect((await world.api('POST', '/contacts/import', form)).status).toBe(200)
}

/** A draft, with its actions. */
export async function draft(world, fields) {
  // Campaigns send in the order of their times.
  world.now++
  const { status, body } = await world.api('POST', '/campaigns', { name: 'Black Friday', text: TEXT, ...fields })
  expect(status, body.error).toBe(201)
  const path = `/campaigns/${body.id}`
  return {
    ...body,
    act: (action) => world.api('POST', `${path}/${action}`),
    now: async () => (await world.api('GET', path)).body,
  }
}

/** A started campaign to phones that have opted in. */
export async function launch(world, phones, fields = {}) {
  await optIn(world, phones)
  const campaign = await draft(world, { numbers: phones.join('\n'), ...fields })
  expect((await campaign.act('start')).status).toBe(200)
  return campaign
}

export const offersOf = (simulator) => simulator.accepted.filter(({ text }) => text.includes('Black Friday'))
