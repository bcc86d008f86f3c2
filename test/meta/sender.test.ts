import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { DAY, HOUR } from '../../src/domain/time/duration.ts'
import { metaError } from '../../src/services/meta/simulator/answers.ts'
import { ORDER, PHONE, PIX, Rig, WITH_PIX } from './rig.ts'

const fixture = (name) => JSON.parse(readFileSync(`test/fixtures/meta/${name}.json`, 'utf8'))
const read = (name) => new Rig().sender.hook.read(fixture(name))
const MARIA = { phone: PHONE, chatId: '553180000302@s.whatsapp.net', lid: 'BR.10000000000000000302' }

async function answeredWith(answer) {
  const rig = new Rig()
  rig.meta.interfere = () => answer
  return rig.send('opt_in_confirmation')
}

test.each([
  ['throttled', [4, 80007, 130429]],
  ['unreachable', [131000, 131016, 131057, 133004]],
  ['channel_down', [0, 3, 10, 33, 190, 200, 299, 368, 130497, 131005, 131031, 131045, 133010]],
  ['quota_spent', [131042, 131048, 131064]],
  ['put_off', [131056]],
  ['awaits_review', [131063, 132000, 132001, 132007, 132012, 132015, 132016, 134011]],
  ['rejected', [100, 130403, 130472, 131008, 131021, 131026, 131047, 131049, 131050, 132005, 132018, 135000, 987654]],
  ['unknown', [1, 2]],
])('a send is %s for the codes %j', async (outcome, codes) => {
  for (const code of codes)
    expect(await answeredWith(metaError(code))).toMatchObject({
      outcome,
      detail: expect.stringContaining(`error ${code}`),
    })
})

test.each([
  [200, fixture('send-200'), { outcome: 'accepted', id: fixture('send-200').messages[0].id }],
  [200, fixture('send-200-held'), { outcome: 'accepted' }],
  [400, fixture('send-400-130429'), { outcome: 'throttled' }],
  [400, fixture('send-400-132018'), { outcome: 'rejected' }],
  [401, fixture('send-401-190'), { outcome: 'channel_down', detail: 'error 190: The token is no longer valid' }],
  [404, fixture('send-404-132001'), { outcome: 'awaits_review' }],
  [200, '<html>', { outcome: 'unknown' }],
  [502, '<html>', { outcome: 'unknown' }],
  [403, '<html>', { outcome: 'unreachable' }],
  [429, '', { outcome: 'throttled' }],
])('an answer of %i (case %#) is read', async (status, body, result) => {
  expect(await answeredWith({ status, body })).toMatchObject(result)
})

test('a text and a payment button are sent as Meta documents them', async () => {
  const rig = new Rig()
  const sent = () => JSON.parse(rig.calls.at(-1).body)
  const text = fixture('send-text-request')
  await rig.send('opt_out_confirmation', {}, { text: text.text.body })
  expect(sent()).toEqual({ ...text, biz_opaque_callback_data: 'relay:default:41' })

  const button = fixture('send-pix-request').template.components[1]
  const { code } = button.parameters[0].action.payment_request.payment_setting.pix_dynamic_code
  await rig.send('order_created', WITH_PIX, { code: { method: 'pix', value: code } })
  expect(sent().template.components[1]).toEqual(button)
  expect(JSON.parse(rig.calls.at(-2).body).components[2]).toEqual(fixture('template-create-pix-request').components[1])
})

test("staff's words go as they are within 24 h of the buyer's, and are refused after", async () => {
  const rig = new Rig()
  rig.meta.reply(PHONE, 'oi')
  const words = { text: 'Olá {{ name }}\n\nJá verifico.', heardAt: rig.now }
  rig.now += 23 * HOUR
  await rig.send('staff_message', {}, words)
  rig.now += HOUR
  expect(await rig.send('staff_message', {}, words)).toEqual({
    outcome: 'rejected',
    detail: expect.stringContaining('24 h'),
  })
  expect(rig.meta.textsTo(PHONE)).toEqual([words.text])
  expect(rig.meta.templates.all).toEqual([])
})

test('a test reaches a phone that never wrote, and shows its own text once that phone answers', async () => {
  const rig = new Rig()
  const result = await rig.send('test_message', {}, { text: 'Meu texto novo' })
  expect(result.text).toMatch(/^\*Empório do Café\*\nEsta é a mensagem de teste/)
  rig.meta.reply(PHONE, 'ok')
  await rig.send('test_message', {}, { text: 'Meu texto novo', heardAt: rig.now })
  expect(rig.meta.textsTo(PHONE)).toEqual([result.text, 'Meu texto novo'])
})

