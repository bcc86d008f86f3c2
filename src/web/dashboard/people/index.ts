import { type Context, Hono } from 'hono'
import { makeKey, makePairingLink, revokeKey } from '../../../engine/people/keys.ts'
import { newKey } from '../../api/people.ts'
import type { Feature } from '../feature.ts'
import { asLine, readTyped } from '../input.ts'
import { ROOT } from '../paths.ts'
import { turnAway } from '../refusal.ts'
import { finish } from '../render.tsx'
import { audited } from '../security/roles.ts'
import { type Dashboard, wordsFor } from '../view.ts'
import { peoplePage, shownOnce } from './page.tsx'
import { done, peopleWords } from './words.ts'

async function create(c: Context<Dashboard>) {
  const [typed, own] = [await readTyped(c), wordsFor(c, peopleWords)]
  const { data, error } = newKey.safeParse({ name: typed.name, role: typed.role })
  if (!data) {
    const isName = error.issues.some(({ path }) => path[0] === 'name')
    return peoplePage(c, { typed, errors: isName ? { name: own.badName } : { role: own.badRole } })
  }
  c.set('auditDetail', `${data.name} (${data.role})`)
  return shownOnce(c, own.keyOf(data.name), (await makeKey(c.var.store, data)).key)
}

async function revoke(c: Context<Dashboard>) {
  const name = await revokeKey(c.var.store, asLine(c.req.param('id') ?? '', 100))
  c.set('auditDetail', name ?? turnAway(404, (_, locale) => peopleWords[locale].gone))
  return finish(c, '/people', 'key_revoked')
}

async function link(c: Context<Dashboard>) {
  // With no public address saved, the one at which this browser has the relay is the best guess.
  const seenAt = (c.req.header('referer') ?? c.req.url).split(`${ROOT}/stores/`)[0] ?? ''
  const { url } = await makePairingLink(c.var.store, (await c.var.relay.catalog.address()) ?? seenAt)
  return shownOnce(c, wordsFor(c, peopleWords).link, url)
}

export const people: Feature = {
  routes: new Hono<Dashboard>()
    .get('/people', (c) => peoplePage(c))
    .post('/people', audited('key.create'), create)
    .post('/people/link', audited('pairing_link.create'), link)
    .post('/people/:id/revoke', audited('key.revoke'), revoke),
  links: [{ tab: 'more', path: '/people', needs: 'owner', icon: 'people', words: peopleWords }],
  done,
  styles: `
.keys li { display: flex; gap: 12px; align-items: center; justify-content: space-between; padding: 10px 0; }
.keys li + li { border-top: 1px solid var(--line); }
`,
}
