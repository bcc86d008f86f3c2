import { expect, test } from 'vitest'
import { compileTemplate } from '../../src/domain/texts/template.ts'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { metaError } from '../../src/services/meta/simulator/answers.ts'
import { ORDER, PHONE, PIX, Rig, WITH_PIX } from './rig.ts'

const paid = (text) => ({ messages: { order_paid: { text } } })
const pix = { code: { method: 'pix', value: PIX } }
const isSend = ({ url }) => url.pathname.endsWith('/messages')
const statuses = (rig) => new Set(rig.meta.templates.all.map(({ status }) => status))

test.each([
  ['pt-BR', true],
  ['pt-BR', false],
  ['en', true],
  ['en', false],
])('the defaults in %s are all approved at the start, with room to spare (buttons: %s)', async (locale, buttons) => {
  const rig = new Rig({ locale, review_url: 'https://loja.example/avaliar' })
  if (!buttons) rig.meta.templates.paymentLabels = []
  expect(await rig.settle()).toEqual({ wait: HOUR, trouble: null })
  expect(statuses(rig)).toEqual(new Set(['APPROVED']))
  expect(rig.meta.templates.all.length).toBeLessThan(70)
  const selling = rig.meta.templates.all.filter(({ category }) => category === 'MARKETING')
  expect(new Set(selling.map(({ name }) => name.split('_')[1]))).toEqual(new Set(['cart', 'review']))
})

test("a round of upkeep leaves room for the sends among a Worker's 50 calls, even in a crowded account", async () => {
  const rig = new Rig()
  rig.meta.templates.paymentLabels = []
  for (let n = 0; n < 190; n++) rig.meta.templates.all.push({ name: `other_${n}`, status: 'APPROVED', createdAt: 0 })
  for (let round = 0; round < 15; round++) {
    rig.calls = []
    await rig.sender.upkeep([])
    expect(rig.calls.length).toBeLessThanOrEqual(30)
  }
  expect(await rig.settle()).toEqual({ wait: HOUR, trouble: null })
})

test('a relay that lost its memory finds its templates, and submits none again', async () => {
  const rig = new Rig()
  await rig.settle()
  const count = rig.meta.templates.all.length
  rig.saved = undefined
  rig.now += 3 * DAY
  await rig.start().settle()
  expect(await rig.send('order_paid')).toMatchObject({ outcome: 'accepted' })
  expect(rig.meta.templates.all).toHaveLength(count)
})

test('a message waits for the review, which is read every 30 s', async () => {
  const rig = new Rig()
  rig.meta.templates.reviewTime = 10 * MINUTE
  expect(await rig.settle()).toEqual({ wait: 30 * SECOND, trouble: null })
  expect(await rig.send('order_paid')).toEqual({
    outcome: 'awaits_review',
    detail: expect.stringMatching(/^Meta is reviewing the template relay_order_paid_/),
  })
  rig.now += 10 * MINUTE
  expect(await rig.send('order_paid')).toMatchObject({ outcome: 'accepted' })
  expect(await rig.settle()).toEqual({ wait: HOUR, trouble: null })
})

test('the last approved wording goes until the new one is approved, through a rejected one', async () => {
  const rig = new Rig(paid('Primeiro texto do pedido {{ order_number }}, obrigado.'))
  await rig.settle()
  rig.meta.templates.reviewTime = HOUR
  rig.meta.templates.verdict = ({ body }) =>
    body.includes('Segundo') ? { status: 'REJECTED', rejected_reason: 'SCAM' } : {}
  const first = { outcome: 'accepted', text: 'Primeiro texto do pedido 7788, obrigado.' }

  rig.start(paid('Segundo texto, {{ first_name }}, muito obrigado.'))
  expect(await rig.send('order_paid')).toMatchObject(first)
  await rig.settle()
  rig.now += HOUR
  expect((await rig.settle()).trouble).toBe('order_paid: its template is REJECTED (SCAM)')
  expect(await rig.send('order_paid')).toMatchObject(first)

  expect((await rig.start(paid('{% for i in (1..2) %}Oi{% endfor %}')).settle()).trouble).toMatch(
    /order_paid: .*too free/,
  )
  expect(await rig.send('order_paid')).toMatchObject(first)

  await rig.start(paid('Terceiro texto, {{ first_name }}, muito obrigado.')).settle()
  rig.now += HOUR
  expect((await rig.settle()).trouble).toBeNull()
  await rig.send('order_paid')
  expect(rig.last.text).toBe('Terceiro texto, Helena, muito obrigado.')
  // A case that is new waits: the first wording is over.
  expect(JSON.parse(rig.saved).wordings['order_paid 0']).toHaveLength(1)
})

test('a rare case is submitted once, by the first of the messages that need it', async () => {
  const rig = new Rig()
  await rig.settle()
  const count = rig.meta.templates.all.length
  const results = await Promise.all([1, 2, 3].map(() => rig.send('order_paid', { ...ORDER, total: null })))
  expect(results.map(({ outcome }) => outcome)).toEqual(['accepted', 'accepted', 'accepted'])
  expect(rig.last.text).not.toContain('Valor')
  expect(rig.meta.templates.all).toHaveLength(count + 1)
})

