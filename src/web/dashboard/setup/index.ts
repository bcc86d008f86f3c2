import { type Context, Hono } from 'hono'
import { STEPS } from '../../../engine/setup/progress.ts'
import type { Feature } from '../feature.ts'
import { readFields, requireOneOf } from '../input.ts'
import { allow, audited } from '../security/roles.ts'
import type { Dashboard } from '../view.ts'
import { askToExtend, channelPage, create, extend } from './channel.tsx'
import { checksPage, postTestAlert } from './checks.tsx'
import { moveOn, resume } from './guide.tsx'
import { askCode, pairingPage, watchPairing } from './pairing.tsx'
import { chooseShop, findShop, saveAlerts, saveSender, saveWebhookKey } from './save-secrets.ts'
import { secretsPage } from './secrets-page.tsx'
import { addressStep, connect } from './step-address.tsx'
import { choicesStep, saveChoices } from './step-choices.tsx'
import { makeStore, nameStep, rename } from './step-name.tsx'
import { sendTest, testStep } from './step-test.tsx'
import { whatsappStep } from './step-whatsapp.tsx'
import { yampiStep } from './step-yampi.tsx'
import { styles } from './styles.ts'
import { checkWords, done, pairingWords } from './words/connection.ts'
import { secretWords } from './words/secrets.ts'
import { guideWords } from './words/steps.ts'

const next = async (c: Context<Dashboard>) => moveOn(c, requireOneOf('step', (await readFields(c))('step'), STEPS))

const routes = new Hono<Dashboard>()
  .get('/setup', resume)
  .post('/setup/next', audited('setup.step'), next)
  .get('/setup/name', (c) => nameStep(c))
  .post('/setup/name', audited('settings.change'), rename)
  .get('/setup/yampi', (c) => yampiStep(c))
  .get('/setup/whatsapp', (c) => whatsappStep(c))
  .post('/setup/whatsapp', audited('channel.pair'), async (c) => whatsappStep(c, undefined, await askCode(c)))
  .get('/setup/address', (c) => addressStep(c))
  .post('/setup/address', audited('hooks.connect'), connect)
  .get('/setup/choices', (c) => choicesStep(c))
  .post('/setup/choices', audited('settings.change'), saveChoices)
  .get('/setup/test', (c) => testStep(c))
  .post('/setup/test', audited('test.send'), sendTest)

  .get('/pairing', allow('pairing'), (c) => pairingPage(c))
  .post('/pairing', allow('pairing'), audited('channel.pair'), async (c) => pairingPage(c, await askCode(c)))
  .get('/pairing/watch', allow('pairing'), watchPairing)

  .get('/checks', (c) => checksPage(c))
  .post('/checks/alert', audited('test.send'), postTestAlert)

  .get('/secrets', (c) => secretsPage(c))
  .post('/secrets/yampi/check', findShop)
  .post('/secrets/yampi', audited('secrets.change'), chooseShop)
  .post('/secrets/webhook', audited('secrets.change'), saveWebhookKey)
  .post('/secrets/whapi', audited('secrets.change'), saveSender('whapi'))
  .post('/secrets/meta', audited('secrets.change'), saveSender('meta'))
  .post('/secrets/alerts', allow('admin'), audited('secrets.change'), saveAlerts)

  .get('/channel', allow('admin'), (c) => channelPage(c))
  .post('/channel', allow('admin'), audited('channel.create'), create)
  .post('/channel/preview', allow('admin'), askToExtend)
  .post('/channel/extend', allow('admin'), audited('channel.extend'), extend)

export const setup: Feature = {
  routes,
  lobby: new Hono<Dashboard>()
    .get('/setup', allow('admin'), (c) => nameStep(c))
    .post('/setup', allow('admin'), audited('store.create'), makeStore),
  links: [
    { tab: 'more', path: '/checks', needs: 'owner', icon: 'check', words: checkWords },
    { tab: 'more', path: '/pairing', needs: 'owner', icon: 'connection', words: pairingWords },
    { tab: 'more', path: '/secrets', needs: 'owner', icon: 'key', words: secretWords },
    { tab: 'more', path: '/setup', needs: 'owner', icon: 'store', words: guideWords },
  ],
  done,
  styles,
}
