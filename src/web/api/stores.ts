import type { ContentfulStatusCode } from 'hono/utils/http-status'
import * as z from 'zod'
import { INCIDENTS } from '../../domain/incidents.ts'
import { SENDERS } from '../../domain/sender.ts'
import { replaceSecrets } from '../../engine/setup/secrets.ts'
import { addStore } from '../../engine/stores/add.ts'
import { type Refused, refusalText, type StoreRefusal } from '../../engine/stores/refusal.ts'
import { removeStore } from '../../engine/stores/remove.ts'
import { secretStates } from '../../engine/stores/secrets.ts'
import { splitSecrets } from '../../settings/saved.ts'
import { SECRET_NAMES } from '../../settings/secrets.ts'
import { readJson } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { storesOf } from '../http/people.ts'
import { findingList, inEnglish } from './findings.ts'
import { relayRoute, storeRoute } from './route.ts'

const REFUSAL_STATUS: Record<StoreRefusal['code'], ContentfulStatusCode> = {
  bad_id: 400,
  bad_value: 400,
  no_source: 400,
  admin_only: 403,
  no_store: 404,
  id_taken: 409,
  shared_secret: 409,
  from_environment: 409,
  no_storage_key: 409,
  not_made: 409,
}

export const unlessRefused = <Result extends object>(result: Result | Refused): Result =>
  'refusal' in result ? refuse(REFUSAL_STATUS[result.refusal.code], refusalText(result.refusal)) : result

const text = z.string('expected a text')
const secrets = z.object(Object.fromEntries(SECRET_NAMES.map((name) => [name, z.unknown().optional()])))
const named = z.object({ id: z.string(), name: z.string().nullable() })

const newStore = z.looseObject({
  id: text,
  name: text.optional(),
  copy_from: text.describe("The id of a store whose settings it starts with; never that store's secrets").optional(),
  ...secrets.shape,
})

const summary = named.extend({
  made: z.boolean().describe('At run time, and not in the settings'),
  sender: z.enum(SENDERS),
  channel: z.enum(['up', 'down', 'unknown']),
  paused: z.boolean(),
  backlog: z.int(),
  incidents: z.array(z.enum(INCIDENTS)),
  month_cents: z.int().describe('Paid after a reminder this month'),
  unreachable: z.literal(true).optional(),
})

export const storeRoutes = [
  relayRoute({
    method: 'get',
    path: '/stores',
    summary: 'List the stores that the token opens',
    role: 'staff',
    answer: z.object({ stores: z.array(named) }),
    async handle({ relay, person }) {
      const stores = await Promise.all((await storesOf(relay, person)).map((id) => relay.ask(id, 'name')))
      return { stores: stores.filter((store) => store !== null) }
    },
  }),
  relayRoute({
    method: 'get',
    path: '/summary',
    summary: "Give each store's channel, backlog, incidents and reais this month",
    role: 'admin',
    answer: z.object({ stores: z.array(summary), address: z.string().nullable().describe("The relay's public one") }),
    handle: async ({ relay }) => ({ stores: await relay.summaries(), address: await relay.catalog.address() }),
  }),
  relayRoute({
    method: 'post',
    path: '/stores',
    summary: 'Make a store, with any of its secrets and settings',
    role: 'admin',
    audit: 'store.create',
    json: newStore,
    status: 201,
    answer: named,
    async handle({ relay, person, body: { id, name, copy_from: copyFrom, ...keys }, detail }) {
      const { secrets, others: settings } = splitSecrets(keys)
      detail(unlessRefused(await addStore(relay, { id, name, secrets, settings, copyFrom }, person)).id)
      return { id, name: name?.trim() || null }
    },
  }),
  relayRoute({
    method: 'delete',
    path: '/stores/:store',
    summary: 'Erase a store that was made at run time, and all its data',
    role: 'admin',
    audit: 'store.delete',
    query: z.object({ confirm: z.string().describe("The store's id, once more").optional() }),
    answer: z.object({ erased: z.boolean() }),
    async handle({ c, relay, query, detail }) {
      const id = c.req.param('store') ?? ''
      if (query.confirm !== id) refuse(400, "this erases all the store's data; add ?confirm= and its id to do that")
      detail(unlessRefused(await removeStore(relay, id)).id)
      return { erased: true }
    },
  }),
  storeRoute({
    method: 'get',
    path: '/secrets',
    summary: 'Tell which secrets are set, and where; never what they are',
    role: 'owner',
    answer: z.object({
      secrets: z.record(z.string(), z.enum(['environment', 'saved', 'missing'])),
      storage_key: z.enum(['ok', 'unset', 'lost']),
    }),
    handle: ({ relay, store }) =>
      secretStates(relay, store).then(({ states, storageKey }) => ({ secrets: states, storage_key: storageKey })),
  }),
  storeRoute({
    method: 'put',
    path: '/secrets',
    summary: 'Replace some secrets, or remove them with null',
    role: 'owner',
    audit: 'secrets.change',
    raw: { 'application/json': secrets },
    answer: z.object({
      changed: z.array(z.string()),
      findings: findingList.describe('Of the hooks that were registered again'),
    }),
    async handle({ c, relay, store, person, detail }) {
      const { changed, findings } = unlessRefused(await replaceSecrets(relay, store, await readJson(c), person))
      detail(changed.join(', '))
      return { changed, findings: inEnglish(findings) }
    },
  }),
]
