import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { defaultStore, load } from './settings.ts'

describe('defaults', () => {
  test('two variables are enough', () => {
    expect(load()).toMatchObject({
      adminToken: null,
      publicContactApi: false,
      port: 3000,
      databaseUrl: 'file:./data/relay.db',
    })
    expect(defaultStore()).toMatchObject({
      name: null,
      locale: 'pt-BR',
      timezone: 'America/Sao_Paulo',
      country: 'BR',
      ratePerMinute: 10,
      quietHours: { from: 22 * HOUR, to: 8 * HOUR },
      requireOptIn: null,
      marketingPerWeek: 3,
      retention: 90 * DAY,
      reviewUrl: null,
      yampiSecrets: ['yampi-secret'],
      yampiKeys: null,
      whapi: { baseUrl: 'https://gate.whapi.cloud', token: 'whapi-token' },
    })
  })

  test('an empty variable or key is one that is not set', () => {
    expect(load('locale:\nmessages:\nstores:', { PORT: ' ', ADMIN_TOKEN: '' })).toEqual(load())
  })

  test("the shipped relay.yaml's values are the defaults, and its examples are valid", () => {
    const shipped = readFileSync('relay.yaml', 'utf8')
    const [values, examples] = shipped.replace(/^# (?=[a-z_]+:| )/gm, '').split('# Examples')
    expect(load(shipped)).toEqual(load())
    expect({ ...load(values), written: null }).toEqual({ ...load('require_opt_in: none'), written: null })
    const { stores } = load(`#${examples}`, { LOJA_A_SECRET: 'a', LOJA_A_TOKEN: 'b' })
    expect([...stores.keys()]).toEqual(['default', 'loja-a'])
  })

  test("the inbound hook's secret is derived one-way from the token, unless it is given", () => {
    const { whapiSecret } = defaultStore()
    expect(whapiSecret).toMatch(/^[0-9a-f]{40}$/)
    expect(defaultStore('', { YAMPI_WEBHOOK_SECRET: 'new' }).whapiSecret).toBe(whapiSecret)
    expect(defaultStore('', { WHAPI_TOKEN: 'new' }).whapiSecret).not.toBe(whapiSecret)
    expect(defaultStore('', { WHAPI_WEBHOOK_SECRET: 'own' }).whapiSecret).toBe('own')
  })
})

describe('values', () => {
  test.each([
    ['rate_per_minute: off', { ratePerMinute: null }],
    ['rate_per_minute: "0.5"', { ratePerMinute: 0.5 }],
    ['quiet_hours: OFF', { quietHours: null }],
    ['quiet_hours: 21:30 – 7:00', { quietHours: { from: 21.5 * HOUR, to: 7 * HOUR } }],
    ['Locale: PT-br\ncountry: no', { locale: 'pt-BR', country: 'NO' }],
    ['timezone: america/manaus', { timezone: 'America/Manaus' }],
    ['name: 007', { name: '007' }],
    ['name: "Loja #1" # a comment', { name: 'Loja #1' }],
    ['name: Loja #a comment', { name: 'Loja' }],
    ['marketing_per_week: 0\nretention: 36h', { marketingPerWeek: 0, retention: 36 * HOUR }],
    [
      'statuses: {Saiu: order_shipped, paid: false}',
      {
        statuses: new Map([
          ['saiu', 'order_shipped'],
          ['paid', 'off'],
        ]),
      },
    ],
    [
      'messages: {upsell: off, order_paid: {expires: 10m}}',
      { messages: { upsell: [], order_paid: [{ expires: 10 * MINUTE }] } },
    ],
    [
      'messages: {cart_reminder: [{delay: 0}, {delay: 1d}]}',
      { messages: { cart_reminder: [{ delay: 0 }, { delay: DAY }] } },
    ],
  ])('%j', (yaml, expected) => expect(defaultStore(yaml)).toMatchObject(expected))

  test('a price in a template is not taken for a variable of the environment', () => {
    const [{ text }] = defaultStore('messages: {order_paid: {text: "R${{ total }}"}}').messages.order_paid
    expect(text({ total: '10' })).toBe('R$10')
  })

  test('several webhook keys are taken during a rotation', () => {
    expect(defaultStore('', { YAMPI_WEBHOOK_SECRET: 'old, new,' }).yampiSecrets).toEqual(['old', 'new'])
  })

  test('RELAY_CONFIG_YAML wins over the file, unless it is blank', () => {
    expect(defaultStore('name: File\nlocale: en', { RELAY_CONFIG_YAML: '{name: Variable}' })).toMatchObject({
      name: 'Variable',
      locale: 'pt-BR',
    })
    expect(defaultStore('name: File', { RELAY_CONFIG_YAML: '\n' }).name).toBe('File')
  })

  const PLAIN = 'name: Loja\nmessages:\n  cart_reminder:\n    - delay: 1h\n'
  test.each([
    ['a byte-order mark', `\ufeff${PLAIN}`],
    ['Windows line ends', PLAIN.replaceAll('\n', '\r\n')],
    ['old Mac line ends', PLAIN.replaceAll('\n', '\r')],
    ['no-break spaces', PLAIN.replaceAll(' ', '\u00a0')],
  ])('a file with %s reads the same', (_, yaml) => expect(load(yaml)).toEqual(load(PLAIN)))
})
