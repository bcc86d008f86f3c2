import { expect, test } from 'vitest'
import { loadConfig } from '../../src/settings/load.ts'
import { hookPath, storeOfHook } from '../../src/settings/settings.ts'
import { faultsFrom, faultsOf, load } from './settings.ts'

const store = (id, more = '') => `\n  ${id}: {yampi_webhook_secret: secret-${id}, whapi_token: token-${id}, ${more}}`
const ADMIN_TOKEN = 'sixteen-characters'

test('a store inherits the top level, key by key and kind by kind', () => {
  const { stores } = load(`
name: Grupo
locale: en
rate_per_minute: off
review_url: https://grupo.example
statuses: {a: off, b: off}
messages: {upsell: off, order_paid: off}
stores:${store('a', 'rate_per_minute: 5, review_url: null, statuses: {b: order_paid}, messages: {order_paid: {}}')}${store('b')}`)
  expect(stores.get('a')).toMatchObject({
    name: 'Grupo',
    locale: 'en',
    ratePerMinute: 5,
    reviewUrl: null,
    statuses: new Map(Object.entries({ a: 'off', b: 'order_paid' })),
    messages: { upsell: [], order_paid: [{}] },
  })
  expect(stores.get('b')).toMatchObject({ ratePerMinute: null, messages: { order_paid: [] } })
})

test("a store gets the services' addresses and the alert URL, and none of another's secrets", () => {
  const { stores } = load(`stores:${store('a')}`, {
    ADMIN_TOKEN,
    WHAPI_WEBHOOK_SECRET: 'inbound',
    YAMPI_ALIAS: 'alias',
    YAMPI_USER_TOKEN: 'user',
    YAMPI_USER_SECRET_KEY: 'key',
    WHAPI_BASE_URL: 'http://whapi.test/',
    ALERT_WEBHOOK_URL: 'http://alerts.test',
  })
  expect(stores.get('default').yampiKeys).toMatchObject({ alias: 'alias', baseUrl: 'https://api.dooki.com.br/v2' })
  expect(stores.get('a').whapiSecret).not.toBe('inbound')
  expect(stores.get('a')).toMatchObject({
    yampiSecrets: ['secret-a'],
    yampiKeys: null,
    adminToken: null,
    whapi: { baseUrl: 'http://whapi.test', token: 'token-a' },
    alertUrl: 'http://alerts.test',
  })
})

test('a store without secrets of its own is refused', () => {
  expect(faultsOf('stores:\n  a:')).toEqual([
    expect.stringContaining('stores.a.yampi_webhook_secret: not set'),
    expect.stringContaining('stores.a.whapi_token: not set'),
  ])
})

test('the default store exists only with its variables, and can have keys of its own', () => {
  expect([...loadConfig({}, `stores:${store('a')}`).stores.keys()]).toEqual(['a'])
  const { stores } = load(`stores:\n  default: {name: Principal}${store('a')}`)
  expect([...stores.values()].map(({ name }) => name)).toEqual(['Principal', null])
})

test('${NAME} reads the environment, as text and only once', () => {
  const yaml = 'name: Loja ${CITY}\nstores:\n  a:\n    yampi_webhook_secret: ${OLD},${NEW}\n    whapi_token: ${TOKEN}'
  expect(load(yaml, { CITY: 'Natal', OLD: '0123', NEW: 'a: #b', TOKEN: '${CITY}\n' }).stores.get('a')).toMatchObject({
    name: 'Loja Natal',
    yampiSecrets: ['0123', 'a: #b'],
    whapi: { token: '${CITY}' },
  })
})

test('a variable that is not set is named, once', () => {
  expect(faultsOf(`stores:${store('a', 'admin_token: "${A}"')}`)).toEqual([
    'stores.a.admin_token (line 2): the environment variable A is not set',
  ])
})

test.each(['$TOKEN', '${TOKEN:-x}', '${ TOKEN }', '${TOKEN', '${{ secrets.TOKEN }}'])(
  '%s is not taken for the secret itself',
  (written) => {
    const faults = faultsOf(`stores:\n  a:\n    yampi_webhook_secret: s\n    whapi_token: ${written}`, { TOKEN: 't' })
    expect(faults).toEqual(['stores.a.whapi_token (line 4): write an environment variable as ${NAME}'])
  },
)

test('a secret that a command can do without may be missing, and is then empty', () => {
  const yaml = 'stores:\n  a:\n    yampi_webhook_secret: ${SOON}\n    whapi_token: t'
  expect(loadConfig({}, yaml, ['yampi_webhook_secret']).stores.get('a').yampiSecrets).toEqual([])
  expect(faultsFrom(() => loadConfig({}, yaml))).toHaveLength(1)
})

test.each([
  ['whapi_token', '\n  a: {yampi_webhook_secret: s, whapi_token: " whapi-token"}', 'stores.a', 'WHAPI_TOKEN'],
  [
    'whapi_token',
    `${store('a')}\n  b: {yampi_webhook_secret: s, whapi_token: token-a}`,
    'stores.b',
    'stores.a.whapi_token',
  ],
  ['admin_token', store('a', `admin_token: ${ADMIN_TOKEN}`), 'stores.a', 'ADMIN_TOKEN'],
])('a shared %s is refused, and not quoted', (key, stores, second, first) => {
  const faults = faultsOf(`stores:${stores}`, { ADMIN_TOKEN })
  expect(faults).toEqual([expect.stringContaining(`${second}.${key}: the same as ${first};`)])
  expect(faults[0]).not.toMatch(/whapi-token|token-a|sixteen/)
})

test("a hook's address tells its store", () => {
  for (const id of ['default', 'loja-a']) {
    expect(storeOfHook('yampi', `https://relay.example/under${hookPath('yampi', id)}/?a=b`)).toBe(id)
  }
  expect(storeOfHook('yampi', 'https://relay.example/webhook/yampi-orders')).toBeNull()
  expect(storeOfHook('yampi', 'not an address')).toBeNull()
})
