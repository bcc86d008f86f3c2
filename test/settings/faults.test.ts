import { expect, test } from 'vitest'
import { missingStoreError } from '../../src/settings/load.ts'
import { faultsOf } from './settings.ts'

test('with nothing set, it says what to set', () => {
  expect(missingStoreError().faults).toEqual([
    "YAMPI_WEBHOOK_SECRET: not set; set it to the key of the store's webhook in Yampi's panel",
    "WHAPI_TOKEN: not set; set it to the channel's token in Whapi's panel",
  ])
})

test('every fault is listed at once, with its key, its line and what was expected', () => {
  const yaml = `Timezone: Brasilia
mesages:
  order_paid: off
messages:
  order_payed: off
  cart_reminder:
    - delay: 1h
    - delay: 2 days
      txt: Oi
stores:
  a:
    locale: es
    whapi_token: t`
  expect(faultsOf(yaml, { PORT: 'http' }).toSorted()).toEqual([
    'PORT: expected a port number such as 3000, found "http"',
    'mesages (line 2): unknown key; did you mean messages?',
    'messages.cart_reminder.1.delay (line 8): expected a duration such as 30s, 10m, 2h or 3d, found "2 days"',
    'messages.cart_reminder.1.txt (line 9): unknown key; did you mean text?',
    'messages.order_payed (line 5): unknown key; did you mean order_paid?',
    'stores.a.locale (line 12): expected one of pt-BR, en, found "es"',
    "stores.a.yampi_webhook_secret: not set; set it to the key of the store's webhook in Yampi's panel",
    'timezone (line 1): expected a time zone such as America/Sao_Paulo, found "Brasilia"',
  ])
})

test.each([
  ['retention: 90', 'a duration above zero'],
  ['retention: 0d', 'a duration above zero'],
  ['retention: -1d', 'a duration above zero'],
  ['timezone: America/Sao Paulo', 'a time zone'],
  ['country: none', 'a two-letter country code'],
  ['rate_per_minute: 0', 'a number above zero, or off'],
  ['rate_per_minute: 1,5', 'a number above zero, or off'],
  ['quiet_hours: 22-8', 'such as 22:00-08:00'],
  ['quiet_hours: 08:00-08:00', 'two different times'],
  ['require_opt_in: true', 'one of none, marketing, all'],
  ['marketing_per_week: 1.5', 'a whole number'],
  ['review_url: loja.example', 'starts with https://'],
  ['public_contact_api: maybe', 'true or false'],
  ['statuses: {saiu: shipped}', 'order_shipped'],
  ['messages: {order_paid: Obrigado}', 'a block with text'],
  ['messages: {order_paid: [null]}', 'found nothing'],
  ['whapi_token: abc', 'in the environment, as WHAPI_TOKEN'],
  ['constructor: abc', 'unknown key'],
  ['name: A\nName: B', 'written twice'],
  ['name: Loja #1', 'put the text in quotes'],
  ['name: A\nname: B', 'line 2'],
  ['messages:\n\torder_paid: off', 'Indent with spaces'],
  ['```yaml\nname: A\n```', 'Remove the ``` lines'],
  ['- name: A', 'key: value'],
  ['stores: {default: {public_contact_api: true}}', 'belongs at the top level'],
  ['stores: {loja a: {yampi_webhook_secret: s, whapi_token: t}}', 'an id of letters, digits'],
])('%j is refused: %s', (yaml, words) => expect(faultsOf(yaml)[0]).toContain(words))

test('lists nested too deeply for the parser are refused in words', () => {
  expect(faultsOf(`messages:\n  ${'- '.repeat(15_000)}a\nname: A`)[0]).toMatch(/line 3: .*nested too deeply/)
})

test.each([
  ['"Oi, {{ frist_name }}"', 'unknown variable, frist_name; did you mean first_name?'],
  ['"Oi, {{ first_name"', 'not valid Liquid'],
  ['"{% if total %}Oi"', 'not valid Liquid'],
  ['"{{ total | reais }}"', 'not valid Liquid'],
  ['"{% include \'.env\' %}"', 'not valid Liquid'],
  ['Oi, {first_name}', 'write {{ first_name }} in place of {first_name}'],
  ['Pedido #{{ order_number }} pago', 'put the text in quotes'],
  ['{{ pix_code }}', 'in quotes if it starts with {{'],
  ['{{ first_name }}, oi', 'put in quotes'],
  ['Total: {{ total }}', 'put in quotes'],
  ['*Pago*', 'Put in quotes a text that starts with *'],
  ['off', "write off right after the kind's name"],
  ['""', 'the text of a message'],
])('the text %s is refused: %s', (text, words) => {
  expect(faultsOf(`messages:\n  order_paid:\n    text: ${text}`)[0]).toContain(words)
})

test.each([
  ['ADMIN_TOKEN', 'hunter2', '16 characters or more'],
  ['WHAPI_TOKEN', 'hunter2…', 'plain ASCII'],
  ['DATABASE_URL', 'mysql://me:hunter2@db', 'file:PATH or postgres://'],
  ['ALERT_WEBHOOK_URL', 'hooks.example/hunter2', 'https://'],
  ['WHAPI_BASE_URL', 'me:hunter2@proxy.example', 'https://'],
  ['YAMPI_USER_TOKEN', 'hunter2', 'the Yampi API needs the alias'],
])('a wrong %s is refused, and not quoted', (name, value, words) => {
  const faults = faultsOf('', { [name]: value }).join()
  expect(faults).toContain(words)
  expect(faults).not.toContain('hunter2')
})

test('a .env given as the settings file is not quoted', () => {
  expect(faultsOf('WHAPI_TOKEN=hunter2')).toEqual([
    'the settings file: expected settings written as key: value, found a text',
  ])
})
