import { Hono } from 'hono'
import type { Feature } from '../feature.ts'
import { allow } from '../security/roles.ts'
import type { Dashboard } from '../view.ts'
import { unmatchedActions } from './actions.ts'
import { repliesPage } from './page.tsx'
import { done, repliesWords } from './words.ts'

export const replies: Feature = {
  routes: new Hono<Dashboard>().get('/replies', allow('staff'), repliesPage).route('/', unmatchedActions),
  links: [
    {
      tab: 'conversations',
      path: '/replies',
      needs: 'staff',
      icon: 'replies',
      words: repliesWords,
    },
  ],
  done,
  styles: `
.chat .bubble.incoming { align-self: start; max-width: min(30rem, 88%); background: var(--card); }
.said { display: grid; gap: 6px; margin: 0; padding: 0; list-style: none; }
`,
}
