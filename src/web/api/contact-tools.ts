// The three routes that clean numbers and store nothing.
import { type Context, Hono, type MiddlewareHandler } from 'hono'
import { cors } from 'hono/cors'
import { MB } from '../../domain/lists/limits.ts'
import type { ColumnReport, ContactSource } from '../../domain/lists/list.ts'
import { batchesOf } from '../../domain/lists/packed.ts'
import type { Fields } from '../../domain/loose.ts'
import { cleanPhone } from '../../domain/phones/clean.ts'
import { sameSecret } from '../../domain/secrets.ts'
import { limitBody, readForm, readJson } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { guardList, limitFields, releaseBody, Turns } from '../http/list-guard.ts'
import {
  answerWithLists,
  countryOf,
  fileOf,
  limitList,
  readList,
  skippedOf,
  tellsConsent,
  textOf,
} from '../http/lists.ts'
import { requireRole } from '../http/people.ts'
import { createRateLimit } from '../http/rate-limit.ts'
import type { Relay } from '../http/relay.ts'

const LONGEST_NUMBER = 200
const SHORT_TEXT = 32 * 1024

const chosenIn = ({ phone, name, consent }: ColumnReport) => ({ phone, name, consent })

export function contactTools(relay: Relay): Hono {
  const { config, contactLimits } = relay
  const app = new Hono()
  const adminOnly: MiddlewareHandler = (c, next) => requireRole(c, relay, 'owner').then(next)
  const limitRate = createRateLimit(relay)
  const limitClients: MiddlewareHandler = (c, next) => {
    if (!config.adminToken || !sameSecret(c.req.header('authorization') ?? '', `Bearer ${config.adminToken}`))
      limitRate(c)
    return next()
  }
  const admit = config.publicContactApi ? [cors(), limitClients] : [adminOnly]
  // Strangers wait in a line of their own, so that they hold up no store's import. Every file costs a thread.
  const strangers = new Turns()
  const guard = (smallBytes: number) =>
    config.publicContactApi ? guardList(contactLimits.fileBytes, strangers, smallBytes) : limitList(relay)
  app.use('/validate-number', ...admit, limitBody(MB), limitFields)
  app.use('/parse-manual-numbers', ...admit, guard(SHORT_TEXT))
  app.use('/upload', ...admit, guard(0))

  const country = (c: Context, body: Fields) => countryOf(body.country ?? c.req.query('country'), config.country)

  async function parse(c: Context, body: Fields, source: ContactSource) {
    const list = await readList(relay, source, country(c, body))
    releaseBody(c)
    const { count } = list.contacts
    const fields = { success: true, count, message: `Successfully parsed ${count} contacts` }
    const refusals = tellsConsent(list) ? { refused_marketing: list.refusing } : {}
    // Two columns leave nothing to choose.
    const columns = list.columns && list.columns.all.length > 2 ? { columns: chosenIn(list.columns) } : {}
    const lists = { contacts: batchesOf(list.contacts), skipped: skippedOf(list) }
    return answerWithLists(c, { ...fields, ...refusals, ...columns }, lists)
  }

  app.post('/validate-number', async (c) => {
    const body = await readJson(c)
    const { number } = body
    if (number === undefined) refuse(400, '"number" is missing; send {"number": "…"}')
    if (number !== null && typeof number === 'object') refuse(400, '"number" must be a text or a number')
    const [text, within] = [String(number ?? ''), country(c, body)]
    const cleaned = text.length > LONGEST_NUMBER ? null : cleanPhone(text, within)
    return c.json({ valid: cleaned !== null, cleaned_number: cleaned, original: number })
  })

  app.post('/parse-manual-numbers', async (c) => {
    const body = await readJson(c)
    return parse(c, body, textOf(body) ?? refuse(400, '"numbers" is missing or not a text; send {"numbers": "…"}'))
  })

  app.post('/upload', async (c) => {
    const body = await readForm(c)
    return parse(c, body, (await fileOf(body)) ?? refuse(400, 'no file came; send it as the multipart field "file"'))
  })

  return app
}
