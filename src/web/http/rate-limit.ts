import type { Context } from 'hono'
import { MINUTE, SECOND } from '../../domain/time/duration.ts'
import { refuse } from './errors.ts'
import type { Relay } from './relay.ts'

const REQUESTS_A_CLIENT = 300
const REQUESTS_AN_ADDRESS = 1200
/** A large body counts as one more request for each of these. */
const BYTES_A_REQUEST = 128 * 1024
const MOST_REMEMBERED = 10_000

/** A check that refuses a client who has asked too much within the minute. */
export function createRateLimit(relay: Relay): (c: Context) => void {
  let minute = { endsAt: 0, spent: new Map<string, number>() }

  return (c) => {
    const now = relay.now()
    if (now >= minute.endsAt || now < minute.endsAt - MINUTE) minute = { endsAt: now + MINUTE, spent: new Map() }
    const { spent, endsAt } = minute
    // The last hop tells a proxy's clients apart. With no proxy it can be made up, so the address has a limit too.
    const address = relay.clientOf(c)
    const client = `${address} ${c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim().slice(0, 45) ?? ''}`
    const [byClient = 0, byAddress = 0] = [spent.get(client), spent.get(address)]
    const isCrowded = byClient === 0 && spent.size >= MOST_REMEMBERED
    if (byClient >= REQUESTS_A_CLIENT || byAddress >= REQUESTS_AN_ADDRESS || isCrowded) {
      const seconds = Math.ceil((endsAt - now) / SECOND)
      c.header('Retry-After', String(seconds))
      refuse(429, `too many requests; try again in ${seconds} s, or send an admin token, which has no limit`)
    }
    const bytes = c.req.header('transfer-encoding') ? 16 * BYTES_A_REQUEST : Number(c.req.header('content-length')) || 0
    const cost = 1 + Math.floor(bytes / BYTES_A_REQUEST)
    spent.set(client, byClient + cost).set(address, byAddress + cost)
  }
}
