// A contact list, as a request carries it.
import type { Context } from 'hono'
import { stream } from 'hono/streaming'
import { refusalInEnglish, skippedInEnglish } from '../../domain/lists/english.ts'
import { COLUMN_ROLES, type ColumnChoice, type ContactList, type ContactSource } from '../../domain/lists/list.ts'
import { batchesOf } from '../../domain/lists/packed.ts'
import { statusOf } from '../../domain/lists/refusal.ts'
import { LONGEST_CELL, mapEach } from '../../domain/lists/row.ts'
import type { Fields } from '../../domain/loose.ts'
import { type Country, readCountry } from '../../domain/phones/clean.ts'
import { readForm, readJson } from './body.ts'
import { refuse } from './errors.ts'
import { guardList, Turns } from './list-guard.ts'
import type { Relay } from './relay.ts'

const turnsOf = new WeakMap<Relay, Turns>()

/** The middleware of any route that takes a list from someone who is logged in. */
export function limitList(relay: Relay, bytes = relay.contactLimits.fileBytes) {
  const turns = turnsOf.get(relay) ?? new Turns()
  turnsOf.set(relay, turns)
  return guardList(bytes, turns)
}

export const readListFields = (c: Context): Promise<Fields> =>
  c.req.header('content-type')?.includes('json') ? readJson(c) : readForm(c)

export function countryOf(given: unknown, usual: Country): Country {
  if (given === undefined || given === null || given === '') return usual
  const country = typeof given === 'string' ? readCountry(given) : null
  return country ?? refuse(400, '"country" must be a two-letter code such as BR, or none')
}

/** From `phone_column`, `name_column` and `consent_column`. */
export function columnChoiceOf(body: Fields): ColumnChoice {
  const choice: ColumnChoice = {}
  for (const role of COLUMN_ROLES) {
    const given = body[`${role}_column`] ?? ''
    if (typeof given !== 'string') refuse(400, `"${role}_column" must be a column's heading or its letter`)
    if (given) choice[role] = given.slice(0, LONGEST_CELL)
  }
  return choice
}

export async function fileOf(body: Fields): Promise<ContactSource | null> {
  const { file } = body
  // A browser sends a nameless, empty file when none was chosen.
  if (!(file instanceof File) || (file.name === '' && file.size === 0)) return null
  return { fileName: file.name, bytes: new Uint8Array(await file.arrayBuffer()), columns: columnChoiceOf(body) }
}

export const textOf = (body: Fields): ContactSource | null =>
  typeof body.numbers === 'string' ? { text: body.numbers, columns: columnChoiceOf(body) } : null

export const listOf = async (body: Fields): Promise<ContactSource | null> => (await fileOf(body)) ?? textOf(body)

export async function readList(relay: Relay, source: ContactSource, country: Country): Promise<ContactList> {
  const result = await relay.readContacts(source, country)
  return 'refusal' in result ? refuse(statusOf(result.refusal), refusalInEnglish(result.refusal)) : result
}

/** Whether an answer should count refusals: a 0 for a list that says nothing of consent would reassure falsely. */
export const tellsConsent = ({ columns, refusing }: ContactList): boolean =>
  refusing > 0 || Boolean(columns?.consent[0])

export const skippedOf = ({ skipped }: ContactList) => mapEach(batchesOf(skipped), (rows) => rows.map(skippedInEnglish))

/** Answers with `fields` and the `lists`, a batch at a time: writing a million rows at once would stall the webhooks. */
export function answerWithLists(c: Context, fields: object, lists: Record<string, Iterable<object[]>>): Response {
  c.header('Content-Type', 'application/json')
  return stream(c, async (body) => {
    await body.write(JSON.stringify(fields).slice(0, -1))
    for (const [name, batches] of Object.entries(lists)) {
      await body.write(`,"${name}":[`)
      let comma = ''
      for (const batch of batches) {
        if (body.aborted) return
        if (comma) await body.sleep(0)
        await body.write(comma + JSON.stringify(batch).slice(1, -1))
        comma = ','
      }
      await body.write(']')
    }
    await body.write('}')
  })
}
