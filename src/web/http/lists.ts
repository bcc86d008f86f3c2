// A contact list, as a request carries it.
import type { Context } from 'hono'
import { stream } from 'hono/streaming'
import type { ContactList, ContactSource } from '../../domain/lists/list.ts'
import type { Fields } from '../../domain/loose.ts'
import { type Country, readCountry } from '../../domain/phones/clean.ts'
import { limitBody } from './body.ts'
import { refuse } from './errors.ts'
import type { Relay } from './relay.ts'

const FORM_WRAPPING = 64 * 1024
const ROWS_A_WRITE = 5000

export const limitList = (relay: Relay) => limitBody(relay.contactLimits.fileBytes, FORM_WRAPPING)

export function countryOf(given: unknown, usual: Country): Country {
  if (given === undefined || given === null || given === '') return usual
  const country = typeof given === 'string' ? readCountry(given) : null
  return country ?? refuse(400, '"country" must be a two-letter code such as BR, or none')
}

export async function fileOf({ file }: Fields): Promise<ContactSource | null> {
  // A browser sends a nameless, empty file when none was chosen.
  if (!(file instanceof File) || (file.name === '' && file.size === 0)) return null
  return { fileName: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }
}

export const textOf = ({ numbers }: Fields): ContactSource | null =>
  typeof numbers === 'string' ? { text: numbers } : null

export async function readList(relay: Relay, source: ContactSource, country: Country): Promise<ContactList> {
  const result = await relay.readContacts(source, country)
  return 'error' in result ? refuse(result.status, result.error) : result
}

/** Answers with `fields` and the `lists`, in pieces: writing a million rows at once would stall the webhooks. */
export function answerWithLists(c: Context, fields: object, lists: Record<string, object[]>): Response {
  c.header('Content-Type', 'application/json')
  return stream(c, async (body) => {
    await body.write(JSON.stringify(fields).slice(0, -1))
    for (const [name, rows] of Object.entries(lists)) {
      await body.write(`,"${name}":[`)
      for (let from = 0; from < rows.length && !body.aborted; from += ROWS_A_WRITE) {
        if (from > 0) await body.sleep(0)
        await body.write((from > 0 ? ',' : '') + JSON.stringify(rows.slice(from, from + ROWS_A_WRITE)).slice(1, -1))
      }
      await body.write(']')
    }
    await body.write('}')
  })
}
