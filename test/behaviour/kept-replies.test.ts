import { expect, vi } from 'vitest'
import { DAY, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { BOTH, item, LID, post, QUIET, say, shipped, typedByStaff, waiting } from '../conversation/talk.ts'
import { dump } from '../support/dump.ts'
import { intercept, MARIA, phoneOf } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

scenario('with both features off, a reply costs no write and no look-up', async (world) => {
  world.start(QUIET)
  await shipped(world)
  const [write, calls] = [vi.spyOn(world.store, 'write'), intercept(world, () => true)]
  await world.inbound({
    messages: [item(world, 'cadê meu pedido?'), item(world, 'oi', { from: LID })],
  })
  expect([write.mock.calls, calls]).toEqual([[], []])
})

scenario('the number’s other chats are never stored', async (world) => {
  world.start(BOTH)
  await shipped(world)
  await say(world, 'PARAR', { from: phoneOf(3) })
  await world.pass(SECOND)
  world.whapi.lids.set(LID, phoneOf(4))
  const lookUps = intercept(world, ({ url }) => url.pathname.startsWith('/contacts/ids'))
  const before = await dump(world.database)
  for (const from of [phoneOf(2), phoneOf(3), LID, LID, '120363000000000001@g.us'])
    await world.inbound({ messages: [item(world, 'cadê meu pedido?', { from })] })
  await world.inbound({ messages: [typedByStaff(world, { from: phoneOf(2) })] })
  expect(await dump(world.database)).toBe(before)
  expect(lookUps).toHaveLength(1)

  await world.pass(31 * DAY)
  await say(world, 'oi, sumida')
  expect(await dump(world.database)).not.toContain('sumida')
})

scenario('replies are listed, paged, edited, dismissed and exported', async (world) => {
  world.start(BOTH)
  await shipped(world)
  const first = item(world, 'tem na cor vrede?')
  await post(world, first)
  await world.pass(MINUTE)
  await say(world, '', { type: 'voice', text: undefined, voice: { seconds: 3 } })
  const { body: page } = await world.api('GET', '/replies?limit=1')
  const chat_url = 'https://wa.me/5511900000001'
  const at = new Date(world.now).toISOString()
  expect(page.replies).toEqual([
    { phone: MARIA, name: 'Maria Exemplo', text: '', media: 'voice', at, waiting: true, chat_url },
  ])
  expect((await world.api('GET', `/replies?limit=1&cursor=${page.next_cursor}`)).body).toMatchObject({
    replies: [{ text: 'tem na cor vrede?' }],
    next_cursor: null,
  })
  expect((await world.api('GET', '/replies?cursor=x')).status).toBe(400)

  await world.pass(MINUTE)
  const action = { target: first.id, type: 'edit', edited_content: { body: 'tem na cor verde?' } }
  await say(world, '', { type: 'action', text: undefined, action })
  await post(world, first)
  expect(await waiting(world)).toEqual(['tem na cor verde?', ''])
  await world.api('POST', `/contacts/${MARIA}/replies/dismiss`)
  await world.pass(MINUTE)
  await post(world, first, item(world, 'PARAR'))
  expect(await waiting(world)).toEqual([])
  expect((await world.contact(MARIA)).replies.map(({ text }) => text)).toEqual(['', 'tem na cor verde?', 'PARAR'])
})

scenario('a person’s message that is delivered again does not hide a newer reply', async (world) => {
  world.start(BOTH)
  await shipped(world)
  const [hello, typed] = [item(world, 'oi'), typedByStaff(world)]
  await world.pass(MINUTE)
  await post(world, item(world, 'e a nota fiscal?'), typed, hello)
  await post(world, typed, hello)
  expect(await waiting(world)).toEqual(['e a nota fiscal?'])
})

scenario('kept replies are bounded, and a flood costs what 50 replies do', async (world) => {
  world.start(BOTH)
  await shipped(world)
  await say(world, 'the first', { at: world.now - DAY })
  const flood = Array.from({ length: 3000 }, (_, n) => item(world, `oi ${n}`, { at: world.now - (3000 - n) * SECOND }))
  const write = vi.spyOn(world.store, 'write')
  await world.inbound({ messages: flood })
  expect(write).toHaveBeenCalledTimes(1)
  await say(world, `a\0b\ud800 ${'😀'.repeat(3000)}`)
  const texts = (await world.contact(MARIA)).replies.map(({ text }) => text)
  expect([texts.length, texts[0], texts.at(-1)]).toEqual([50, 'oi 2951', `ab ${'😀'.repeat(497)}…`])
})

scenario('erasure and retention take kept replies, and a replay does not bring them back', async (world) => {
  world.start(`${BOTH}retention: 7d`)
  for (const phone of [MARIA, phoneOf(2)]) await shipped(world, { phone })
  const replies = [item(world, 'moro na rua Um'), item(world, 'moro na rua Dois', { from: phoneOf(2) })]
  await post(world, ...replies)
  await world.api('DELETE', `/contacts/${MARIA}`)
  await post(world, ...replies)
  expect((await dump(world.database)).match(/rua \w+/g)).toEqual(['rua Dois'])
  await world.pass(8 * DAY)
  await post(world, ...replies)
  expect(await dump(world.database)).not.toMatch(/rua |\+55/)
})

scenario('staff’s words leave as written, and never to a buyer who opted out', async (world) => {
  world.start(`${QUIET}require_opt_in: all`)
  const write = (text) => world.api('POST', `/contacts/${MARIA}/messages`, { text })
  const text = 'Use {{ pix_code }}\n{% if %} <b>'
  expect(await write(text)).toMatchObject({ status: 201, body: { kind: 'staff_message', text } })
  await world.pass()
  expect(world.whapi.textsTo(MARIA)).toEqual([text])
  for (const wrong of [undefined, 7, ' \0 ', 'a'.repeat(4097)])
    expect(await write(wrong)).toMatchObject({ status: 400, body: { error: expect.stringContaining('text: ') } })

  await say(world, 'PARAR')
  await world.api('DELETE', `/contacts/${MARIA}`)
  expect((await write('Oi')).status).toBe(409)
  expect(await dump(world.database)).not.toContain(MARIA)
})
