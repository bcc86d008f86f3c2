// The three routes that clean numbers and store nothing.
import { type Context, Hono, type MiddlewareHandler } from 'hono'
import { cors } from 'hono/cors'
import type { ContactSource } from '../../domain/lists/list.ts'
import type { Fields } from '../../domain/loose.ts'
import { cleanPhone } from '../../domain/phones/clean.ts'
import { requireAdmin } from '../http/access.ts'
import { readForm, readJson } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { answerWithLists, countryOf, fileOf, limitList, readList, textOf } from '../http/lists.ts'
import type { Relay } from '../http/relay.ts'

const LONGEST_NUMBER = 200

export function contactTools(relay: Relay): Hono {
  const { config } = relay
  const app = new Hono()
  const adminOnly: MiddlewareHandler = (c, next) => requireAdmin(c, config) && next()
  for (const path of ['/validate-number', '/parse-manual-numbers', '/upload']) {
    app.use(path, config.publicContactApi ? cors() : adminOnly, limitList(relay))
  }

  const country = (c: Context, body: Fields) => countryOf(body.country ?? c.req.query('country'), config.country)

  async function parse(c: Context, body: Fields, source: ContactSource) {
    const list = await readList(relay, source, country(c, body))
    const count = list.contacts.length
    return answerWithLists(c, { success: true, count, message: `Successfully parsed ${count} contacts` }, list)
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
