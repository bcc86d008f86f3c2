import type { Context } from 'hono'
import type { Action } from '../../../engine/campaigns/control.ts'
import type { ShownCampaign } from '../../../engine/campaigns/report.ts'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form } from '../parts/form.tsx'
import { Live } from '../parts/live.tsx'
import { ChatText } from '../parts/text.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { CampaignBadge, Guards, Line, Results, Who } from './parts.tsx'
import { campaignWords } from './words.ts'

const isOver = ({ status }: ShownCampaign) => status === 'done' || status === 'cancelled'

function Timing(campaign: ShownCampaign) {
  const [{ format }, words] = [useView(), useWords(campaignWords)]
  const { send_at, ends_at, expires_at, unreached, estimated_cost, status } = campaign
  const moment = (time: string) => format.moment(Date.parse(time))
  const count = format.count(unreached)
  return (
    <section class="card stack close">
      <p>
        <CampaignBadge status={status} />
      </p>
      <dl class="totals">
        {(send_at || !isOver(campaign)) && (
          <Line name={words.starts} value={send_at ? moment(send_at) : words.atOnce} />
        )}
        {ends_at && status !== 'paused' && (
          <Line name={isOver(campaign) ? words.ended : words.ends} value={moment(ends_at)} />
        )}
        {estimated_cost !== null && <Line name={words.cost} value={format.money(Math.round(estimated_cost * 100))} />}
      </dl>
      {unreached > 0 && (
        <p class="notice warn">
          {isOver(campaign) ? words.wasUnreached(count) : words.unreached(count, format.date(Date.parse(expires_at)))}
        </p>
      )}
    </section>
  )
}

function Actions(campaign: ShownCampaign) {
  const [{ base, now }, { actions }, { id, status, send_at, recipients }] = [
    useView(),
    useWords(campaignWords),
    campaign,
  ]
  const button = (action: Action, label: string) => (
    <Form action={`${base}/campaigns/${id}/${action}`}>
      <button type="submit" class={action === 'start' ? 'primary' : undefined}>
        {label}
      </button>
    </Form>
  )
  const isLater = send_at !== null && Date.parse(send_at) > now
  return (
    <div class="row">
      {status === 'draft' && recipients > 0 && button('start', isLater ? actions.schedule : actions.start)}
      {status === 'paused' && button('start', actions.resume)}
      {(status === 'sending' || status === 'scheduled') && button('pause', actions.pause)}
      <a class="button" href={`${base}/campaigns/new?from=${id}`}>
        {actions.copy}
      </a>
    </div>
  )
}

function Cancel({ path }: { path: string }) {
  const words = useWords(campaignWords)
  return (
    <details>
      <summary>{words.cancel}</summary>
      <Form action={`${path}/cancel`} class="stack close">
        <p>{words.cancelHint}</p>
        <div class="row">
          <button type="submit" class="danger">
            {words.cancelSure}
          </button>
        </div>
      </Form>
    </details>
  )
}

export function campaignPage(c: Context<Dashboard>, campaign: ShownCampaign, attempt: Attempt = {}) {
  const [{ base }, words, { store }] = [viewOf(c), wordsFor(c, campaignWords), c.var]
  const [{ name, status, paused_by, image, audience, excluded }, path] = [campaign, `${base}/campaigns/${campaign.id}`]
  const [isDraft, isMoving] = [status === 'draft', status === 'sending' || status === 'scheduled']
  const awaitsConsentAnswer = isDraft && audience && 'no_opt_in' in excluded && store.settings.requireOptIn === null

  const contents = (
    <div class="stack">
      <section class="card stack">
        <h2>{words.message}</h2>
        <div class="chat">
          <div class="bubble">
            {image && (
              <p class="about">
                <a href={image} rel="noreferrer">
                  {words.picture}
                </a>
              </p>
            )}
            <ChatText text={campaign.preview} />
          </div>
        </div>
        {image && store.settings.sender === 'meta' && <small>{words.noPictures}</small>}
        {!isOver(campaign) && (
          <Form action={`${path}/test`} class="stack close" {...attempt}>
            <Field name="phone" type="tel" label={words.testPhone} autocomplete="tel" required />
            <div class="row">
              <button type="submit">{words.test}</button>
            </div>
          </Form>
        )}
      </section>
      <Who {...campaign} />
      {awaitsConsentAnswer && (
        <p class="notice info">
          {words.answerConsent} <a href={`${base}/settings`}>{words.settings}</a>
        </p>
      )}
    </div>
  )
  const state = (
    <div class="stack">
      <Live id="campaign" class="stack" src={path} every={isMoving ? 10 : undefined}>
        {paused_by && <p class="notice bad">{words.brakes[paused_by]}</p>}
        <Timing {...campaign} />
        {!isDraft && <Results {...campaign} />}
        {isDraft && <Guards store={store} />}
        <Actions {...campaign} />
      </Live>
      {!isOver(campaign) && <Cancel path={path} />}
    </div>
  )
  return renderPage(
    c,
    { title: name, status: attempt.errors && 400 },
    <>
      <h1 class="foreign">{name}</h1>
      {/* A draft is read before it is started; afterwards, its progress comes first. */}
      <div class="columns">{isDraft ? [contents, state] : [state, contents]}</div>
    </>,
  )
}
