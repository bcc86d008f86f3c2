import { expect, test } from 'vitest'
import { createMetaSetup } from '../../src/services/meta/setup.ts'
import { Rig } from './rig.ts'

const RELAY = 'https://relay.example/sub'
const setupOf = (rig) => createMetaSetup(rig.settings, rig.transport)
const codes = (findings) => findings.map(({ code }) => code)
const concerns = async (rig) => (await setupOf(rig).check()).findings.filter(({ verdict }) => verdict !== 'ok')

async function connected(keys) {
  const rig = new Rig(keys)
  rig.meta.hooks.visit = async (url) =>
    rig.sender.hook.greet({ query: (name) => new URL(url).searchParams.get(name) ?? undefined })
  expect(codes(await setupOf(rig).connect(RELAY))).toEqual(['meta_hook_set'])
  return rig
}

test('a new store lacks its hook and templates, and has both after connecting and running', async () => {
  expect(codes(await concerns(new Rig()))).toEqual(['meta_templates_waiting', 'meta_hook_missing'])
  const rig = await connected()
  await rig.settle()
  expect(await concerns(rig)).toEqual([])
  expect((await setupOf(rig).check()).hookUrl).toBe(`${RELAY}/webhook/meta`)
})

test.each([
  ['token', 'meta_token_refused'],
  ['phoneId', 'meta_token_refused'],
  ['wabaId', 'meta_account_refused'],
  ['appSecret', 'meta_app_refused'],
])('a wrong %s is named', async (key, code) => {
  const rig = new Rig()
  rig.meta.keys[key] = '9'
  expect(await setupOf(rig).checkSecrets()).toMatchObject({ code, fix: 'secrets' })
  expect(codes(await concerns(rig))).toEqual([code])
})

test('an outage is not blamed on the keys', async () => {
  const rig = new Rig()
  rig.meta.interfere = () => 'drop'
  expect((await setupOf(rig).checkSecrets()).code).toBe('meta_unreachable')
})

test('an address that does not answer the greeting is refused', async () => {
  const rig = new Rig()
  rig.meta.hooks.visit = async () => 'Not found'
  expect(codes(await setupOf(rig).connect(RELAY))).toEqual(['meta_hook_refused'])
})

test('a hook that was moved or narrowed is found, and connecting puts it right', async () => {
  const rig = await connected()
  await rig.settle()
  rig.meta.hooks.subscription.fields = ['messages']
  expect(codes(await concerns(rig))).toEqual(['meta_hook_partial'])
  rig.meta.hooks.override = 'https://other.example/hook?key=theirs'
  const [moved] = await concerns(rig)
  expect(moved.text.en).toBe("Meta posts to https://other.example/hook, which is not this store's hook")
  await setupOf(rig).connect(RELAY)
  expect(await concerns(rig)).toEqual([])
})

test('a text that is unfit, rejected or moved to marketing is named by its kind', async () => {
  const rig = await connected({ messages: { order_paid: { text: '{% for i in (1..2) %}Oi{% endfor %}' } } })
  rig.meta.number.quality = 'RED'
  rig.meta.templates.verdict = ({ name }) => {
    if (name.includes('order_delivered')) return { category: 'MARKETING' }
    if (name.includes('cart_reminder')) return { status: 'REJECTED', rejected_reason: 'SCAM' }
  }
  await rig.settle()
  expect((await concerns(rig)).map(({ text }) => text.en)).toEqual([
    expect.stringContaining('quality'),
    expect.stringMatching(/^2 of \d+ templates are not approved/),
    expect.stringMatching(/^order_paid: Its Liquid is too free/),
    expect.stringMatching(/^order_delivered: Meta counts it as marketing/),
    expect.stringMatching(/^cart_reminder: .*REJECTED, SCAM/),
  ])
})
