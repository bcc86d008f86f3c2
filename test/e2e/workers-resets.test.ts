// What Cloudflare does to objects: it resets them, overloads them, and forgets their memory.
import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { WorkerdRelay } from '../support/workerd-relay.ts'
import { paidOrder, secretsOf } from './client.ts'
import { eventually, NO_STORE, ownRig, STORAGE_KEY } from './rig.ts'

/** Stands around the bundle. `/fail?how=&times=` spoils the next calls to objects, and tells how many were made. */
const around = `
import worker, { StoreObject as Real } from './index.js'
let [how, times, calls] = ['', 0, 0]
export class StoreObject extends Real {
  async fetch(request) {
    if (how === 'before' && times-- > 0) this.ctx.abort('reset')
    const response = await super.fetch(request)
    if (how === 'after' && times-- > 0) await this.ctx.storage.sync().then(() => this.ctx.abort('reset'))
    return response
  }
  async kept() {
    const tables = this.ctx.storage.sql.exec('select name from sqlite_master').toArray().length
    return { tables, alarm: await this.ctx.storage.getAlarm() }
  }
  loseAlarm() { return this.ctx.storage.deleteAlarm() }
  useCatalog(...call) { return how === 'front' ? Promise.reject(new Error('down')) : super.useCatalog(...call) }
}
export default {
  ...worker,
  async fetch(request, env) {
    const { pathname, searchParams: query } = new URL(request.url)
    if (pathname === '/call') return Response.json((await env.STORES.getByName(query.get('on'))[query.get('what')]()) ?? null)
    if (pathname === '/fail') {
      const made = calls
      ;[how, times, calls] = [query.get('how'), Number(query.get('times')), 0]
      return Response.json(made)
    }
    const overloaded = { fetch: () => Promise.reject(Object.assign(new Error('overloaded'), { overloaded: true })) }
    const getByName = (name) => (calls++, how === 'overloaded' ? overloaded : env.STORES.getByName(name))
    return worker.fetch(request, { STORES: { getByName } })
  },
}`

const rigOf = (context, setup) => ownRig(context, WorkerdRelay, { ...setup, options: { around } })
const fail = async (client, how = '', times = 0) =>
  (await client.request('GET', `/fail?how=${how}&times=${times}`)).body
const call = async (client, on, what) => (await client.request('GET', `/call?on=${on}&what=${what}`)).body

describe.concurrent('on Workers', () => {
  test('a hook outlasts a reset of its object, but does not add to an overload', async (context) => {
    const { client } = await rigOf(context)
    await client.api('POST', '/pause')
    await fail(client, 'before', 2)
    expect(await client.webhook(paidOrder(1))).toMatchObject({ status: 200, body: { outcome: 'planned' } })
    expect(await fail(client, 'after', 1)).toBe(3)
    expect(await client.webhook(paidOrder(2))).toMatchObject({ status: 200, body: { outcome: 'duplicate' } })
    await fail(client, 'before', 1)
    expect((await client.inbound({ messages: [] })).status).toBe(200)
    await fail(client, 'overloaded')
    expect((await client.webhook(paidOrder(3))).status).toBe(503)
    expect(await fail(client)).toBe(1)
    expect(await client.fates()).toEqual(['order_paid queued', 'order_paid queued'])
  })

  test("a made-up id stores nothing, a real store's hook needs no front, and the cron sets its alarm again", async (context) => {
    const { relay, client, whapi } = await rigOf(context, { env: { ...NO_STORE, STORAGE_KEY } })
    const madeUp = client.of('made-up')
    const answers = [await madeUp.webhook(paidOrder(1)), await madeUp.api('GET', '/stats')]
    answers.push(await madeUp.api('DELETE', '?confirm=made-up'))
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404])
    expect(await call(client, 'made-up', 'kept')).toEqual({ tables: 0, alarm: null })

    await client.admin('POST', '/api/stores', { id: 'default', ...secretsOf('default') })
    await relay.restart()
    await fail(client, 'front')
    expect((await client.webhook(paidOrder(1))).status).toBe(200)
    await eventually(() => expect(whapi.accepted).toHaveLength(1))
    await fail(client)

    const alarm = async () => (await call(client, 'default', 'kept')).alarm
    await eventually(async () => expect(await alarm()).toBeGreaterThan(Date.now() + 60_000))
    await call(client, 'default', 'loseAlarm')
    expect(await alarm()).toBeNull()
    await relay.cron()
    await eventually(async () => expect(await alarm()).not.toBeNull())
  })

  test("the login's lock outlasts the ten idle seconds after which an object is put away", async (context) => {
    const { relay } = await rigOf(context)
    const body = new URLSearchParams({ token: 'wrong' })
    const guess = async () => {
      const answer = await fetch(`${relay.url}/admin/login`, { method: 'POST', body })
      return answer.text().then(() => answer.status)
    }
    for (let count = 0; count < 10; count++) expect(await guess()).toBe(401)
    // This clock is workerd's own, and cannot be moved.
    await setTimeout(12_000)
    expect(await guess()).toBe(429)
  })

  test('the build fails on a wrong relay.yaml, and not for secrets that it cannot see', async ({ onTestFinished }) => {
    const cwd = mkdtempSync(join(tmpdir(), 'relay-build-'))
    onTestFinished(() => rmSync(cwd, { recursive: true }))
    function check(yaml) {
      writeFileSync(join(cwd, 'relay.yaml'), yaml)
      const script = ['--import', resolve('node_modules/tsx/dist/loader.mjs'), resolve('src/workers/check-file.ts')]
      return promisify(execFile)(process.execPath, script, { cwd })
    }
    const store = (n) => `  s${n}: {yampi_webhook_secret: "\${KEY_${n}}", whapi_token: "\${TOKEN_${n}}"}\n`
    const many = `stores:\n${Array.from({ length: 32 }, (_, n) => store(n)).join('')}`
    expect((await check(many)).stderr).toContain('names 64 variables')
    const stderr = expect.stringMatching(/rate_per_minute.*stores.b.whapi_token: not set/s)
    await expect(check('rate_per_minut: 5\nstores: {b: {name: B}}')).rejects.toMatchObject({ code: 1, stderr })
  })
})
