import { expect } from 'vitest'
import { sampleOrder } from '../../src/services/yampi/samples.ts'
import { loadConfig } from '../../src/settings/load.ts'
import { writeSettings } from '../../src/settings/write.ts'
import { ADMIN_TOKEN, scenario } from '../support/world.ts'

const PHONE = '+5511900000001'
const FILE = 'name: Loja\nrate_per_minute: off\nquiet_hours: off\nmessages: {order_delivered: off}\n'

const read = async (world) => (await world.api('GET', '/settings')).body
const patch = (world, body, headers = {}) =>
  world.request('PATCH', '/api/stores/default/settings', body, { authorization: `Bearer ${ADMIN_TOKEN}`, ...headers })
const paidText = (text) => ({ messages: { order_paid: { text } } })

async function textOfPayment(world, number) {
  await world.event(
    'order.paid',
    sampleOrder({ phone: PHONE, number, name: 'Ana Lima', history: [['paid', world.now]] }),
  )
  await world.pass()
  return (await world.messages()).at(-1).text
}

scenario('an edit wins over the file at once, lasts through a restart, and null takes it back', async (world) => {
  world.start(FILE)
  expect(await read(world)).toMatchObject({
    settings: { name: 'Loja', marketing_per_week: 3 },
    overrides: {},
    version: 0,
  })
  const edit = { name: 'Nova', ...paidText('{{ store_name }}: pago, {{ first_name }}') }
  expect((await patch(world, edit)).body).toMatchObject({
    settings: { name: 'Nova', messages: { order_delivered: 'off', ...edit.messages } },
    overrides: edit,
    version: 1,
  })
  expect(await textOfPayment(world, '1')).toMatch(/^Nova: pago, Ana/)

  await world.restart(FILE)
  await patch(world, { name: null })
  expect(await textOfPayment(world, '2')).toMatch(/^Loja: pago, Ana/)
})

scenario('a wrong value or a stale version changes nothing', async (world) => {
  world.start(FILE)
  const first = await patch(world, { holdout: 10 }, { 'if-match': '0' })
  expect(first.headers.get('etag')).toBe('"1"')
  for (const tag of ['0', '"0"', '7', 'soon'])
    expect((await patch(world, { holdout: 20 }, { 'if-match': tag })).status).toBe(409)
  const wrong = await patch(world, { name: 'Outra', timezone: 'Brasilia' })
  expect([wrong.status, wrong.body.error]).toEqual([400, expect.stringContaining('timezone: expected a time zone')])
  expect((await patch(world, '{')).status).toBe(400)
  expect(await read(world)).toEqual(first.body)
  expect((await patch(world, { holdout: 20 }, { 'if-match': 'W/"1"' })).body.version).toBe(2)
})

scenario('edits that arrive together all hold, unless they claim the same version', async (world) => {
  world.start(FILE)
  const aliases = ['a', 'b', 'c', 'd', 'e']
  await Promise.all(aliases.map((alias) => patch(world, { statuses: { [alias]: 'off' } })))
  expect(Object.keys((await read(world)).overrides.statuses).sort()).toEqual(aliases)
  const answers = await Promise.all(aliases.map((name) => patch(world, { name }, { 'if-match': '5' })))
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409])
})

scenario('versions say who changed what and when, and one can be brought back', async (world) => {
  world.start(FILE)
  await patch(world, paidText('Primeiro'))
  await world.pass(60_000)
  await patch(world, { holdout: 5, ...paidText('Segundo') })
  await patch(world, { holdout: 5 })
  expect((await world.api('GET', '/settings/versions')).body.versions).toMatchObject([
    {
      version: 2,
      who: expect.any(String),
      at: new Date(world.now).toISOString(),
      changed: ['messages.order_paid', 'holdout'],
    },
    { version: 1, changed: ['messages.order_paid'] },
  ])
  const restore = (version) => world.api('POST', `/settings/versions/${version}/restore`)
  expect((await restore(1)).body).toMatchObject({
    version: 3,
    settings: { holdout: 0 },
    overrides: paidText('Primeiro'),
  })
  expect((await restore(0)).body.overrides).toEqual({})
  expect([(await restore(9)).status, (await restore('x')).status]).toEqual([404, 404])
})

scenario('the export is a file that gives the same settings, with no secret and no way to read one', async (world) => {
  world.start(FILE)
  const steps = [{ delay: '90m' }, { when: 'total_value >= 200', text: '*Oi*: use #VOLTE10\n\n"{{ first_name }}"' }]
  await patch(world, {
    name: 'null',
    quiet_hours: '21:30-07:00',
    answer_orders: true,
    messages: { cart_reminder: steps },
  })
  const exported = async () => (await world.api('GET', '/settings.yaml')).text
  const storeOf = (yaml) =>
    loadConfig({ YAMPI_WEBHOOK_SECRET: 'a', WHAPI_TOKEN: 'hunter2' }, yaml).stores.get('default')
  expect(writeSettings(storeOf(await exported()))).toEqual((await read(world)).settings)

  await patch(world, { name: '${WHAPI_TOKEN}' })
  expect(storeOf(await exported()).name).toBe('$ {WHAPI_TOKEN}')
  expect((await exported()) + JSON.stringify(await read(world))).not.toMatch(
    /whapi-token|relay-test-secret|alerts\.test/,
  )
})

scenario('dashboard_edits: false refuses edits, and leaves the file in charge', async (world) => {
  await patch(world.start(FILE), { name: 'Nova' })
  await world.restart(`${FILE}dashboard_edits: false`)
  expect((await patch(world, { name: 'Outra' })).status).toBe(403)
  expect((await world.api('POST', '/settings/versions/0/restore')).status).toBe(403)
  expect(await read(world)).toMatchObject({ settings: { name: 'Loja' }, version: 1 })
})

scenario('a text can be previewed and sent as a test without being saved', async (world) => {
  world.start(FILE)
  const { samples } = (await world.api('POST', '/texts/preview', { kind: 'order_created' })).body
  expect(samples.map(({ situation, code }) => [situation, code?.slice(0, 5)])).toEqual([
    ['pix', '00020'],
    ['boleto', '00090'],
    ['usual', undefined],
  ])

  const test = (text) => world.api('POST', '/texts/test', { kind: 'order_paid', text, phone: '(11) 90000-0001' })
  expect((await test('Oi, {{ nome }}')).body.error).toContain('did you mean first_name?')
  expect((await test('Oi, {{ first_name }}')).status).toBe(201)
  await world.pass()
  expect(await world.messages()).toMatchObject([
    { kind: 'test_message', status: 'sent', text: expect.stringMatching(/^Oi, Maria/) },
  ])
  await world.reply(PHONE, 'PARAR')
  expect((await test('Oi')).status).toBe(409)

  const { texts } = (await world.api('GET', '/texts')).body
  expect(texts.find(({ kind }) => kind === 'order_paid').steps[0].text).toContain('foi confirmado')
  expect(texts.filter(({ on }) => !on).map(({ kind }) => kind)).toContain('order_delivered')
})
