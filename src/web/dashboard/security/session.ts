// A cookie is a random token. Its ticket holds the login's credential, sealed under that token, so the database alone
// opens nothing. Each request looks the credential up again, which is how a revoked key's sessions end at once.
import type { Context } from 'hono'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import { seal, unseal } from '../../../domain/sealing.ts'
import { DAY, HOUR, SECOND } from '../../../domain/time/duration.ts'
import { type Credential, holderOf } from '../../../engine/people/identify.ts'
import type { Person } from '../../../engine/people/roles.ts'
import { digestOf, randomToken } from '../../../engine/people/tokens.ts'
import type { Relay } from '../../http/relay.ts'
import { LOGIN, ROOT } from '../paths.ts'

export interface Session {
  person: Person
  /** Every form carries it. Another site cannot work it out, as it cannot read the cookie. */
  formToken: string
}

type Cookie = { name: string; path: string; life: number }

const SESSION: Cookie = { name: 'relay_session', path: ROOT, life: 12 * HOUR }
/** Opens nothing. It marks a browser that has logged in before, which strangers' guesses do not throttle. */
const KNOWN_BROWSER: Cookie = { name: 'relay_known', path: LOGIN, life: 365 * DAY }

const ticketOf = ({ name }: Cookie, token: string) => digestOf(`${name} ${token}`)

/** Behind a proxy that ends TLS, only the headers tell. A false claim harms nobody but its sender. */
const isHttps = (c: Context) =>
  [c.req.url, c.req.header('origin'), c.req.header('x-forwarded-proto')].some((text) => text?.startsWith('https'))

async function withdraw(c: Context, relay: Relay, cookie: Cookie): Promise<void> {
  const token = getCookie(c, cookie.name)
  if (token) await relay.catalog.withdraw(ticketOf(cookie, token))
}

async function issue(c: Context, relay: Relay, cookie: Cookie, credential: Credential): Promise<void> {
  const [{ name, path, life }, token] = [cookie, randomToken()]
  await withdraw(c, relay, cookie)
  await relay.catalog.issue(ticketOf(cookie, token), seal(JSON.stringify(credential), token, name), relay.now() + life)
  setCookie(c, name, token, { path, maxAge: life / SECOND, httpOnly: true, sameSite: 'Lax', secure: isHttps(c) })
}

async function holderOfCookie(c: Context, relay: Relay, cookie: Cookie): Promise<Person | null> {
  const token = getCookie(c, cookie.name)
  if (!token) return null
  const credential = unseal((await relay.catalog.ticket(ticketOf(cookie, token))) ?? '', token, cookie.name)
  return credential ? holderOf(relay, JSON.parse(credential) as Credential) : null
}

export const startSession = (c: Context, relay: Relay, credential: Credential) => issue(c, relay, SESSION, credential)

export const rememberBrowser = (c: Context, relay: Relay, credential: Credential) =>
  issue(c, relay, KNOWN_BROWSER, credential)

export async function endSession(c: Context, relay: Relay): Promise<void> {
  await withdraw(c, relay, SESSION)
  deleteCookie(c, SESSION.name, { path: SESSION.path, secure: isHttps(c) })
}

export async function readSession(c: Context, relay: Relay): Promise<Session | null> {
  const person = await holderOfCookie(c, relay, SESSION)
  return person && { person, formToken: digestOf(`form ${getCookie(c, SESSION.name)}`) }
}

/** Who last logged in from this browser. */
export const knownAs = (c: Context, relay: Relay) => holderOfCookie(c, relay, KNOWN_BROWSER)
