// How a relay that starts with nothing gets its first admin.
import { DAY } from '../../domain/time/duration.ts'
import type { Stores } from '../stores/stores.ts'
import { isClosed } from './identify.ts'
import { digestOf, newKey, randomToken } from './tokens.ts'

export const WELCOME_PATH = '/admin/welcome'
const LINK_LIFE = 7 * DAY

const ticketOf = (token: string) => digestOf(`welcome ${token}`)

const isFresh = async (relay: Stores) => relay.config.stores.size === 0 && (await isClosed(relay))

/** The path of a new link; null when there is a store or an admin already. */
export async function makeFirstLink(relay: Stores): Promise<string | null> {
  if (!(await isFresh(relay))) return null
  const token = randomToken()
  await relay.catalog.issue(ticketOf(token), 'welcome', relay.now() + LINK_LIFE)
  return `${WELCOME_PATH}?token=${token}`
}

export const isFirstLink = async (relay: Stores, token: string): Promise<boolean> =>
  (await isFresh(relay)) && (await relay.catalog.ticket(ticketOf(token))) !== null

/** Spends the link. Null if it, or the link of another start or replica, was spent before. */
export async function takeFirstKey(relay: Stores, token: string): Promise<string | null> {
  const key = newKey(null)
  return (await isFresh(relay)) && (await relay.catalog.addAdminKey(ticketOf(token), digestOf(key))) ? key : null
}
