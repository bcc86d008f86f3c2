import type { Context, MiddlewareHandler } from 'hono'
import { secureHeaders } from 'hono/secure-headers'
import { sameSecret } from '../../../domain/secrets.ts'
import { opens } from '../../../engine/people/roles.ts'
import { readForm } from '../../http/body.ts'
import { LOGIN } from '../paths.ts'
import { turnAway } from '../refusal.ts'
import type { Dashboard } from '../view.ts'
import { readSession } from './session.ts'

export const FORM_TOKEN = 'form_token'

const isReading = (c: Context) => c.req.method === 'GET' || c.req.method === 'HEAD'

/** Only the relay's own script runs, so a text that slipped past escaping could still do nothing. */
export const strictHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    styleSrc: ["'self'"],
    scriptSrc: ["'self'"],
    connectSrc: ["'self'"],
    imgSrc: ["'self'", 'data:'],
    formAction: ["'self'"],
    baseUri: ["'none'"],
    frameAncestors: ["'none'"],
  },
  // Under `no-referrer`, browsers send `Origin: null` with our own forms.
  referrerPolicy: 'same-origin',
  xFrameOptions: 'DENY',
  // That is a choice for the whole domain, and its owner's to make.
  strictTransportSecurity: false,
})

/** Browsers say so themselves over https. Otherwise hosts are compared, as a proxy changes the scheme. */
function isFromAnotherSite(c: Context): boolean {
  const [site, origin] = [c.req.header('sec-fetch-site'), c.req.header('origin')]
  if (site) return site !== 'same-origin' && site !== 'none'
  const hosts = [new URL(c.req.url).host, c.req.header('x-forwarded-host')]
  return origin !== undefined && !hosts.includes(origin.replace(/^https?:\/\//, ''))
}

export const refuseOtherSites: MiddlewareHandler = (c, next) =>
  !isReading(c) && isFromAnotherSite(c) ? turnAway(403, ({ errors }) => errors.otherSite) : next()

export const requireSession: MiddlewareHandler<Dashboard> = async (c, next) => {
  const session = await readSession(c, c.var.relay)
  if (session) {
    c.set('session', session)
    return next()
  }
  const { pathname, search } = new URL(c.req.url)
  const comesBack = isReading(c) && pathname.includes('/stores/')
  return c.redirect(comesBack ? `${LOGIN}?${new URLSearchParams({ next: pathname + search })}` : LOGIN, 303)
}

export const requireFormToken: MiddlewareHandler<Dashboard> = async (c, next) => {
  if (isReading(c)) return next()
  const given = (await readForm(c))[FORM_TOKEN]
  const isOurs = typeof given === 'string' && sameSecret(given, c.var.session.formToken)
  return isOurs ? next() : turnAway(403, ({ errors }) => errors.staleForm)
}

/** A store's own token is not even told whether another store exists. */
export const requireStore: MiddlewareHandler<Dashboard> = (c, next) => {
  const [{ person }, id = ''] = [c.var.session, c.req.param('store')]
  if (!opens(person, id)) turnAway(403, ({ errors }) => errors.otherStore)
  c.set('store', c.var.relay.store(id) ?? turnAway(404, ({ errors }) => errors.noStore))
  return next()
}
