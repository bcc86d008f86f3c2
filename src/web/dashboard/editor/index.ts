import { Hono } from 'hono'
import { yamlDownload } from '../../api/settings.ts'
import type { Feature } from '../feature.ts'
import { storePath } from '../paths.ts'
import { audited } from '../security/roles.ts'
import type { Dashboard } from '../view.ts'
import { bilingual } from '../words/bilingual.ts'
import { bringBack, historyPage } from './history.tsx'
import { changeSteps, kindInPath, kindPage, restoreKind, saveKind, switchKind, testKind } from './kind-actions.ts'
import { listPage } from './list.tsx'
import { script } from './script.ts'
import { saveSettings, settingsPage } from './settings-page.tsx'
import { styles } from './styles.ts'
import { previewText } from './text-editor.tsx'
import { done } from './words/editor.ts'
import { settingsWords } from './words/settings.ts'

const routes = new Hono<Dashboard>()
  .get('/texts', listPage)
  .get('/texts/:kind', kindPage)
  .post('/texts/:kind', audited('settings.change'), saveKind)
  .post('/texts/:kind/switch', audited('settings.change'), switchKind)
  .post('/texts/:kind/restore', audited('settings.change'), restoreKind)
  .post('/texts/:kind/steps', changeSteps)
  .post('/texts/:kind/test', audited('test.send'), testKind)
  // A phone's browser reopens a tab at the address that a form was last sent to.
  .get('/texts/:kind/:action', (c) => c.redirect(`${storePath(c.var.store.settings.id)}/texts/${kindInPath(c)}`, 303))
  .post('/text-preview', previewText)
  .get('/settings', settingsPage)
  .post('/settings', audited('settings.change'), saveSettings)
  .get('/settings.yaml', (c) => yamlDownload(c, c.var.relay, c.var.store))
  .get('/settings/history', historyPage)
  .post('/settings/history', audited('settings.restore'), bringBack)

export const editor: Feature = {
  routes,
  links: [
    {
      tab: 'texts',
      path: '/texts',
      needs: 'owner',
      icon: 'texts',
      words: bilingual({ title: 'Texts' }, { title: 'Textos' }),
    },
    { tab: 'more', path: '/settings', needs: 'owner', icon: 'settings', words: settingsWords },
  ],
  done,
  styles,
  script,
}
