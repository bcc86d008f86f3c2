// The two links that open the dashboard without a login: the first admin's, and a pairing's.
import { type Context, Hono } from 'hono'
import { isFirstLink, takeFirstKey, WELCOME_PATH } from '../../../engine/people/first-key.ts'
import { credentialOf, holderOf } from '../../../engine/people/identify.ts'
import { may, opens } from '../../../engine/people/roles.ts'
import { digestOf, storeOfKey } from '../../../engine/people/tokens.ts'
import { Copyable } from '../parts/live.tsx'
import { Lobby } from '../parts/shell.tsx'
import { LOGIN, ROOT, withQuery } from '../paths.ts'
import { renderDocument } from '../render.tsx'
import { type Dashboard, wordsFor } from '../view.ts'
import { homeOf } from './roles.ts'
import { readSession, startSession } from './session.ts'
import { entryWords } from './words.ts'

function gonePage(c: Context<Dashboard>, why: 'askAgain' | 'welcomeGone') {
  const words = wordsFor(c, entryWords)
  const body = (
    <Lobby>
      <h1>{words.linkGone}</h1>
      <p>{words[why]}</p>
      <a href={LOGIN}>{words.logIn}</a>
    </Lobby>
  )
  return renderDocument(c, words.linkGone, body, 410)
}

/** Opening the link spends nothing, since terminals and chat apps fetch links to preview them. */
async function welcomePage(c: Context<Dashboard>) {
  const [token = '', words] = [c.req.query('token'), wordsFor(c, entryWords)]
  if (!(await isFirstLink(c.var.relay, token))) return gonePage(c, 'welcomeGone')
  const body = (
    <Lobby>
      <h1>{words.welcome}</h1>
      <p>{words.whatFollows}</p>
      <form method="post" action={withQuery(WELCOME_PATH, { token })} class="stack">
        <button type="submit" class="primary">
          {words.start}
        </button>
      </form>
    </Lobby>
  )
  return renderDocument(c, words.welcome, body)
}

async function firstKeyPage(c: Context<Dashboard>) {
  const [key, words] = [await takeFirstKey(c.var.relay, c.req.query('token') ?? ''), wordsFor(c, entryWords)]
  if (!key) return gonePage(c, 'welcomeGone')
  await startSession(c, c.var.relay, { store: null, digest: digestOf(key) })
  const body = (
    <Lobby>
      <h1>{words.yourKey}</h1>
      <p>{words.keepIt}</p>
      <Copyable text={key} />
      <a class="button primary" href={ROOT}>
        {words.saved}
      </a>
    </Lobby>
  )
  return renderDocument(c, words.yourKey, body)
}

async function followPairingLink(c: Context<Dashboard>) {
  const [{ relay }, key = ''] = [c.var, c.req.query('key')]
  const credential = storeOfKey(key) ? await credentialOf(relay, key) : null
  const guest = credential && (await holderOf(relay, credential))
  if (!credential?.store || guest?.role !== 'pairing') return gonePage(c, 'askAgain')
  // Whoever made the link, and tries it, stays logged in as they were.
  const known = (await readSession(c, relay))?.person
  if (!(known && may(known, 'owner') && opens(known, credential.store))) await startSession(c, relay, credential)
  return c.redirect(homeOf(guest), 303)
}

export const linkRoutes = new Hono<Dashboard>()
  .get('/welcome', welcomePage)
  .post('/welcome', firstKeyPage)
  .get('/link', followPairingLink)
