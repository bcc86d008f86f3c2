import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import type { Dashboard } from '../view.ts'
import { bilingual } from '../words/bilingual.ts'
import { buyerActions } from './actions.ts'
import { erasePage } from './erase.tsx'
import { buyerPage } from './page.tsx'

export const buyers: Feature = {
  routes: new Hono<Dashboard>()
    .get('/buyers/:phone', buyerPage)
    .get('/buyers/:phone/erase', erasePage)
    .route('/', buyerActions),
  links: [
    {
      tab: 'conversations',
      path: '/buyers',
      needs: 'staff',
      icon: 'people',
      words: bilingual({ title: 'Buyers' }, { title: 'Clientes' }),
    },
  ],
}
