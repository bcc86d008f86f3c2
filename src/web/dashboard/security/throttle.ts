// Failed logins, counted by the minute. An attempt that is turned away does not count, so no wait ever grows.
// The counts stay in memory: on Workers, writing them would let a stranger spend the day's rows.
import type { Context } from 'hono'
import { MINUTE } from '../../../domain/time/duration.ts'
import type { Relay } from '../../http/relay.ts'
import { knownAs } from './session.ts'

const FAILURES_A_CLIENT = 10
const FAILURES_AN_ADDRESS = 30
const MOST_REMEMBERED = 10_000

type Allowance = [key: string, failures: number]
type Window = { failures: number; until: number }

async function allowancesOf(c: Context, relay: Relay): Promise<Allowance[]> {
  const known = await knownAs(c, relay)
  if (known) return [[`known ${known.store ?? ''} ${known.name}`, FAILURES_A_CLIENT]]
  // The last hop tells a proxy's clients apart. With no proxy it can be made up, so the address has a limit too.
  const hop = c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim().slice(0, 45) ?? ''
  const address = relay.clientOf(c)
  return [
    [`client ${address} ${hop}`, FAILURES_A_CLIENT],
    [`address ${address}`, FAILURES_AN_ADDRESS],
  ]
}

export function createThrottle(relay: Relay) {
  const windows = new Map<string, Window>()
  let awakeUntil = 0

  function windowOf(key: string): Window {
    const open = windows.get(key)
    if (open && open.until > relay.now()) return open
    const window = { failures: 0, until: relay.now() + MINUTE }
    // Deleting first keeps the map in order of age.
    windows.delete(key)
    windows.set(key, window)
    const [oldest] = windows.keys()
    if (oldest && windows.size > MOST_REMEMBERED) windows.delete(oldest)
    return window
  }

  function stayAwake(until: number): void {
    if (until > awakeUntil) relay.stayAwake?.(until - relay.now())
    awakeUntil = Math.max(awakeUntil, until)
  }

  /** Gives what `attempt` finds, which is null for a wrong token; or the milliseconds until this client may try. */
  return async <Found>(c: Context, attempt: () => Promise<Found | null>): Promise<{ wait: number } | Found | null> => {
    const allowances = await allowancesOf(c, relay)
    const waits = allowances.map(([key, allowed]) => {
      const window = windows.get(key)
      return window && window.failures >= allowed ? window.until - relay.now() : 0
    })
    if (Math.max(...waits) > 0) return { wait: Math.max(...waits) }

    // It counts as a failure until it is known not to be, so guesses sent side by side gain nothing.
    const counted = allowances.map(([key]) => windowOf(key))
    for (const window of counted) window.failures++
    const found = await attempt()
    for (const window of counted) {
      if (found) window.failures--
      else stayAwake(window.until)
    }
    return found
  }
}
