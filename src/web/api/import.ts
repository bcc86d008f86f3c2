import { Hono } from 'hono'
import { importContacts } from '../../engine/consent/import.ts'
import { readForm, readJson } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { answerWithLists, countryOf, fileOf, limitList, readList, textOf } from '../http/lists.ts'
import type { OfStore, Relay } from '../http/relay.ts'
import { check } from './input.ts'
import { consentChange } from './schemas.ts'

export const importRoutes = (relay: Relay) =>
  new Hono<OfStore>().post('/import', limitList(relay), async (c) => {
    const { store } = c.var
    const body = await (c.req.header('content-type')?.includes('json') ? readJson(c) : readForm(c))
    const { consent, source = 'import' } = check(consentChange, body)
    const country = countryOf(body.country, store.settings.country)
    if (country === 'none') refuse(400, 'an import needs a country, or its numbers would match no buyer')
    const given =
      (await fileOf(body)) ?? textOf(body) ?? refuse(400, 'no list came; send the field "file" or "numbers"')
    const { contacts, skipped } = await readList(relay, given, country)
    return answerWithLists(c, await importContacts(store, contacts, consent, source), { skipped })
  })
