import type { Context } from 'hono'
import * as z from 'zod'
import { FREE_ROWS_A_DAY } from '../../database/database.ts'
import { audienceOfBuyers, audienceOfList, MOST_RECIPIENTS } from '../../engine/campaigns/audience.ts'
import { ACTIONS, controlCampaign, type Obstacle } from '../../engine/campaigns/control.ts'
import { DEFAULT_LIFETIME, faultIn, saveDraft, spendsTheDay, type TextFault } from '../../engine/campaigns/draft.ts'
import { listCampaigns, readCampaign } from '../../engine/campaigns/report.ts'
import { readStartTime, type TimeFault } from '../../engine/campaigns/start-time.ts'
import { sendSample } from '../../engine/editing/send-sample.ts'
import type { Store } from '../../engine/store/store.ts'
import { PROBLEM_WORDS } from '../../services/meta/templates/problems.ts'
import { describeProblem } from '../../settings/problems.ts'
import { readForm, readJson } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { releaseBody } from '../http/list-guard.ts'
import { countryOf, limitList, listOf, readList } from '../http/lists.ts'
import type { Relay } from '../http/relay.ts'
import { campaign, newCampaign } from './campaign-schemas.ts'
import { check, requirePhone } from './input.ts'
import { storeRoute } from './route.ts'

const OBSTACLES: Record<Obstacle, string> = {
  not_found: 'there is no such campaign',
  ended: 'this campaign has ended; make a new one',
  not_started: 'this campaign has not been started',
  no_recipients: 'this campaign has no recipient; "excluded" tells why',
}

const TIME_FAULTS: Record<TimeFault, string> = {
  unreadable: 'give a time such as 2026-11-27T09:00:00-03:00',
  past: 'that time has passed; leave it out to send at once',
  after_retention: 'by then retention will have cleared its list; make the campaign nearer the day',
}

const SUMMARIES = { start: 'Start or resume a campaign', pause: 'Pause a campaign', cancel: 'End a campaign for good' }

function inEnglish(fault: TextFault): string {
  if ('problem' in fault) return describeProblem(fault.problem)
  return 'longerThan' in fault ? `it is over ${fault.longerThan} characters` : PROBLEM_WORDS.en[fault.refusedBySender]
}

/** Apart from the storing, so that nothing holds the upload while that runs. */
async function readRequest(c: Context, relay: Relay, store: Store) {
  const body = await (c.req.header('content-type')?.includes('form') ? readForm(c) : readJson(c))
  const {
    name,
    text,
    image = null,
    send_at,
    expires,
    audience,
    numbers,
    spend_rows,
  } = check(newCampaign, body, 'field')
  const fault = faultIn(text, store.settings)
  if (fault) refuse(400, `text: ${inEnglish(fault)}`)
  const sendAt = send_at ? readStartTime(store, send_at) : null
  if (typeof sendAt === 'string') refuse(400, `send_at: ${TIME_FAULTS[sendAt]}`)

  const source = await listOf({ ...body, numbers })
  const given = [numbers, source && 'fileName' in source, audience].filter(Boolean)
  if (given.length !== 1) refuse(400, 'give exactly one of "numbers", "file" and "audience"')
  const country = countryOf(body.country, store.settings.country)
  if (source && country === 'none') refuse(400, 'a list needs a country, or its numbers would match no buyer')
  const list = source && (await readList(relay, source, country))
  return { notice: { name, text, image, sendAt, lifetime: expires ?? DEFAULT_LIFETIME }, list, audience, spend_rows }
}

async function create(c: Context, relay: Relay, store: Store): Promise<string> {
  const { notice, list, audience: pastBuyers = {}, spend_rows } = await readRequest(c, relay, store)
  releaseBody(c)
  const audience =
    (await (list ? audienceOfList(store, list) : audienceOfBuyers(store, pastBuyers))) ??
    refuse(413, `a campaign takes at most ${MOST_RECIPIENTS} people; split them into several`)
  const rows = audience.recipients.length
  if (spendsTheDay(store, rows) && !spend_rows)
    refuse(
      409,
      `this list would write ${rows} rows. Cloudflare's free plan allows ${FREE_ROWS_A_DAY} a day, and webhooks fail once ` +
        'they are spent. Nothing was stored; send "spend_rows": true to go on',
    )
  return (await saveDraft(store, notice, audience)).id
}

const shown = async (store: Store, id = '') => (await readCampaign(store, id)) ?? refuse(404, OBSTACLES.not_found)

export const campaignRoutes = [
  storeRoute({
    method: 'post',
    path: '/campaigns',
    summary: 'Make a draft of a campaign, for a list or for past buyers',
    role: 'owner',
    audit: 'campaign.create',
    limit: limitList,
    raw: { 'application/json': newCampaign.omit({ file: true }), 'multipart/form-data': newCampaign },
    answer: campaign,
    status: 201,
    async handle({ c, relay, store, detail }) {
      const made = await shown(store, await create(c, relay, store))
      detail(made.name)
      return made
    },
  }),
  storeRoute({
    method: 'get',
    path: '/campaigns',
    summary: 'List the campaigns, newest first',
    role: 'owner',
    answer: z.object({ campaigns: z.array(campaign) }),
    handle: async ({ store }) => ({ campaigns: await listCampaigns(store) }),
  }),
  storeRoute({
    method: 'get',
    path: '/campaigns/:id',
    summary: 'Give a campaign and its progress',
    role: 'owner',
    answer: campaign,
    handle: ({ c, store }) => shown(store, c.req.param('id')),
  }),
  ...ACTIONS.map((action) =>
    storeRoute({
      method: 'post',
      path: `/campaigns/:id/${action}`,
      summary: SUMMARIES[action],
      role: 'owner',
      audit: `campaign.${action}`,
      answer: campaign,
      async handle({ c, store, detail }) {
        const { id, name } = await shown(store, c.req.param('id'))
        const obstacle = await controlCampaign(store, id, action)
        detail(name)
        return obstacle ? refuse(409, OBSTACLES[obstacle]) : shown(store, id)
      },
    }),
  ),
  storeRoute({
    method: 'post',
    path: '/campaigns/:id/test',
    summary: "Send a campaign's text, worded for an invented buyer, to your own phone",
    role: 'owner',
    audit: 'test.send',
    json: z.object({ phone: z.string().max(100) }),
    answer: z.object({ id: z.string() }),
    status: 201,
    async handle({ c, store, body }) {
      const { text, image } = await shown(store, c.req.param('id'))
      const phone = requirePhone(store, body.phone)
      const sent = await sendSample(store, { kind: 'campaign', text, image: image ?? undefined, phone })
      return 'refusal' in sent ? refuse(409, 'this number has opted out') : { id: String(sent.id) }
    },
  }),
]
