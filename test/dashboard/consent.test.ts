import { expect } from 'vitest'
import { scenario } from '../support/world.ts'
import { BUYER, leaveCart, loggedIn, PHONE, payOrder, SETTINGS, STORE } from './visitor.ts'

const LID = '100000000000001@lid'

for (const [decision, consent, fate] of [
  ['keep', 'unknown', 'cart_reminder sent'],
  ['stop', 'opted_out', 'cart_reminder opted_out'],
] as const) {
  scenario(`deciding to ${decision} settles an unsure reply and the marketing that it held`, async (world) => {
    const visitor = await loggedIn(world.start(SETTINGS))
    await world.reply(PHONE, 'cancelar')
    await leaveCart(world)
    await world.pass()
    expect((await visitor.submit(`${BUYER}/reply`, { decision })).text).toContain('Nothing to decide')
    await world.pass()
    expect(await world.contact(PHONE)).toMatchObject({ consent, unsure: false })
    expect(await world.fates()).toEqual([fate])
  })
}

scenario('a STOP from a LID acts once staff give its phone', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  await world.reply(LID, 'PARAR')
  expect((await visitor.open(`${STORE}/replies`)).text).toContain('(Asked to stop)')
  const assign = (phone: string) => visitor.submit(`${STORE}/strays/assign`, { lid: LID, phone })
  expect((await assign('123')).status).toBe(400)
  expect((await assign('(11) 90000-0001')).status).toBe(200)
  expect((await world.contact(PHONE)).consent).toBe('opted_out')
  expect((await assign('(11) 90000-0002')).status).toBe(409)
})

scenario('a reply from a LID can be dismissed', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  await world.reply(LID, 'PARAR')
  expect((await visitor.submit(`${STORE}/strays/dismiss`, { lid: LID })).text).toContain('Nothing to decide')
})

scenario('a change of consent is recorded with its source', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  expect((await visitor.submit(`${BUYER}/consent`, { consent: 'maybe' })).status).toBe(400)
  await visitor.submit(`${BUYER}/consent`, { consent: 'opted_out' })
  await visitor.submit(`${BUYER}/consent`, { consent: 'opted_in', source: 'By e-mail' })
  expect((await world.contact(PHONE)).consent_changes).toMatchObject([
    { consent: 'opted_out', source: 'dashboard' },
    { consent: 'opted_in', source: 'By e-mail' },
  ])
})

scenario("a buyer's data is exported, and erased only when that is confirmed", async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  await payOrder(world)
  expect((await visitor.submit(`${BUYER}/erase`)).status).toBe(400)
  expect((await visitor.open(`${BUYER}/export`)).body).toMatchObject({
    name: 'Maria Exemplo',
    messages: [{ phone: PHONE }],
  })
  expect((await visitor.submit(`${BUYER}/erase`, { confirm: 'yes' })).text).toContain('data was erased')
  expect(await world.contact(PHONE)).toMatchObject({ name: null, messages: [] })
})
