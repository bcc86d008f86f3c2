import { expect } from 'vitest'
import { clearFacts, orderKey } from '../../src/database/purchases.ts'
import { SAMPLE_PIX_CODE } from '../../src/domain/texts/preview.ts'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { BOTH, item, LID, orderAt, post, QUIET, say, shipped, typedByStaff, waiting } from '../conversation/talk.ts'
import { metaScenario } from '../meta/world.ts'
import { MARIA, newOrder, phoneOf } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const [WHERE, PIX] = ['cadê meu pedido?', 'manda o pix de novo']
const BUY_AGAIN = 'https://loja.example/r/MUG:1'
const MUG = { quantity: 1, sku: { data: { title: 'Caneca', purchase_url: 'https://loja.example/r/MUG' } } }

const moveWithLink = (world, order, alias, more = {}) =>
  world.event('order.status.updated', { ...order.change(alias), items: { data: [MUG] }, ...more })

scenario('a buyer hears of their own order, whatever number they type', async (world) => {
  world.start(`${BOTH}require_opt_in: marketing`)
  const other = await shipped(world, { phone: phoneOf(2), trackingCode: 'OTHER1BR' })
  const order = newOrder(world, { trackingCode: 'XX1BR' })
  await moveWithLink(world, order, 'on_carriage', { date_delivery: '2026-03-14' })
  expect(await say(world, `cadê meu pedido ${other.number}?`)).toEqual([
    `*Loja Azul*
Oi, Maria! Veja como está seu pedido ${order.number}.

Situação: Em transporte
Previsão de entrega: 14/03/2026
Código de rastreio: XX1BR
Acompanhe a entrega: https://rastreio.example/XX1BR

Para não receber mais avisos, responda PARAR.`,
  ])
  expect(await waiting(world)).toEqual([])

  await world.pass(5 * DAY)
  expect((await say(world, WHERE))[0]).not.toContain('Previsão')
  await world.reply(phoneOf(3), `cadê meu pedido ${order.number}?`)
  expect(await world.fates(`phone=${phoneOf(3)}`)).toEqual([])
})

scenario('each open order is told, each code behind its own text, and all count as one answer', async (world) => {
  world.start(`${BOTH}messages:\n  payment_reminder: off`)
  await orderAt(world, 'delivered')
  const sent = await shipped(world)
  const boleto = await orderAt(world, 'waiting_payment', { payment: 'boleto' })
  const pix = await orderAt(world, 'waiting_payment')
  const payable = [
    expect.stringContaining(`${pix.number} está esperando o Pix`),
    SAMPLE_PIX_CODE,
    expect.stringContaining(`${boleto.number} está esperando o pagamento do boleto`),
    expect.stringMatching(/^00090[\d. ]+$/),
  ]
  expect(await say(world, WHERE)).toEqual([...payable, expect.stringContaining(sent.number)])
  expect(await say(world, PIX)).toEqual(payable)
})

scenario('a Pix that runs out while its answer waits gets the link to buy again', async (world) => {
  world.start(BOTH)
  await moveWithLink(world, newOrder(world), 'waiting_payment')
  await world.pass(29 * MINUTE)
  await world.api('POST', '/pause')
  await say(world, PIX)
  expect(await waiting(world)).toEqual([PIX])
  await world.pass(2 * MINUTE)
  const before = world.whapi.textsTo(MARIA).length
  await world.api('POST', '/resume')
  await world.pass()
  expect(world.whapi.textsTo(MARIA).slice(before)).toEqual([expect.stringContaining(`Compre de novo: ${BUY_AGAIN}`)])
  expect(await waiting(world)).toEqual([])
})

scenario('a Pix that has run out, with no link to give, is not called awaited', async (world) => {
  world.start(BOTH)
  await orderAt(world, 'waiting_payment')
  await world.pass(31 * MINUTE)
  expect(await say(world, PIX)).toEqual([expect.stringContaining('Situação: Prazo de pagamento encerrado\n\nPara')])
})

for (const payment of ['pix', 'boleto'])
  scenario(`a paid ${payment} order offers neither its code nor to buy again`, async (world) => {
    world.start(BOTH)
    const order = newOrder(world, { payment })
    for (const alias of ['waiting_payment', 'paid']) await moveWithLink(world, order, alias)
    expect(await say(world, PIX)).toEqual([expect.stringContaining('.\n\nSituação: Pagamento aprovado\n\nPara')])
  })

const SILENCES = {
  'answers are off': (world) => world.restart(`${QUIET}keep_replies: true`),
  'the order is over 60 days old': (world) => world.pass(61 * DAY),
  'the buyer has opted out': (world) => say(world, 'PARAR'),
  'the phone may not be the buyer’s': (world) => say(world, 'número errado'),
  'the order was cancelled after its payment': (_, order) => order.move('cancelled'),
  'the order has moved to another phone': (_, order) => order.move('delivered', { phone: phoneOf(2) }),
  'one open order has no facts': async (world, { number }) => {
    await shipped(world)
    await world.store.write((tx) => clearFacts(tx, { key: orderKey(number) }))
  },
  'there are six open orders': async (world) => {
    for (let more = 0; more < 5; more++) await shipped(world)
  },
}
for (const [name, arrange] of Object.entries(SILENCES))
  scenario(`there is no answer when ${name}`, async (world) => {
    world.start(BOTH)
    await arrange(world, await shipped(world))
    expect(await say(world, WHERE)).toEqual([])
    expect(await world.fates('kind=order_answer')).toEqual([])
  })

