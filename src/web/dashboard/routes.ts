// The dashboard, under /admin. Order matters: each guard covers all that comes after it.
import { Hono } from 'hono'
import { MB } from '../../domain/lists/limits.ts'
import { limitBody } from '../http/body.ts'
import { limitList } from '../http/lists.ts'
import type { Relay } from '../http/relay.ts'
import { buyerActions } from './actions/buyer.ts'
import { downloads } from './actions/downloads.ts'
import { queueActions } from './actions/queue.ts'
import { unmatchedActions } from './actions/unmatched.ts'
import { assetRoutes } from './assets.ts'
import { buyerPage } from './pages/buyer.tsx'
import { erasePage } from './pages/erase.tsx'
import { errorPage } from './pages/error.tsx'
import { eventsPage } from './pages/events.tsx'
import { importRoutes } from './pages/import.tsx'
import { loginRoutes, logOut } from './pages/login.tsx'
import { messagesPage } from './pages/messages.tsx'
import { overviewPage } from './pages/overview.tsx'
import { repliesPage } from './pages/replies.tsx'
import { storesPage } from './pages/stores.tsx'
import { textsPage } from './pages/texts.tsx'
import { turnAway } from './refusal.ts'
import { refuseOtherSites, requireFormToken, requireSession, requireStore, strictHeaders } from './security/guards.ts'
import type { Dashboard } from './view.ts'

const storeRoutes = new Hono<Dashboard>()
  .get('/', overviewPage)
  .get('/messages', messagesPage)
  .get('/buyers/:phone', buyerPage)
  .get('/buyers/:phone/erase', erasePage)
  .get('/replies', repliesPage)
  .get('/events', eventsPage)
  .get('/texts', textsPage)
  .route('/import', importRoutes)
  .route('/', queueActions)
  .route('/', buyerActions)
  .route('/', unmatchedActions)
  .route('/', downloads)

function limitOf(relay: Relay, path: string) {
  if (path.endsWith('/import')) return limitList(relay)
  // The packed contacts of a workbook, which was compressed too, can outweigh it.
  return limitBody(path.endsWith('/import/confirm') ? 2 * relay.contactLimits.fileBytes : MB)
}

export const dashboardRoutes = (relay: Relay) =>
  new Hono<Dashboard>()
    .onError(errorPage)
    .use(strictHeaders)
    .route('/', assetRoutes)
    .use((c, next) => {
      c.set('relay', relay)
      c.header('Cache-Control', 'no-store')
      return next()
    })
    .use(refuseOtherSites)
    .route('/login', loginRoutes(relay))
    .use(requireSession)
    .use('/stores/:store/*', requireStore)
    .use((c, next) => limitOf(relay, c.req.path)(c, next))
    .use(requireFormToken)
    .get('/', storesPage)
    .post('/logout', logOut)
    .route('/stores/:store', storeRoutes)
    .all('*', () => turnAway(404, ({ errors }) => errors.noPage))
