import { expect } from 'vitest'
import { HOUR } from '../../src/domain/time/duration.ts'
import { optIn, phonesOf, TEXT } from '../support/campaigns.ts'
import { abandon, newOrder } from '../support/orders.ts'
import { scenario } from '../support/world.ts'
import { fieldOf, loggedIn, olderLink, SETTINGS, STORE } from './visitor.ts'

scenario('where rows are billed, a long list is stored only after it is agreed to', async (world) => {
  world.start(SETTINGS)
  const numbers = phonesOf(20_000).join('\n')
  await optIn(world, [numbers])
  const [visitor, fields] = [await loggedIn(world), { name: 'A', text: TEXT }]
  world.store.read = { ...world.store.read, metered: true }

  const refused = await world.api('POST', '/campaigns', { ...fields, numbers })
  expect([refused.status, refused.body.error]).toEqual([409, expect.stringMatching(/20000 rows.*spend_rows/)])
  const question = await visitor.submit(`${STORE}/campaigns`, { ...fields, to: 'list', numbers })
  expect(question.text).toContain('up to 20,000 rows')
  expect((await world.api('GET', '/campaigns')).body.campaigns).toEqual([])

  const contacts = fieldOf(question.text, 'contacts')
  await visitor.submit(`${STORE}/campaigns`, { ...fields, to: 'list', contacts, answer: 'go_on' })
  await world.api('POST', '/campaigns', { ...fields, numbers, spend_rows: true })
  expect((await world.api('GET', '/campaigns')).body.campaigns).toMatchObject(Array(2).fill({ recipients: 20_000 }))
})

scenario('no consent is recorded without its source, or for an owner who goes on without them', async (world) => {
  world.start(SETTINGS)
  const [visitor, [phone]] = [await loggedIn(world), phonesOf(1)]
  const fields = { name: 'A', text: TEXT, to: 'list', numbers: phone }
  expect((await visitor.submit(`${STORE}/campaigns`, { ...fields, answer: 'record' })).text).toContain('Say where')
  const draft = await visitor.submit(`${STORE}/campaigns`, { ...fields, answer: 'go_on', source: 'typed by mistake' })
  expect(draft.text).toContain('No recorded consent')
  expect((await world.contact(phone)).consent).not.toBe('opted_in')
})

scenario('the orders that were paid after a reminder come a page at a time', async (world) => {
  world.start(SETTINGS)
  for (const phone of phonesOf(52)) await abandon(world, phone)
  await world.pass(HOUR)
  for (const [place, phone] of phonesOf(52).entries())
    await newOrder(world, { phone, number: `9${place}` }).move('paid')
  const visitor = await loggedIn(world)
  const first = (await visitor.open(`${STORE}/earnings`)).text
  const { pathname, search } = new URL(olderLink(first), `http://relay.test${STORE}/earnings`)
  const second = (await visitor.open(pathname + search)).text
  const ordersIn = (page) => page.match(/messages\?q=9\d+/g)
  expect([ordersIn(first).length, new Set(ordersIn(first + second)).size]).toEqual([50, 52])
})
