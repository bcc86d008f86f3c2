import { type Context, Hono } from 'hono'
import { MB } from '../../../domain/lists/limits.ts'
import { SECOND } from '../../../domain/time/duration.ts'
import { credentialOf, holderOf, isClosed } from '../../../engine/people/identify.ts'
import { may, opens, type Person } from '../../../engine/people/roles.ts'
import { limitBody } from '../../http/body.ts'
import type { Relay } from '../../http/relay.ts'
import { readFields } from '../input.ts'
import { Lobby } from '../parts/shell.tsx'
import { LOGIN } from '../paths.ts'
import { renderDocument } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { homeOf } from './roles.ts'
import { endSession, rememberBrowser, startSession } from './session.ts'
import { createThrottle } from './throttle.ts'
import { entryWords } from './words.ts'

const STORE_PAGE = /^\/admin\/stores\/([\w-]+)(?:\/[\w/-]*)?(?:\?[!-~]*)?$/

/** The page that was asked for before the login, if it is one of ours that this token opens. */
function destination(next: string, person: Person): string {
  const [, store] = STORE_PAGE.exec(next) ?? []
  return store && opens(person, store) && may(person, 'staff') ? next : homeOf(person)
}

function loginPage(c: Context<Dashboard>, next = '', refusal?: { status: 401 | 403 | 429; text: string }) {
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
  const [{ login }, { notSetUp, openLink }] = [viewOf(c).words, wordsFor(c, entryWords)]
  const [title, text] = c.var.relay.config.stores.size > 0 ? [login.closed, login.howToOpen] : [notSetUp, openLink]
  const body = (
    <Lobby>
      <h1>{title}</h1>
      <p>{text}</p>
    </Lobby>
  )
  return renderDocument(c, title, body, 401)
}

export function loginRoutes(relay: Relay) {
  const throttled = createThrottle(relay)

  async function find(token: string) {
    const credential = await credentialOf(relay, token)
    const person = credential && (await holderOf(relay, credential))
    return person && { credential, person }
  }

  return new Hono<Dashboard>()
    .use(async (c, next) => ((await isClosed(relay)) ? closedPage(c) : next()))
    .get('/', (c) => loginPage(c, c.req.query('next')))
    .post('/', limitBody(MB), async (c) => {
      const field = await readFields(c)
      const [next, { login }] = [field('next'), viewOf(c).words]
      const found = await throttled(c, () => find(field('token')))
      if (!found) {
        relay.log('warn', 'a dashboard login failed')
        return loginPage(c, next, { status: 401, text: login.wrong })
      }
      if ('wait' in found) {
        const seconds = Math.ceil(found.wait / SECOND)
        c.header('Retry-After', String(seconds))
        return loginPage(c, next, { status: 429, text: login.throttled(seconds) })
      }
      const { credential, person } = found
      if (person.role === 'events') return loginPage(c, next, { status: 403, text: wordsFor(c, entryWords).eventsKey })
      await startSession(c, relay, credential)
      await rememberBrowser(c, relay, credential)
      return c.redirect(destination(next, person), 303)
    })
}

export async function logOut(c: Context<Dashboard>) {
  await endSession(c, c.var.relay)
  return c.redirect(LOGIN, 303)
}
