import { type Context, Hono } from 'hono'
import type * as z from 'zod'
import { MB } from '../../domain/lists/limits.ts'
import { setConsent } from '../../engine/consent/choice.ts'
import { eraseBuyer } from '../../engine/consent/erase.ts'
import { importContacts } from '../../engine/consent/import.ts'
import { exportBuyer } from '../../engine/reports/buyer.ts'
import { limitBody, readForm, readJson } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { answerWithLists, countryOf, fileOf, limitList, readList, textOf } from '../http/lists.ts'
import type { OfStore, Relay } from '../http/relay.ts'
import { check, requirePhone } from './input.ts'
import { consentChange, type contact } from './schemas.ts'

const phoneOf = (c: Context<OfStore>) => requirePhone(c.var.store, c.req.param('phone') ?? '')

const answerWithBuyer = async (c: Context<OfStore>) =>
  c.json((await exportBuyer(c.var.store, phoneOf(c))) satisfies z.output<typeof contact>)

export const contactRoutes = (relay: Relay) =>
  new Hono<OfStore>()
    .post('/import', limitList(relay), async (c) => {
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
    .get('/:phone', answerWithBuyer)
    .delete('/:phone', async (c) => c.json({ erased: true, messages: await eraseBuyer(c.var.store, phoneOf(c)) }))
    .put('/:phone/consent', limitBody(MB), async (c) => {
      const { consent, source = 'api' } = check(consentChange, await readJson(c))
      await setConsent(c.var.store, phoneOf(c), consent, source)
      return answerWithBuyer(c)
    })
