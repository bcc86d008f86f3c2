import type { Context } from 'hono'
import { importContacts } from '../../engine/consent/import.ts'
import type { Store } from '../../engine/store/store.ts'
import { refuse } from '../http/errors.ts'
import { releaseBody } from '../http/list-guard.ts'
import {
  answerWithLists,
  countryOf,
  limitList,
  listOf,
  readList,
  readListFields,
  skippedOf,
  tellsConsent,
} from '../http/lists.ts'
import type { Relay } from '../http/relay.ts'
import { check } from './input.ts'
import { storeRoute } from './route.ts'
import { consentChange, imported, importForm } from './schemas.ts'

/** Apart from the import itself, so that nothing holds the upload while that runs. */
async function readImport(c: Context, relay: Relay, store: Store) {
  const body = await readListFields(c)
  const { consent, source = 'import' } = check(consentChange, body)
  const country = countryOf(body.country, store.settings.country)
  if (country === 'none') refuse(400, 'an import needs a country, or its numbers would match no buyer')
  const given = (await listOf(body)) ?? refuse(400, 'no list came; send the field "file" or "numbers"')
  return { consent, source, list: await readList(relay, given, country) }
}

async function answerImport(c: Context, relay: Relay, store: Store): Promise<Response> {
  const { consent, source, list } = await readImport(c, relay, store)
  releaseBody(c)
  const { refused_marketing, ...counts } = await importContacts(store, list.contacts, consent, source)
  const fields = tellsConsent(list) ? { ...counts, refused_marketing } : counts
  return answerWithLists(c, fields, { skipped: skippedOf(list) })
}

export const importRoutes = [
  storeRoute({
    method: 'post',
    path: '/contacts/import',
    summary: 'Record a choice for a whole list',
    role: 'owner',
    audit: 'consent.import',
    limit: limitList,
    raw: { 'multipart/form-data': importForm },
    answer: imported,
    handle: ({ c, relay, store }) => answerImport(c, relay, store),
  }),
]
