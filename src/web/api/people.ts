import * as z from 'zod'
import { ROLES } from '../../domain/roles.ts'
import { isoTime } from '../../domain/time/duration.ts'
import { AUDIT_ACTIONS } from '../../engine/people/actions.ts'
import { readAudit } from '../../engine/people/audit.ts'
import { KEY_ROLES, listKeys, makeKey, makePairingLink, revokeKey } from '../../engine/people/keys.ts'
import { found } from '../../engine/setup/findings.ts'
import { refuse } from '../http/errors.ts'
import { failure } from './findings.ts'
import { relayRoute, storeRoute } from './route.ts'
import { limit, oneOf, time, WRONG_CURSOR } from './schemas.ts'

const WRONG_NAME = 'expected a name of 1 to 80 characters, on one line'

export const newKey = z.strictObject({
  name: z
    .string(WRONG_NAME)
    .trim()
    .regex(/^[^\p{Cc}\p{Cs}]{1,80}$/u, WRONG_NAME),
  role: oneOf(KEY_ROLES),
})

const role = z.enum(ROLES)
const key = z.object({ id: z.string(), name: z.string(), role, created_at: time, expires_at: time })
const revoked = z.object({ revoked: z.boolean() })

const auditFilters = z.strictObject({
  limit,
  cursor: z
    .string()
    .regex(/^\d{1,9}$/, WRONG_CURSOR)
    .transform(Number)
    .optional(),
})
const entry = z.object({
  id: z.int(),
  at: time,
  who: z.string(),
  role,
  action: z.enum(AUDIT_ACTIONS),
  detail: z.string().nullable(),
})
const auditPage = z.object({ entries: z.array(entry), next_cursor: z.string().nullable() })

const showAudit = ({ entries, next }: Awaited<ReturnType<typeof readAudit>>) => ({
  entries: entries.map((one) => ({ ...one, at: isoTime(one.at) })),
  next_cursor: next?.toString() ?? null,
})

export const peopleRoutes = [
  storeRoute({
    method: 'post',
    path: '/keys',
    summary: 'Make a key, which is shown this once',
    role: 'owner',
    audit: 'key.create',
    json: newKey,
    status: 201,
    answer: z.object({ id: z.string(), key: z.string() }),
    handle({ store, body, detail }) {
      detail(`${body.name} (${body.role})`)
      return makeKey(store, body)
    },
  }),
  storeRoute({
    method: 'get',
    path: '/keys',
    summary: 'List the keys and pairing links that still work',
    role: 'owner',
    answer: z.object({ keys: z.array(key) }),
    handle: async ({ store }) => ({
      keys: (await listKeys(store)).map(({ created_at, expires_at, ...rest }) => ({
        ...rest,
        created_at: isoTime(created_at),
        expires_at: expires_at === null ? null : isoTime(expires_at),
      })),
    }),
  }),
  storeRoute({
    method: 'delete',
    path: '/keys/:id',
    summary: 'Revoke a key, and end its sessions',
    role: 'owner',
    audit: 'key.revoke',
    answer: revoked,
    async handle({ c, store, detail }) {
      const name = await revokeKey(store, c.req.param('id') ?? '')
      detail(name ?? refuse(404, 'this store has no such key; take an id from /keys'))
      return { revoked: true }
    },
  }),
  storeRoute({
    method: 'post',
    path: '/pairing-link',
    summary: "Make a link that opens this store's pairing alone, for a day",
    role: 'owner',
    audit: 'pairing_link.create',
    status: 201,
    answer: z.object({ id: z.string(), url: z.string(), expires_at: time }),
    async handle({ c, relay, store }) {
      if (store.settings.sender !== 'whapi') return failure(c, [found.needs_no_pairing()])
      const link = await makePairingLink(store, (await relay.catalog.address()) ?? new URL(c.req.url).origin)
      return { ...link, expires_at: isoTime(link.expires_at) }
    },
  }),
  storeRoute({
    method: 'get',
    path: '/audit',
    summary: 'List who changed what in this store, newest first',
    role: 'owner',
    query: auditFilters,
    answer: auditPage,
    handle: async ({ store, query }) => showAudit(await readAudit(store.read, query)),
  }),
  relayRoute({
    method: 'get',
    path: '/audit',
    summary: 'List who made or erased a store, newest first',
    role: 'admin',
    query: auditFilters,
    answer: auditPage,
    handle: async ({ relay, query }) => showAudit(await relay.catalog.audit(query)),
  }),
  relayRoute({
    method: 'delete',
    path: '/admin-key',
    summary: 'Revoke the admin key that the first link gave, once ADMIN_TOKEN is set',
    role: 'admin',
    audit: 'key.revoke',
    answer: revoked,
    async handle({ relay }) {
      if (!relay.config.adminToken) refuse(409, 'that would leave no admin; set ADMIN_TOKEN first')
      return { revoked: await relay.catalog.revokeAdminKey() }
    },
  }),
]
