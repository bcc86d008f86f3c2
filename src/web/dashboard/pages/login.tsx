import { type Context, Hono } from 'hono'
import { MB } from '../../../domain/lists/limits.ts'
import { sameSecret } from '../../../domain/secrets.ts'
import { SECOND } from '../../../domain/time/duration.ts'
import { type Access, findAccess, isClosed } from '../../http/access.ts'
import { limitBody } from '../../http/body.ts'
import type { Relay } from '../../http/relay.ts'
import { readFields } from '../input.ts'
import { Lobby } from '../parts/shell.tsx'
import { LOGIN, ROOT } from '../paths.ts'
import { renderDocument } from '../render.tsx'
import { endSession, startSession } from '../security/session.ts'
import { createThrottle } from '../security/throttle.ts'
import { type Dashboard, viewOf } from '../view.ts'

const STORE_PAGE = /^\/admin\/stores\/([\w-]+)(?:\/[\w/-]*)?(?:\?[!-~]*)?$/

/** The page that was asked for before the login, if it is one of ours that this token opens. */
function destination(next: string, access: Access): string {
  const [, store] = STORE_PAGE.exec(next) ?? []
  return store && (access.all || access.store === store) ? next : ROOT
}

function loginPage(c: Context<Dashboard>, next = '', refusal?: { status: 401 | 429; text: string }) {
  const { login } = viewOf(c).words
  const body = (
    <Lobby>
      <h1>{login.title}</h1>
      {refusal && (
        <p class="notice bad" role="alert">
          {refusal.text}
        </p>
      )}
      <form method="post" action={LOGIN} class="stack">
        <input type="hidden" name="next" value={next} />
        {/* Password managers file a password under a user's name. */}
        <input autocomplete="username" value="admin" hidden />
        <label class="field">
          {login.token}
          <input type="password" name="token" autocomplete="current-password" required autofocus />
        </label>
        <button type="submit" class="primary">
          {login.submit}
        </button>
      </form>
      <small>{login.hint}</small>
    </Lobby>
  )
  return renderDocument(c, login.title, body, refusal?.status)
}

function closedPage(c: Context<Dashboard>) {
  const { login } = viewOf(c).words
  const body = (
    <Lobby>
      <h1>{login.closed}</h1>
      <p>{login.howToOpen}</p>
    </Lobby>
  )
  return renderDocument(c, login.closed, body, 401)
}

export function loginRoutes(relay: Relay) {
  const throttle = createThrottle(relay)
  return new Hono<Dashboard>()
    .use(async (c, next) => (isClosed(relay.config) ? closedPage(c) : next()))
    .get('/', (c) => loginPage(c, c.req.query('next')))
    .post('/', limitBody(MB), async (c) => {
      const field = await readFields(c)
      const [token, next, { login }] = [field('token'), field('next'), viewOf(c).words]
      // Nothing is awaited between the check and the count, so guesses sent side by side gain nothing.
      const seconds = Math.ceil(throttle.waitOf(c) / SECOND)
      if (seconds > 0) {
        c.header('Retry-After', String(seconds))
        return loginPage(c, next, { status: 429, text: login.throttled(seconds) })
      }
      const access = findAccess(relay.config, (expected) => sameSecret(token, expected))
      if (!access) {
        throttle.countFailure(c)
        relay.log('warn', 'a dashboard login failed')
        return loginPage(c, next, { status: 401, text: login.wrong })
      }
      startSession(c, relay, token)
      return c.redirect(destination(next, access), 303)
    })
}

export function logOut(c: Context<Dashboard>) {
  endSession(c)
  return c.redirect(LOGIN, 303)
}