test('a message that cannot fit is refused alone, with no call', async () => {
  const rig = new Rig()
  const result = await rig.send('cart_reminder', { ...ORDER, checkout_url: `https://loja.example/${'a'.repeat(1100)}` })
  expect(result).toEqual({ outcome: 'rejected', detail: expect.stringContaining('1024') })
  expect(rig.meta.accepted).toEqual([])
})

test('a code that is asked for goes alone', async () => {
  const rig = new Rig()
  rig.meta.reply(PHONE, 'pix')
  await rig.send('pix_code', WITH_PIX, { heardAt: rig.now - DAY / 2 })
  expect(rig.meta.textsTo(PHONE)).toEqual([PIX])
})

test.each([
  ['in-text-stop-12digit', { from: MARIA, text: 'Parar', at: 1797850111000, quotedId: null }],
  ['in-text-stop-no-phone', { from: { phone: null, chatId: null, lid: MARIA.lid }, text: 'PARAR' }],
  ['in-button-stop', { from: MARIA, text: 'Parar avisos', quotedId: expect.stringMatching(/^wamid/) }],
  ['in-interactive-reply', { text: 'Falar com a loja', asks: undefined }],
  ['event-preferences-stop', { from: MARIA, asks: 'stop_marketing', at: 1797850200000 }],
])('%s is one reply', (name, reply) => {
  expect(read(name).replies).toMatchObject([reply])
})

test("a picture's caption and an edit are read, and a voice note is known", () => {
  const body = fixture('in-text-stop-12digit')
  const { value } = body.entry[0].changes[0]
  const edit = { original_message_id: 'wamid.1', message: { type: 'text', text: { body: 'sair' } } }
  const contents = [
    { type: 'image', image: { caption: 'parem' } },
    { type: 'edit', edit },
    { type: 'audio' },
    { type: 'system' },
  ]
  value.messages = contents.map((content) => ({ id: 'wamid.2', from: '553180000302', ...content }))
  expect(new Rig().sender.hook.read(body).replies).toMatchObject([
    { text: 'parem', media: 'picture' },
    { text: 'sair', id: 'wamid.1' },
    { text: '', media: 'voice' },
  ])
})

test("staff's echo is no reply, and news of a template asks for a reading", () => {
  expect(read('in-echo')).toMatchObject({ replies: [], echoes: [{ to: MARIA, byPerson: true }], needsUpkeep: false })
  expect(read('event-template-rejected').needsUpkeep).toBe(true)
  expect(read('event-template-category-warning').needsUpkeep).toBe(true)
})

test("every status of a batch is read, and another program's data is no id of ours", () => {
  const { receipts } = read('status-batch-out-of-order')
  expect(receipts.map(({ status }) => status)).toEqual(['read', 'delivered', 'delivered', 'read'])
  expect(receipts[0]).toMatchObject({ lid: MARIA.lid, messageId: undefined })
  expect(read('status-failed-131026').receipts[0].failure).toMatchObject({
    outcome: 'rejected',
    means: 'not_on_whatsapp',
  })
  expect(read('status-failed-131042').receipts[0].failure).toMatchObject({ outcome: 'quota_spent' })
})

test("another number's updates are passed over", () => {
  const body = fixture('in-text-stop-12digit')
  body.entry[0].changes[0].value.metadata.phone_number_id = '200000000000009'
  expect(new Rig().sender.hook.read(body).replies).toEqual([])
})

test("the number's state and tier are read", async () => {
  const { sender, meta } = new Rig()
  expect(await sender.reach()).toEqual({ locked: false, buyersADay: 250 })
  meta.number = { status: 'RESTRICTED', tier: 'TIER_10K', canSend: 'LIMITED' }
  expect(await sender.reach()).toEqual({ locked: true, buyersADay: 10_000 })
  meta.number = { status: 'CONNECTED', tier: 'TIER_UNLIMITED', canSend: 'BLOCKED' }
  expect(await sender.reach()).toEqual({ locked: false, buyersADay: null })
  expect(await sender.health()).toEqual({ state: 'down', word: 'BLOCKED' })
  meta.interfere = () => ({ status: 200, body: fixture('phone-200') })
  expect(await sender.health()).toEqual({ state: 'up', word: 'CONNECTED' })
})
