import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import { allow } from '../security/roles.ts'
import type { Dashboard } from '../view.ts'
import { overviewPage } from './page.tsx'
import { overviewWords } from './words.ts'

export const overview: Feature = {
  routes: new Hono<Dashboard>().get('/', allow('staff'), overviewPage),
  links: [
    {
      tab: 'overview',
      path: '',
      needs: 'staff',
      icon: 'overview',
      words: overviewWords,
    },
  ],
}
