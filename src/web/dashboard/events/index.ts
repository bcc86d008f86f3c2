import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import type { Dashboard } from '../view.ts'
import { eventsPage } from './page.tsx'
import { eventsWords } from './words.ts'

export const events: Feature = {
  routes: new Hono<Dashboard>().get('/events', eventsPage),
  links: [
    {
      tab: 'more',
      path: '/events',
      needs: 'owner',
      icon: 'events',
      words: eventsWords,
    },
  ],
}
