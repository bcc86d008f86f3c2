import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import type { Dashboard } from '../view.ts'
import { bilingual } from '../words/bilingual.ts'
import { unmatchedActions } from './actions.ts'
import { repliesPage } from './page.tsx'

export const replies: Feature = {
  routes: new Hono<Dashboard>().get('/replies', repliesPage).route('/', unmatchedActions),
  links: [
    {
      tab: 'conversations',
      path: '/replies',
      needs: 'staff',
      icon: 'replies',
      words: bilingual({ title: 'Replies' }, { title: 'Respostas' }),
    },
  ],
}
