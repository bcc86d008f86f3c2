// An agency's channel for the store. Days are spent only from a page that has asked first.
import type { Context } from 'hono'
import { type Channel, createChannel, extendChannel, MOST_DAYS, readChannel } from '../../../engine/setup/channel.ts'
import { days as daysSchema } from '../../api/channel.ts'
import { readTyped } from '../input.ts'
import { Badge, Heading } from '../parts/blocks.tsx'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form, Submit } from '../parts/form.tsx'
import { finish, renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { errorsOf, Fault, sentenceOf } from './findings.tsx'
import { toStep } from './guide.tsx'
import { channelWords } from './words/connection.ts'

export function CreateChannel() {
  const words = useWords(channelWords)
  return (
    <Form action={`${useView().base}/channel`} class="card stack">
      <p>{words.createHint}</p>
      <Submit label={words.create} />
    </Form>
  )
}

function Days({ channel: { id, mode, paidUntil }, attempt }: { channel: Channel; attempt?: Attempt }) {
  const [{ base, format }, words] = [useView(), useWords(channelWords)]
  const isLive = mode === 'live'
  return (
    <Form
      action={`${base}/channel/preview`}
      hidden={{ paid_until: String(paidUntil ?? 0) }}
      {...attempt}
      class="card stack"
    >
      <div class="spread">
        <h2 class="foreign">{paidUntil ? words.until(format.date(paidUntil)) : id}</h2>
        <Badge tone={isLive ? 'good' : 'warn'}>{isLive ? words.modes.live : words.modes.trial}</Badge>
      </div>
      {!isLive && <p class="muted">{words.trialHint}</p>}
      <Field name="days" type="number" label={words.days} value="30" min={1} max={MOST_DAYS} required />
      <div class="row">
        <button type="submit">{words.extend}</button>
      </div>
    </Form>
  )
}

export async function channelPage(c: Context<Dashboard>, attempt?: Attempt) {
  const [{ store }, { locale }, { title }] = [c.var, viewOf(c), wordsFor(c, channelWords)]
  const mayCreate = store.settings.whapiPartner !== null && !store.settings.whapi.token
  const result = mayCreate ? null : await readChannel(store)
  return renderPage(
    c,
    { title, status: attempt && 400 },
    <div class="stack narrow">
      <Heading title={title} />
      <Fault
        text={attempt?.errors?.form ?? (result && 'finding' in result ? sentenceOf(result.finding, locale) : undefined)}
      />
      {mayCreate && <CreateChannel />}
      {result && 'channel' in result && <Days channel={result.channel} attempt={attempt} />}
    </div>,
  )
}

export async function create(c: Context<Dashboard>) {
  const result = await createChannel(c.var.relay, c.var.store)
  if ('channel' in result) return toStep(c, 'whatsapp')
  const [form] = Object.values(errorsOf(c, 'form', 'finding' in result ? result.finding : result))
  return channelPage(c, { errors: { form } })
}

function question(c: Context<Dashboard>, days: number, seenEnd: number, fault?: string) {
  const [{ base }, words] = [viewOf(c), wordsFor(c, channelWords)]
  return renderPage(
    c,
    { title: words.title, status: fault ? 400 : 200 },
    <Form
      action={`${base}/channel/extend`}
      hidden={{ days: String(days), paid_until: String(seenEnd) }}
      class="card stack narrow"
    >
      <h1>{words.sure(days)}</h1>
      <p>{words.sureHint}</p>
      <Fault text={fault} />
      <div class="row">
        <button type="submit" class="primary">
          {words.confirm}
        </button>
        <a class="button" href={`${base}/channel`}>
          {words.cancel}
        </a>
      </div>
    </Form>,
  )
}

/** Goes on with the days that were asked for, and the end that was on the page then. */
const withDays =
  (next: (c: Context<Dashboard>, days: number, seenEnd: number) => Promise<Response>) =>
  async (c: Context<Dashboard>) => {
    const typed = await readTyped(c)
    const days = daysSchema.safeParse(Number(typed.days)).data
    if (days) return next(c, days, Number(typed.paid_until))
    return channelPage(c, { typed, errors: { days: wordsFor(c, channelWords).badDays(MOST_DAYS) } })
  }

export const askToExtend = withDays(question)

export const extend = withDays(async (c, days, seenEnd) => {
  const result = await extendChannel(c.var.store, days, seenEnd)
  c.set('auditDetail', String(days))
  if ('channel' in result) return finish(c, '/channel', 'channel_extended')
  const fault = sentenceOf(result.finding, viewOf(c).locale)
  return result.finding.code === 'partner_failed'
    ? question(c, days, seenEnd, fault)
    : channelPage(c, { errors: { form: fault } })
})
