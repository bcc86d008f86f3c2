// Failed logins, counted by the minute. An attempt that is turned away does not count, so no wait ever grows.
import type { Context } from 'hono'
import { MINUTE } from '../../../domain/time/duration.ts'
import type { Relay } from '../../http/relay.ts'
import { knownAs } from './session.ts'

const FAILURES_A_CLIENT = 10
const FAILURES_AN_ADDRESS = 30
const MOST_REMEMBERED = 10_000

type Allowance = [key: string, failures: number]

function allowancesOf(c: Context, relay: Relay): Allowance[] {
  const known = knownAs(c, relay)
  if (known) return [[`known ${known.all ? '' : known.store}`, FAILURES_A_CLIENT]]
  // The last hop tells a proxy's clients apart. With no proxy it can be made up, so the address has a limit too.
  const hop = c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim().slice(0, 45) ?? ''
  const address = relay.clientOf(c)
  return [
    [`client ${address} ${hop}`, FAILURES_A_CLIENT],
    [`address ${address}`, FAILURES_AN_ADDRESS],
  ]
}

export function createThrottle(relay: Relay) {
  const windows = new Map<string, { failures: number; until: number }>()

  function count(key: string): void {
    const open = windows.get(key)
    if (open && open.until > relay.now()) return void open.failures++
    // Deleting first keeps the map in order of age.
    windows.delete(key)
    windows.set(key, { failures: 1, until: relay.now() + MINUTE })
    const [oldest] = windows.keys()
    if (oldest && windows.size > MOST_REMEMBERED) windows.delete(oldest)
  }

  return {
    /** Milliseconds until this client may try again; 0 if it may now. */
    waitOf(c: Context): number {
      const waits = allowancesOf(c, relay).map(([key, allowed]) => {
        const window = windows.get(key)
        return window && window.failures >= allowed ? window.until - relay.now() : 0
      })
      return Math.max(0, ...waits)
    },
    countFailure(c: Context): void {
      for (const [key] of allowancesOf(c, relay)) count(key)
    },
  }
}
