import { Hono } from 'hono'
import { limitBody } from '../../http/body.ts'
import { limitList } from '../../http/lists.ts'
import type { Feature } from '../feature.ts'
import { importRoutes } from '../pages/import.tsx'
import type { Dashboard } from '../view.ts'
import { bilingual } from '../words/bilingual.ts'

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
  limitOf(relay, path) {
    if (path.endsWith('/import')) return limitList(relay)
    // The packed contacts of a workbook, which was compressed too, can outweigh it.
    return path.endsWith('/import/confirm') ? limitBody(2 * relay.contactLimits.fileBytes) : undefined
  },
}
