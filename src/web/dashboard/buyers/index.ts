import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import { allow } from '../security/roles.ts'
import type { Dashboard } from '../view.ts'
import { buyerActions } from './actions.ts'
import { erasePage } from './erase.tsx'
import { exportFile } from './export.ts'
import { buyersPage } from './list.tsx'
import { buyerPage } from './page.tsx'
import { buyerWords, done } from './words.ts'

export const buyers: Feature = {
  routes: new Hono<Dashboard>()
    .get('/buyers', allow('staff'), buyersPage)
    .get('/buyers/:phone/export', exportFile)
    .get('/buyers/:phone', allow('staff'), (c) => buyerPage(c))
    .get('/buyers/:phone/erase', erasePage)
    .route('/', buyerActions),
  links: [
    {
      tab: 'conversations',
      path: '/buyers',
      needs: 'staff',
      icon: 'people',
      words: buyerWords,
    },
  ],
  done,
}
