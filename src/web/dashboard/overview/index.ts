import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import type { Dashboard } from '../view.ts'
import { bilingual } from '../words/bilingual.ts'
import { overviewPage } from './page.tsx'

export const overview: Feature = {
  routes: new Hono<Dashboard>().get('/', overviewPage),
  links: [
    {
      tab: 'overview',
      path: '',
      needs: 'staff',
      icon: 'overview',
      words: bilingual({ title: 'Overview' }, { title: 'Resumo' }),
    },
  ],
}