scenario('what needs a person waits for one, even after a question is answered', async (world) => {
  world.start(BOTH)
  await shipped(world)
  const hard = ['cadê meu pedido? que absurdo', 'quando chega? quero mudar o endereço']
  for (const text of hard) expect(await say(world, text)).toEqual([])
  expect(await say(world, WHERE)).toHaveLength(1)
  expect((await waiting(world)).sort()).toEqual(hard)
})

scenario('the same question waits 10 minutes, and a day has three answers', async (world) => {
  world.start(BOTH)
  await shipped(world)
  const counts = []
  for (const wait of [0, 9 * MINUTE, 2 * MINUTE, HOUR, HOUR, DAY]) {
    await world.pass(wait)
    counts.push((await say(world, WHERE)).length)
  }
  expect(counts).toEqual([1, 0, 1, 1, 0, 1])
})

scenario('a reply is answered once at most, and an old one not at all', async (world) => {
  world.start(`${QUIET}answer_orders: true`)
  await shipped(world)
  expect(await say(world, WHERE, { at: world.now - 2 * HOUR })).toEqual([])
  const [asked, repeated] = [item(world, WHERE), item(world, WHERE)]
  expect(await post(world, asked, asked)).toHaveLength(1)
  expect(await post(world, repeated)).toEqual([])
  await world.pass(20 * MINUTE)
  await world.restart(`${QUIET}answer_orders: true`)
  expect(await post(world, asked)).toEqual([])
  expect(await post(world, repeated)).toEqual([])
  const action = { target: asked.id, type: 'edit', edited_content: { body: 'quando chega?' } }
  expect(await say(world, '', { type: 'action', text: undefined, action })).toEqual([])
})

for (const from of [MARIA, LID])
  for (const texts of [[WHERE, 'PARAR'], ['PARAR', WHERE], [`${WHERE} PARAR`]])
    scenario(`a STOP from ${from} outranks the question in ${texts.join(' + ')}`, async (world) => {
      world.start(BOTH)
      world.whapi.lids.set(LID, MARIA)
      await shipped(world)
      const answers = await post(world, ...texts.map((text) => item(world, text, { from })))
      expect(answers).toEqual([expect.stringContaining('não vai mais receber')])
    })

scenario('a question from a LID is answered once its phone is found', async (world) => {
  world.start(BOTH)
  await shipped(world)
  expect(await say(world, WHERE, { from: LID })).toEqual([])
  world.whapi.lids.set(LID, MARIA)
  expect(await say(world, WHERE, { from: LID })).toHaveLength(1)
})

const WAYS_TO_WRITE = {
  'the API': (world) => world.api('POST', `/contacts/${MARIA}/messages`, { text: 'Já vejo' }),
  WhatsApp: (world) => post(world, typedByStaff(world)),
}
for (const [way, write] of Object.entries(WAYS_TO_WRITE))
  scenario(`a person who writes through ${way} has the chat for 12 hours`, async (world) => {
    world.start(BOTH)
    await shipped(world)
    await world.api('POST', '/pause')
    await say(world, WHERE)
    await write(world)
    await world.api('POST', '/resume')
    expect([await world.fates('kind=order_answer'), await waiting(world)]).toEqual([['order_answer cancelled'], []])
    await world.pass(12 * HOUR - MINUTE)
    expect(await say(world, WHERE)).toEqual([])
    await world.pass(2 * MINUTE)
    expect(await say(world, WHERE)).toHaveLength(1)
  })

scenario('a person in the same batch silences the answer, and the relay’s own echo does not', async (world) => {
  world.start(BOTH)
  await shipped(world)
  expect(await post(world, typedByStaff(world, { source: 'api' }), item(world, PIX))).toHaveLength(1)
  expect(await post(world, item(world, WHERE), typedByStaff(world))).toEqual([])
})

metaScenario('through Meta, the answer, its code and staff’s words go as free text', async (world, meta) => {
  await meta.start('rate_per_minute: off\nanswer_orders: true\nkeep_replies: true\nopt_in_keyword: QUERO')
  await newOrder(world).move('waiting_payment')
  await meta.pass()
  await meta.post(meta.reply(MARIA, PIX, { hidesPhone: true }))
  await meta.pass()
  await meta.post(meta.reply(MARIA, 'tem na cor verde?'))
  expect(await waiting(world)).toEqual(['tem na cor verde?'])
  await world.api('POST', `/contacts/${MARIA}/messages`, { text: 'Tem sim' })
  await meta.post(meta.reply(phoneOf(2), 'quero'))
  await meta.pass()
  expect(meta.textsTo(MARIA).slice(1)).toEqual([expect.stringContaining('esperando o Pix'), SAMPLE_PIX_CODE, 'Tem sim'])
  expect(meta.textsTo(phoneOf(2))).toEqual([expect.stringContaining('Combinado')])
})
