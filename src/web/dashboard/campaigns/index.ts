import { type Context, Hono } from 'hono'
import { ACTIONS, type Action, controlCampaign, type Obstacle } from '../../../engine/campaigns/control.ts'
import { readCampaign } from '../../../engine/campaigns/report.ts'
import { sendSample } from '../../../engine/editing/send-sample.ts'
import { limitList } from '../../http/lists.ts'
import { toFriendly } from '../editor/friendly.ts'
import type { Feature } from '../feature.ts'
import { readTyped, typedPhone } from '../input.ts'
import { turnAway } from '../refusal.ts'
import { finish } from '../render.tsx'
import { audited } from '../security/roles.ts'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { create } from './create.ts'
import { formPage } from './form.tsx'
import { listPage } from './list.tsx'
import { campaignPage } from './page.tsx'
import { campaignWords, done } from './words.ts'

const refuse = (obstacle: Obstacle) =>
  turnAway(obstacle === 'not_found' ? 404 : 409, (_, locale) => campaignWords[locale].obstacles[obstacle])

const find = async (c: Context<Dashboard>, id = c.req.param('id') ?? '') =>
  (await readCampaign(c.var.store, id)) ?? refuse('not_found')

async function newPage(c: Context<Dashboard>) {
  const from = c.req.query('from')
  if (!from) return formPage(c)
  const { name, text, image, audience } = await find(c, from)
  const typed = { name, text: toFriendly(text, viewOf(c).locale), image: image ?? '', ...audience }
  return formPage(c, { typed: { ...typed, to: audience ? 'buyers' : 'list' } })
}

const control = (action: Action) => async (c: Context<Dashboard>) => {
  const { id, name } = await find(c)
  const obstacle = await controlCampaign(c.var.store, id, action)
  c.set('auditDetail', name)
  return obstacle ? refuse(obstacle) : finish(c, `/campaigns/${id}`, `campaign_${action}`)
}

async function sendTest(c: Context<Dashboard>) {
  const [campaign, typed, { store }, words] = [await find(c), await readTyped(c), c.var, wordsFor(c, campaignWords)]
  const phone = typedPhone(store, typed.phone)
  const trial = { kind: 'campaign', text: campaign.text, image: campaign.image ?? undefined } as const
  const sent = phone && (await sendSample(store, { ...trial, phone }))
  if (sent && !('refusal' in sent)) return finish(c, `/campaigns/${campaign.id}`, 'campaign_test')
  return campaignPage(c, campaign, { typed, errors: { phone: phone ? words.testOptedOut : words.badPhone } })
}

const routes = new Hono<Dashboard>()
  .get('/campaigns', listPage)
  .get('/campaigns/new', newPage)
  .post('/campaigns', audited('campaign.create'), create)
  .get('/campaigns/:id', async (c) => campaignPage(c, await find(c)))
  .post('/campaigns/:id/test', audited('test.send'), sendTest)
for (const action of ACTIONS) routes.post(`/campaigns/:id/${action}`, audited(`campaign.${action}`), control(action))

export const campaigns: Feature = {
  routes,
  links: [{ tab: 'campaigns', path: '/campaigns', needs: 'owner', icon: 'campaigns', words: campaignWords }],
  done,
  styles: `
.audience:has([value=list]:checked) .for-buyers, .audience:has([value=buyers]:checked) .for-list { display: none; }
.audience .columns { align-items: start; }
.guards { display: grid; gap: 4px; padding-left: 18px; list-style: disc; }
`,
  // A list that comes back from the question before it is stored has grown by a third.
  limitOf: (relay, path) =>
    path.endsWith('/campaigns') ? limitList(relay, 1.5 * relay.contactLimits.fileBytes) : undefined,
}
