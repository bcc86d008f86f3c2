import { expect } from 'vitest'
import { alertNow } from '../../src/engine/upkeep/alerts.ts'
import { scenario } from '../support/world.ts'

const LOGGED_OUT = { health: { status: { text: 'QR' } }, event: { type: 'channel', event: 'post' } }

async function alertOf(world, yaml, env) {
  await world.start(yaml, env).inbound(LOGGED_OUT)
  await world.pass()
  expect(world.alerts).toHaveLength(1)
  return world.alerts[0]
}

scenario("an alert is in the store's language, and the log in English", async (world) => {
  expect((await alertOf(world, 'name: Loja')).text).toMatch(/^\[Loja\] O WhatsApp está desconectado/)
  expect(world.logs).toContainEqual(expect.objectContaining({ message: expect.stringContaining('channel is down') }))
})

scenario("Slack and Discord each get an alert's words as plain text", async (world) => {
  const alert = await alertOf(world, 'locale: en\nname: "*A* <@1> & [b](c) @everyone"')
  expect(alert.text).toContain('[*A* &lt;@1&gt; &amp; [b](c) @everyone] The WhatsApp channel is down')
  expect(alert.content).toContain('[\\*A\\* \\<@1> & [b\\](c) @everyone] The WhatsApp channel is down')
  expect(alert).toMatchObject({ allowed_mentions: { parse: [] }, incident: 'channel_down', state: 'open' })
})

scenario("the user and password in the alerts' URL are sent as Basic", async (world) => {
  const take = world.services['alerts.test']
  const basic = `Basic ${Buffer.from('ana:p@ss é 100%').toString('base64')}`
  world.services['alerts.test'] = (asked) =>
    asked.headers.authorization === basic && !asked.url.password ? take(asked) : { status: 401 }
  await alertOf(world, '', { ALERT_WEBHOOK_URL: 'http://ana:p%40ss%20%C3%A9%20100%@alerts.test/in' })
})

scenario('an alert can leave with no database', async (world) => {
  const { settings, transport, log, now } = world.start().store
  const post = () => alertNow({ settings, transport, log, now }, { incident: 'storage_down', state: 'open' })
  expect(await post()).toBe(true)
  expect(world.alerts).toMatchObject([{ incident: 'storage_down' }])
  world.services['alerts.test'] = () => ({ status: 500 })
  expect(await post()).toBe(false)
})
