import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import type { Dashboard } from '../view.ts'
import { bilingual } from '../words/bilingual.ts'
import { queueActions } from './actions.ts'
import { downloads } from './csv.ts'
import { messagesPage } from './page.tsx'

export const messages: Feature = {
  routes: new Hono<Dashboard>().get('/messages', messagesPage).route('/', queueActions).route('/', downloads),
  links: [
    {
      tab: 'conversations',
      path: '/messages',
      needs: 'staff',
      icon: 'conversations',
      words: bilingual({ title: 'Messages' }, { title: 'Mensagens' }),
    },
  ],
}
