import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { MARIA } from '../support/orders.ts'
import { scenario } from '../support/world.ts'
import { BOTH, say } from './talk.ts'

const page = readFileSync(new URL('../../docs/conversation.md', import.meta.url), 'utf8')

scenario('the manual’s event for no-code tools sends once, and its order can be asked about', async (world) => {
  world.start(BOTH)
  const [, body] = /```json\n(\{\n {2}"event".*?)```/s.exec(page)
  const { key } = (await world.api('POST', '/keys', { name: 'n8n', role: 'events' })).body
  for (const outcome of ['planned', 'duplicate'])
    expect((await world.admin('POST', '/api/stores/default/events', body, key)).body.outcome).toBe(outcome)
  await world.pass()
  expect(world.whapi.textsTo(MARIA)).toEqual([expect.stringContaining('https://rastreio.example/XX1BR')])
  expect(await say(world, 'cadê meu pedido?')).toEqual([expect.stringContaining('Situação: Em transporte')])
})
