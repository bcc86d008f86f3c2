import { describe, expect, test } from 'vitest'
import { describeFaults } from '../../src/settings/faults.ts'
import { loadConfig } from '../../src/settings/load.ts'
import { mergeOverrides } from '../../src/settings/overrides.ts'
import { fixedSecrets, mergeSecrets, settleStore } from '../../src/settings/saved.ts'
import { defaultStore, faultsFrom, faultsOf, load } from './settings.ts'

const META = { META_TOKEN: 't', META_PHONE_ID: '1', META_WABA_ID: '2', META_APP_ID: '3', META_APP_SECRET: 's' }

describe('stores and senders', () => {
  test('with no variable there is no store, and half a store is a fault', () => {
    expect(loadConfig({ ADMIN_TOKEN: 'a'.repeat(16) }, 'name: Loja').stores.size).toBe(0)
    expect(faultsFrom(() => loadConfig({ WHAPI_TOKEN: 't' }, ''))).toEqual([
      expect.stringMatching(/^YAMPI_WEBHOOK_SECRET/),
    ])
    expect(faultsFrom(() => loadConfig({ YAMPI_ALIAS: 'loja' }, ''))).toHaveLength(4)
  })

  test('no hook has a secret derived from an empty token', () => {
    expect(settleStore(load(), 'new')).toMatchObject({ whapiSecret: '', yampiSecrets: [], meta: null })
  })

  test("Meta's keys alone choose Meta, and with both `sender` chooses", () => {
    expect(defaultStore('', { ...META, WHAPI_TOKEN: '' })).toMatchObject({ sender: 'meta', whapiSecret: '' })
    expect(defaultStore('', META)).toMatchObject({
      sender: 'whapi',
      meta: { verifyToken: expect.stringMatching(/^\w{40}$/) },
    })
    expect(defaultStore('sender: meta', META).sender).toBe('meta')
    expect(load('name: A\nsender: meta').warnings).toMatchObject([{ problem: { code: 'sender_without_keys' } }])
  })

  test("Meta's keys come all together, and an app serves one store", () => {
    expect(faultsOf('', { ...META, META_APP_SECRET: '' })).toEqual([expect.stringMatching(/^META_APP_SECRET: not set/)])
    const keys = Object.entries(META).map(([name, value]) => `${name}: ${value}`)
    expect(faultsOf(`stores: {a: {yampi_webhook_secret: s, ${keys.join(', ')}}}`, META)).toEqual([
      'stores.a.meta_app_id: the same as META_APP_ID; give each its own, as an app has only one hook',
    ])
  })
})

