import { expect } from 'vitest'
import { scenario } from '../support/world.ts'
import { loggedIn, payOrder, SETTINGS, STORE } from './visitor.ts'

scenario('the list puts a disconnected store first, then a paused one', async (world) => {
  const admin = await loggedIn(world.start(`${SETTINGS}name: Zeta`))
  for (const name of ['Alfa', 'Beta']) await admin.submit('/admin/new-store', { name })
  await admin.submit('/admin/stores/beta/pause')
  world.whapi.channel = 'QR'
  await payOrder(world)
  await world.pass()
  const { text } = await admin.open('/admin')
  expect(text).toMatch(/3 stores; 2 need attention.*Zeta.*Not sending.*1 waiting.*Beta.*Paused.*Alfa/s)
})

scenario('a store that cannot be made or deleted says why, and nothing changes', async (world) => {
  const admin = await loggedIn(world.start(SETTINGS))
  const orphan = await admin.submit('/admin/new-store', { name: 'Alfa', copy_from: 'gone' })
  expect(orphan).toMatchObject({ status: 400, text: expect.stringMatching(/value="Alfa".*no longer exists/s) })
  expect((await admin.submit('/admin/new-store', { name: ' ' })).status).toBe(400)

  expect((await admin.open(`${STORE}/more`)).text).not.toContain('Delete the store')
  expect((await admin.submit(`${STORE}/delete`, { confirm: 'default' })).status).toBe(409)
  expect((await admin.open('/admin/stores')).text).toContain('1 store.')
})
