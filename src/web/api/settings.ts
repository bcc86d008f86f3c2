import type { Context } from 'hono'
import * as z from 'zod'
import { isoTime } from '../../domain/time/duration.ts'
import {
  type Author,
  type Edited,
  type Editing,
  editSettings,
  readHistory,
  readSettings,
  restoreVersion,
} from '../../engine/editing/edit.ts'
import type { Store } from '../../engine/store/store.ts'
import { describeFaults } from '../../settings/faults.ts'
import { writeYaml } from '../../settings/write.ts'
import { readJson } from '../http/body.ts'
import { asFile } from '../http/download.ts'
import { refuse } from '../http/errors.ts'
import { type StoreCall, storeRoute } from './route.ts'

const keys = z.record(z.string(), z.unknown())
const current = z.object({
  settings: keys.describe("The store's keys of relay.yaml as they are in force, with no secret"),
  overrides: keys.describe('Those that were changed here, and win over the file'),
  version: z.number().describe('Also the ETag. Send it as If-Match, and a stale edit gets 409'),
})

/** An If-Match that is no version matches none. */
function authorOf({ c, person }: StoreCall): Author {
  const tag = c.req.header('if-match')?.trim() ?? '*'
  return { who: person.name, ifVersion: tag === '*' ? undefined : Number(/^(?:W\/)?"?(\d+)"?$/.exec(tag)?.[1]) }
}

async function answerCurrent({ c, relay, store }: StoreCall) {
  const answer = await readSettings(relay, store)
  c.header('ETag', `"${answer.version}"`)
  return answer
}

function answerEdit(call: StoreCall, edited: Edited) {
  switch (edited.refusal) {
    case 'closed':
      return refuse(403, 'editing is closed by dashboard_edits: false; change relay.yaml')
    case 'stale':
      return refuse(409, 'the settings have changed since that version; read them again, and repeat the edit')
    case 'no_version':
      return refuse(404, 'there is no such version; GET /settings/versions lists those that are kept')
    case 'invalid':
      return refuse(400, describeFaults(edited.faults))
    default:
      call.detail(edited.changed.join(', '))
      return answerCurrent(call)
  }
}

export async function yamlDownload(c: Context, relay: Editing, store: Store): Promise<Response> {
  await readSettings(relay, store)
  return c.body(writeYaml(store.settings), 200, asFile('relay.yaml', 'text/yaml; charset=utf-8'))
}

export const settingsRoutes = [
  storeRoute({
    method: 'get',
    path: '/settings',
    summary: "Read a store's settings",
    role: 'owner',
    answer: current,
    handle: answerCurrent,
  }),
  storeRoute({
    method: 'patch',
    path: '/settings',
    summary: 'Change settings. `messages` merges by kind and `statuses` by alias; null removes an override',
    role: 'owner',
    audit: 'settings.change',
    raw: { 'application/json': keys.describe("Any of a store's keys of relay.yaml, but no secret") },
    answer: current,
    handle: async (call) =>
      answerEdit(call, await editSettings(call.relay, call.store, await readJson(call.c), authorOf(call))),
  }),
  storeRoute({
    method: 'get',
    path: '/settings.yaml',
    summary: 'Export the settings for relay.yaml',
    role: 'owner',
    answer: 'text/yaml',
    handle: ({ c, relay, store }) => yamlDownload(c, relay, store),
  }),
  storeRoute({
    method: 'get',
    path: '/settings/versions',
    summary: 'List the last 100 versions of the overrides, newest first',
    role: 'owner',
    answer: z.object({
      versions: z.array(
        z.object({
          version: z.number(),
          who: z.string(),
          at: z.string().nullable(),
          changed: z.array(z.string()),
          overrides: keys,
        }),
      ),
    }),
    handle: async ({ store }) => ({
      versions: (await readHistory(store)).map((one) => ({ ...one, at: isoTime(one.at) })),
    }),
  }),
  storeRoute({
    method: 'post',
    path: '/settings/versions/:version/restore',
    summary: 'Bring back a version, as a new one. Version 0 has no overrides',
    role: 'owner',
    audit: 'settings.restore',
    answer: current,
    handle: async (call) =>
      answerEdit(
        call,
        await restoreVersion(call.relay, call.store, Number(call.c.req.param('version')), authorOf(call)),
      ),
  }),
]
