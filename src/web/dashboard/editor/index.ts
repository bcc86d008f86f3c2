import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import { textsPage } from '../pages/texts.tsx'
import type { Dashboard } from '../view.ts'
import { bilingual } from '../words/bilingual.ts'

export const editor: Feature = {
  routes: new Hono<Dashboard>().get('/texts', textsPage),
  links: [
    {
      tab: 'texts',
      path: '/texts',
      needs: 'owner',
      icon: 'texts',
      words: bilingual({ title: 'Texts' }, { title: 'Textos' }),
    },
  ],
}
