import { Hono } from 'hono'
import { limitList } from '../../http/lists.ts'
import type { Feature } from '../feature.ts'
import type { Dashboard } from '../view.ts'
import { bilingual } from '../words/bilingual.ts'
import { importRoutes } from './routes.tsx'

const styles = `
/* Browsers match :last-child only once its parent has arrived whole. */
.import-steps > :has(+ *) { display: none; }
.import-columns { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 6px 16px; margin: 0; }
.import-columns dt { color: var(--muted); }
.import-columns dd { margin: 0; font-weight: 600; overflow-wrap: anywhere; }
`

export const listImport: Feature = {
  routes: new Hono<Dashboard>().route('/import', importRoutes),
  links: [
    {
      tab: 'more',
      path: '/import',
      needs: 'owner',
      icon: 'import',
      words: bilingual(
        { title: 'Import', hint: 'Record the consent of a list of contacts' },
        { title: 'Importar', hint: 'Registre o consentimento de uma lista de contatos' },
      ),
    },
  ],
  styles,
  limitOf(relay, path) {
    if (path.endsWith('/import')) return limitList(relay)
    // A workbook packs no smaller, and grows by a third as text.
    return path.endsWith('/import/confirm') ? limitList(relay, 1.5 * relay.contactLimits.fileBytes) : undefined
  },
}
