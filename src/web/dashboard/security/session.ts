import { createHash } from 'node:crypto'
import type { Context } from 'hono'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import { DAY, HOUR, SECOND } from '../../../domain/time/duration.ts'
import type { Access } from '../../http/access.ts'
import type { Relay } from '../../http/relay.ts'
import { LOGIN, ROOT } from '../paths.ts'
import { makeSeal, readSeal } from './seal.ts'

export interface Session {
  access: Access
  /** Every form carries it. Another site cannot work it out, as it cannot read the cookie. */
  formToken: string
}

const SESSION = { name: 'relay_session', path: ROOT, life: 12 * HOUR }
/** Opens nothing. It marks a browser that has logged in before, which strangers' guesses do not throttle. */
const KNOWN_BROWSER = { name: 'relay_known', path: LOGIN, life: 365 * DAY }

/** Behind a proxy that ends TLS, only the headers tell. A false claim harms nobody but its sender. */
const isHttps = (c: Context) =>
  [c.req.url, c.req.header('origin'), c.req.header('x-forwarded-proto')].some((text) => text?.startsWith('https'))

export function startSession(c: Context, relay: Relay, token: string): void {
  for (const { name, path, life } of [SESSION, KNOWN_BROWSER]) {
    const options = { path, maxAge: life / SECOND, httpOnly: true, sameSite: 'Lax', secure: isHttps(c) } as const
    setCookie(c, name, makeSeal(token, name, relay.now() + life), options)
  }
}

export const endSession = (c: Context) => deleteCookie(c, SESSION.name, { path: SESSION.path, secure: isHttps(c) })

export function readSession(c: Context, relay: Relay): Session | null {
  const seal = getCookie(c, SESSION.name) ?? ''
  const access = readSeal(relay.config, seal, SESSION.name, relay.now())
  return access && { access, formToken: createHash('sha256').update(`form ${seal}`).digest('base64url') }
}

/** What this browser's last login opened. */
export const knownAs = (c: Context, relay: Relay): Access | null =>
  readSeal(relay.config, getCookie(c, KNOWN_BROWSER.name) ?? '', KNOWN_BROWSER.name, relay.now())
