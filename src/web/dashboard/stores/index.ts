import { type Context, Hono } from 'hono'
import type { Feature } from '../feature.ts'
import { ROOT, storePath } from '../paths.ts'
import { allow, audited } from '../security/roles.ts'
import type { Dashboard } from '../view.ts'
import { createStore, newStorePage } from './add.tsx'
import { storesPage } from './page.tsx'
import { removalPage, remove } from './remove.tsx'
import { removalWords } from './words.ts'

/** Where a login leads: to the set-up, to the only store that there is to open, or to the list. */
async function home(c: Context<Dashboard>) {
  const { store } = c.var.session.person
  if (store) return c.redirect(storePath(store), 303)
  const stores = await c.var.relay.summaries()
  if (stores.length > 1) return storesPage(c, stores)
  return c.redirect(stores[0] ? storePath(stores[0].id) : `${ROOT}/setup`, 303)
}

export const stores: Feature = {
  lobby: new Hono<Dashboard>()
    .get('/', allow('staff'), home)
    .get('/stores', allow('admin'), async (c) => storesPage(c, await c.var.relay.summaries()))
    .get('/new-store', allow('admin'), (c) => newStorePage(c))
    .post('/new-store', allow('admin'), audited('store.create'), createStore),
  routes: new Hono<Dashboard>()
    .get('/delete', allow('admin'), (c) => removalPage(c))
    .post('/delete', allow('admin'), audited('store.delete'), remove),
  links: [
    {
      tab: 'more',
      path: '/delete',
      needs: 'admin',
      shownFor: ({ id }, config) => !config.stores.has(id),
      icon: 'store',
      words: removalWords,
    },
  ],
}