describe('overrides', () => {
  const config = load('name: File\nstatuses: {a: off, b: off}\nmessages: {order_paid: off, cart_reminder: off}')
  const merged = (...patches) => patches.reduce((overrides, patch) => mergeOverrides(overrides, patch).value, {})

  test('beat the file, kind by kind and alias by alias, and take numbers and booleans', () => {
    const overrides = merged(
      { holdout: 12.5, answer_orders: true, quiet_hours: false, messages: { order_paid: { delay: '1h' } } },
      { statuses: { A: 'order_shipped' }, messages: { order_shipped: false } },
    )
    expect(settleStore(config, 'default', {}, overrides)).toMatchObject({
      name: 'File',
      holdout: 12.5,
      answerOrders: true,
      quietHours: null,
      statuses: new Map(Object.entries({ a: 'order_shipped', b: 'off' })),
      messages: { order_paid: [{ delay: 3_600_000 }], cart_reminder: [], order_shipped: [] },
    })
  })

  test('are removed by null', () => {
    const first = { name: 'A', messages: { order_paid: 'off', upsell: 'off' }, statuses: { a: 'off' } }
    expect(merged(first, { name: null, messages: { upsell: null }, statuses: { a: null } })).toEqual({
      messages: { order_paid: 'off' },
    })
  })

  test('never read the environment', () => {
    const overrides = merged({ name: '${WHAPI_TOKEN}', messages: { order_paid: { text: 'Oi ${WHAPI_TOKEN}' } } })
    const { name, messages } = settleStore(config, 'default', {}, overrides)
    expect([name, messages.order_paid[0].text({})]).toEqual(['${WHAPI_TOKEN}', 'Oi ${WHAPI_TOKEN}'])
  })

  const paid = (order_paid) => ({ messages: { order_paid } })
  const nested = Array.from({ length: 5000 }).reduce((inner) => [inner], [])
  test.each(
    [
      [{ whapi_token: 'x' }, 'whapi_token: a secret is not a setting'],
      [{ alert_webhook_url: null }, 'alert_webhook_url: a secret'],
      [{ whapi_base_url: 'http://127.0.0.1:1' }, 'only in the environment'],
      [{ dashboard_edits: true }, 'only in the settings file'],
      [{ holdout: 51 }, 'holdout: expected a percentage from 0 to 50, found 51'],
      [{ number_since: '2026-02-30' }, 'a day such as'],
      [{ opt_in_keyword: 'Parar' }, 'does not ask to stop'],
      [{ retention: '6m' }, '6 minutes'],
      [{ sender: 'meta' }, 'no keys for meta'],
      [{ name: 'a\0b' }, 'cannot be shown'],
      [{ name: '“Loja”' }, 'curly quotes'],
      [paid({ text: 'Oi, {nome}' }), 'messages.order_paid.text: write {{ first_name }}'],
      [paid([{}, { text: 'Oi\\nTchau' }]), 'messages.order_paid.1.text: \\n is not'],
      [paid({ text: 'a'.repeat(8001) }), 'the limit is 8000'],
      [paid({ text: '{% for a in (1..99) %}{% for b in (1..99) %}x{% endfor %}{% endfor %}' }), 'over 3000 steps'],
      [paid({ text: `{{ ${'a '.repeat(3001)}}}` }), 'over 3000 words'],
      [paid({ when: 'true %}yes{% endif %}{% if false' }), 'expected a condition'],
      [paid({ when: 'total_value => 200' }), 'expected a condition'],
      [paid({ when: 'valor > 200' }), 'unknown variable, valor'],
      [paid(Array(11).fill({})), 'the limit is 10'],
      [paid(nested), 'found a list'],
      [[], 'expected an object'],
    ].map(([patch, words]) => ({ patch, words })),
  )('are refused with: $words', ({ patch, words }) => {
    expect(describeFaults(mergeOverrides({}, patch, defaultStore()).faults)).toContain(words)
  })

  test('give way to the file when it closes editing, but for a store that is not in it', () => {
    const closed = load('name: File\ndashboard_edits: false')
    expect(['default', 'made'].map((id) => settleStore(closed, id, {}, { name: 'Edit' }).name)).toEqual([
      'File',
      'Edit',
    ])
  })
})

describe('saved secrets', () => {
  const config = load('', { ALERT_WEBHOOK_URL: 'https://alerts.example/all' })
  const merge = (id, given, isAdmin = false) => mergeSecrets(config, id, { whapi_token: 'old' }, given, { isAdmin })

  test("give way to the environment's, which another store does not inherit", () => {
    expect(fixedSecrets(config, 'default')).toEqual(['yampi_webhook_secret', 'whapi_token', 'alert_webhook_url'])
    expect(fixedSecrets(config, 'made')).toEqual([])
    const saved = { whapi_token: 'saved' }
    expect(['default', 'made'].map((id) => settleStore(config, id, saved).whapi.token)).toEqual([
      'whapi-token',
      'saved',
    ])
  })

  test('are cleaned, replaced and removed', () => {
    expect(merge('made', { whapi_token: ' Bearer new\u200b' })).toEqual({ value: { whapi_token: 'new' } })
    expect(merge('made', { whapi_token: null, alert_webhook_url: 'https://a.example' }, true)).toEqual({
      value: { alert_webhook_url: 'https://a.example' },
    })
  })

  test.each([
    ['default', { whapi_token: 'hunter2' }, 'fixed'],
    ['made', { alert_webhook_url: 'https://a.example/hunter2' }, 'admin_only'],
    ['made', { whapi_base_url: 'https://a.example/hunter2' }, 'invalid'],
    ['made', { admin_token: 'hunter2' }, 'invalid'],
    ['made', { yampi_user_token: 'hunter2' }, 'missing'],
  ])('of %s: %j is %s, and not quoted', (id, given, code) => {
    const { faults } = merge(id, given)
    expect(faults[0].code).toBe(code)
    expect(describeFaults(faults)).not.toContain('hunter2')
  })
})
