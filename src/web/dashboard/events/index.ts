import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import type { Dashboard } from '../view.ts'
import { bilingual } from '../words/bilingual.ts'
import { eventsPage } from './page.tsx'

export const events: Feature = {
  routes: new Hono<Dashboard>().get('/events', eventsPage),
  links: [
    {
      tab: 'more',
      path: '/events',
      needs: 'owner',
      icon: 'events',
      words: bilingual(
        { title: 'Events', hint: 'What Yampi reported, and what came of it' },
        { title: 'Eventos', hint: 'O que a Yampi avisou e o que aconteceu' },
      ),
    },
  ],
}
