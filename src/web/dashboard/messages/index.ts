import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import { allow } from '../security/roles.ts'
import type { Dashboard } from '../view.ts'
import { queueActions } from './actions.ts'
import { messagesCsv } from './csv.ts'
import { messagesPage } from './page.tsx'
import { done, messagesWords } from './words.ts'

export const messages: Feature = {
  routes: new Hono<Dashboard>()
    .get('/messages', allow('staff'), messagesPage)
    .route('/', queueActions)
    .get('/messages.csv', messagesCsv),
  links: [
    {
      tab: 'conversations',
      path: '/messages',
      needs: 'staff',
      icon: 'conversations',
      words: messagesWords,
    },
  ],
  done,
}
