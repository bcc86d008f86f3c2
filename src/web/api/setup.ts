import type { Context } from 'hono'
import * as z from 'zod'
import { hasFailed, type Pairing } from '../../domain/setup.ts'
import { checkRunning, testAlert } from '../../engine/setup/checks.ts'
import { connectStore, setAddress } from '../../engine/setup/connect.ts'
import { pair } from '../../engine/setup/pairing.ts'
import { shopsOf } from '../../engine/setup/secrets.ts'
import { readBytes, readJson } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { failure, findingList, inEnglish } from './findings.ts'
import { check, requirePhone } from './input.ts'
import { storeRoute } from './route.ts'
import { unlessRefused } from './stores.ts'

const text = z.string('expected a text').max(2000, 'expected at most 2000 characters')
const report = z.object({ ok: z.boolean().describe('No finding is a failure'), findings: findingList })

const address = z.object({
  url: text.describe("An admin's alone: the public address, which is tried and then kept").optional(),
})

const pairing = z.object({
  state: z.enum(['paired', 'waiting', 'qr', 'code']),
  phone: z.string().nullable().optional(),
  image: z.string().describe('The QR code, as a data: URL').optional(),
  seconds: z.number().describe('How long the QR code lasts').optional(),
  code: z.string().optional(),
})

const pairingOr = (c: Context, result: Pairing) => (result.state === 'failed' ? failure(c, [result.finding]) : result)

export const setupRoutes = [
  storeRoute({
    method: 'get',
    path: '/checks',
    summary: 'Check the settings, the storage, the sender, both hooks and the relay at their addresses',
    role: 'owner',
    answer: report,
    async handle({ c, relay, store, person }) {
      const findings = await checkRunning(relay, store, person.role === 'admin' ? c.req.url : null)
      return { ok: !findings.some(hasFailed), findings: inEnglish(findings) }
    },
  }),
  storeRoute({
    method: 'post',
    path: '/checks/alert',
    summary: 'Post a test to the alert URL',
    role: 'owner',
    audit: 'test.send',
    answer: report,
    async handle({ c, store }) {
      const finding = await testAlert(store)
      return finding.verdict === 'ok' ? { ok: true, findings: inEnglish([finding]) } : failure(c, [finding])
    },
  }),
  storeRoute({
    method: 'post',
    path: '/connect',
    summary: "Register the hooks at the relay's public address",
    role: 'owner',
    audit: 'hooks.connect',
    raw: { 'application/json': address },
    answer: report,
    async handle({ c, relay, store, person, detail }) {
      const hasBody = (await readBytes(c)).length > 0
      const { url } = check(address, hasBody ? await readJson(c) : {}, 'field')
      if (url && person.role !== 'admin') refuse(403, "url: only an admin sets the relay's public address")
      const fault = url && (await setAddress(relay, store, url))
      if (fault) return failure(c, [fault], 400)
      const findings = await connectStore(relay, store)
      detail((await relay.catalog.address()) ?? '')
      return findings.some(hasFailed) ? failure(c, findings) : { ok: true, findings: inEnglish(findings) }
    },
  }),
  storeRoute({
    method: 'post',
    path: '/yampi/check',
    summary: 'List the active stores that two API keys open at Yampi; it saves nothing',
    role: 'owner',
    json: z.object({ yampi_user_token: text, yampi_user_secret_key: text }),
    answer: z.object({ stores: z.array(z.object({ alias: z.string(), name: z.string() })) }),
    async handle({ c, relay, store, body }) {
      const result = unlessRefused(await shopsOf(relay, store, body))
      if ('finding' in result) return failure(c, [result.finding])
      return { stores: result.shops.map(({ alias, name }) => ({ alias, name })) }
    },
  }),
  storeRoute({
    method: 'get',
    path: '/pairing',
    summary: 'Give the QR code that pairs the number, or tell that it is paired',
    role: 'pairing',
    answer: pairing,
    handle: async ({ c, store }) => pairingOr(c, await pair(store, 'qr')),
  }),
  storeRoute({
    method: 'post',
    path: '/pairing',
    summary: 'Give a code to type on the phone that is to be paired',
    role: 'pairing',
    audit: 'channel.pair',
    json: z.object({ phone: text }),
    answer: pairing,
    handle: async ({ c, store, body }) => pairingOr(c, await pair(store, { phone: requirePhone(store, body.phone) })),
  }),
]