test.each([[['Copy Pix code', 'Copy Boleto code']], [['Copiar código Pix', 'Copiar código do boleto']]])(
  'the Pix code and the boleto line go in a button labelled %j',
  async (labels) => {
    const rig = new Rig()
    rig.meta.templates.paymentLabels = labels
    await rig.send('order_created', WITH_PIX, pix)
    expect(rig.last.copies).toBe(PIX)
    expect(rig.last.text).not.toContain(PIX)
    const line = '00090.00000 00000.1'
    const boleto = { ...ORDER, payment_method: 'boleto', boleto_line: line }
    await rig.send('order_created', boleto, { code: { method: 'boleto', value: line } })
    expect(rig.last.copies).toBe('0009000000000001')
  },
)

test('an account without payment buttons gets the code in the body, until it gains them', async () => {
  const rig = new Rig()
  const { paymentLabels } = rig.meta.templates
  rig.meta.templates.paymentLabels = []
  expect((await rig.send('order_created', WITH_PIX, pix)).text).toContain(`\n${PIX}\n`)
  const [tap] = rig.sender.hook.read(JSON.parse(rig.meta.tap(rig.last).text)).replies
  expect(tap).toMatchObject({ asks: 'code', quotedId: rig.last.id, from: { phone: PHONE } })

  rig.meta.templates.paymentLabels = paymentLabels
  rig.now += DAY
  await rig.settle()
  await rig.send('order_created', WITH_PIX, pix)
  expect(rig.last.copies).toBe(PIX)
})

test.each([131009, 134011])('a code that the button does not take (%i) goes in the body', async (code) => {
  const rig = new Rig()
  rig.meta.interfere = (asked, proceed) =>
    isSend(asked) && JSON.stringify(asked.body).includes('payment_request') ? metaError(code) : proceed()
  const result = await rig.send('order_created', WITH_PIX, pix)
  if (result.outcome === 'awaits_review') await rig.send('order_created', WITH_PIX, pix)
  expect(rig.meta.textsTo(PHONE)).toEqual([expect.stringContaining(PIX)])
})

test('one text for Pix, boleto and card makes no two templates that Meta takes for copies', async () => {
  const rig = new Rig({ messages: { order_created: { text: 'Recebemos seu pedido {{ order_number }}, obrigado.' } } })
  await rig.settle()
  expect(rig.meta.templates.all.filter(({ body }) => body.startsWith('Recebemos'))).toHaveLength(3)
  expect(statuses(rig)).toEqual(new Set(['APPROVED']))
})

test('a paused template holds its own messages only, and a deleted one is made again', async () => {
  const rig = new Rig()
  await rig.settle()
  await rig.send('order_paid')
  const { template } = rig.last
  template.status = 'PAUSED'
  expect(await rig.send('order_paid')).toMatchObject({
    outcome: 'awaits_review',
    detail: expect.stringContaining('132015'),
  })
  expect((await rig.settle()).trouble).toContain('order_paid: its template is PAUSED')
  expect(await rig.send('order_delivered')).toMatchObject({ outcome: 'accepted' })

  rig.meta.templates.delete(template.name)
  rig.now += DAY
  expect(await rig.send('order_paid')).toMatchObject({ outcome: 'accepted' })
})

test("a year of campaigns stays under the account's limit, and only our unused templates are deleted", async () => {
  const rig = new Rig()
  rig.meta.templates.all.push({ name: 'made_by_hand', status: 'APPROVED', createdAt: 0 })
  rig.meta.templates.longestPage = 250
  await rig.settle()
  const before = rig.meta.templates.all.map(({ name }) => name)
  for (let campaign = 0; campaign < 110; campaign++) {
    rig.now += 3 * DAY
    const template = compileTemplate(`Oi, {{ first_name }}! A oferta ${campaign} chegou.`)
    expect((await rig.settle([{ kind: 'campaign', template }])).trouble).toBeNull()
  }
  const after = rig.meta.templates.all.map(({ name }) => name)
  expect(after.length).toBeLessThan(210)
  expect(after).toEqual(expect.arrayContaining(before))
})

test('many edits in an hour keep within the 100, and the rest follow', async () => {
  const rig = new Rig()
  await rig.settle()
  rig.start({ name: 'Outro Nome' })
  expect(await rig.settle()).toEqual({ wait: 30 * SECOND, trouble: null })
  expect(await rig.send('order_paid', { ...ORDER, total: null })).toMatchObject({ outcome: 'accepted' })
  rig.now += HOUR
  expect(await rig.settle()).toEqual({ wait: HOUR, trouble: null })
})

test('a token that cannot manage templates is named, and asked again slowly', async () => {
  const rig = new Rig()
  rig.meta.interfere = () => metaError(200, 'No permission')
  expect(await rig.settle()).toEqual({ wait: 30 * SECOND, trouble: expect.stringContaining('No permission') })
  expect(await rig.send('order_paid')).toMatchObject({
    outcome: 'awaits_review',
    detail: expect.stringContaining('200'),
  })
  expect(rig.calls).toHaveLength(1)
})

test('a message whose template took a while to get is handed back, to be judged again', async () => {
  const rig = new Rig()
  rig.meta.interfere = (_, proceed) => {
    rig.now += SECOND
    return proceed()
  }
  expect(await rig.send('order_paid')).toMatchObject({ outcome: 'put_off', until: rig.now })
  expect(rig.meta.accepted).toEqual([])
  expect(await rig.send('order_paid')).toMatchObject({ outcome: 'accepted' })
})
