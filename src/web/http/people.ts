// Who a request's bearer token is, and what that opens.
import type { Context } from 'hono'
import { identify, isClosed } from '../../engine/people/identify.ts'
import { type Least, may, type Person } from '../../engine/people/roles.ts'
import { type Stores, storeIds } from '../../engine/stores/stores.ts'
import { refuse } from './errors.ts'

export async function requirePerson(c: Context, relay: Stores): Promise<Person> {
  const [, given] = /^Bearer +(.+)$/i.exec(c.req.header('authorization') ?? '') ?? []
  const person = given ? await identify(relay, given) : null
  if (person) return person
  c.header('WWW-Authenticate', 'Bearer')
  if (await isClosed(relay))
    refuse(401, 'this route is closed because ADMIN_TOKEN is not set; set it to 16 characters or more')
  return refuse(401, 'the token is missing or wrong; send Authorization: Bearer <ADMIN_TOKEN>, or a key')
}

export const requireLeast = (person: Person, least: Least): Person =>
  may(person, least) ? person : refuse(403, `this needs the role ${least}, and this key's is ${person.role}`)

export const requireRole = async (c: Context, relay: Stores, least: Least): Promise<Person> =>
  requireLeast(await requirePerson(c, relay), least)

export const storesOf = async (relay: Stores, { store }: Person): Promise<string[]> =>
  store === null ? storeIds(relay) : [store]
