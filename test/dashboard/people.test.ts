import { expect } from 'vitest'
import { scenario } from '../support/world.ts'
import { BUYER, loggedIn, PHONE, payOrder, SETTINGS, STORE } from './visitor.ts'

const secretIn = (page: string) => /class="copyable"><code>([^<]*)/.exec(page)?.[1] ?? ''

scenario('a wrong name or role is told beside its field, and what was typed stays', async (world) => {
  const owner = await loggedIn(world.start(SETTINGS))
  const nameless = await owner.submit(`${STORE}/people`, { name: ' ', role: 'owner' })
  expect(nameless).toMatchObject({ status: 400, text: expect.stringMatching(/Give a name.*value="owner" checked/s) })
  const admin = await owner.submit(`${STORE}/people`, { name: '<Bia>', role: 'admin' })
  expect(admin).toMatchObject({ status: 400, text: expect.stringMatching(/value="&lt;Bia&gt;".*Choose one/s) })
  expect((await world.api('GET', '/keys')).body.keys).toEqual([])
})

scenario('staff are offered nothing that they may not open, and the trail names them but no buyer', async (world) => {
  const owner = await loggedIn(world.start(SETTINGS))
  const key = secretIn((await owner.submit(`${STORE}/people`, { name: 'Bia', role: 'staff' })).text)
  await payOrder(world)
  await world.reply(PHONE, 'cancelar')
  await owner.submit(`${STORE}/pause`)

  const staff = await loggedIn(world, key)
  const [links, actions] = [new Set([STORE]), new Set<string>()]
  for (const path of links) {
    const { status, text } = await staff.open(path)
    expect(status, path).toBe(200)
    for (const [, href = ''] of text.matchAll(/<a [^>]*href="(\/[^"#]*)/g)) links.add(href.replaceAll('&amp;', '&'))
    for (const [, action = ''] of text.matchAll(/method="post" action="([^"]*)/g)) actions.add(action)
  }
  expect([...links]).toEqual(expect.arrayContaining([BUYER, `${STORE}/replies`]))
  actions.delete('/admin/logout')
  expect(actions.size).toBeGreaterThanOrEqual(3)
  for (const action of actions) {
    expect((await staff.submit(action, { consent: 'opted_in', decision: 'keep' })).status, action).toBe(200)
  }

  const { text } = await owner.open(`${STORE}/audit`)
  expect(text).toMatch(/Recorded a buyer’s choice.*?Bia.*Paused sending.*Made a key/s)
  expect(text).not.toContain('900000001')
})

scenario('a pairing link is made at the address that the browser uses, and can be revoked', async (world) => {
  const owner = await loggedIn(world.start(SETTINGS))
  const referer = `https://example.com/relay${STORE}/people`
  const url = secretIn((await owner.submit(`${STORE}/people/link`, {}, { referer })).text)
  expect(url).toMatch(/^https:\/\/example\.com\/relay\/admin\/link/)
  const [{ id }] = (await world.api('GET', '/keys')).body.keys
  expect((await owner.submit(`${STORE}/people/${id}/revoke`)).text).toContain('The key was revoked')
  expect((await owner.submit(`${STORE}/people/${id}/revoke`)).status).toBe(404)
})
