import { type Context, Hono } from 'hono'
import type * as z from 'zod'
import { MB } from '../../domain/lists/limits.ts'
import { setConsent } from '../../engine/consent/choice.ts'
import { eraseBuyer } from '../../engine/consent/erase.ts'
import { exportBuyer } from '../../engine/reports/buyer.ts'
import { limitBody, readJson } from '../http/body.ts'
import type { OfStore, Relay } from '../http/relay.ts'
import { importRoutes } from './import.ts'
import { check, requirePhone } from './input.ts'
import { consentChange, type contact } from './schemas.ts'

const phoneOf = (c: Context<OfStore>) => requirePhone(c.var.store, c.req.param('phone') ?? '')

const answerWithBuyer = async (c: Context<OfStore>) =>
  c.json((await exportBuyer(c.var.store, phoneOf(c))) satisfies z.output<typeof contact>)

export const contactRoutes = (relay: Relay) =>
  new Hono<OfStore>()
    .route('/', importRoutes(relay))
    .get('/:phone', answerWithBuyer)
    .delete('/:phone', async (c) => c.json({ erased: true, messages: await eraseBuyer(c.var.store, phoneOf(c)) }))
    .put('/:phone/consent', limitBody(MB), async (c) => {
      const { consent, source = 'api' } = check(consentChange, await readJson(c))
      await setConsent(c.var.store, phoneOf(c), consent, source)
      return answerWithBuyer(c)
    })
