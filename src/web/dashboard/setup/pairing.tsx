// Pairing the store's number, in the guided set-up and on a page of its own.
import type { Context } from 'hono'
import type { Pairing } from '../../../domain/setup.ts'
import { pair } from '../../../engine/setup/pairing.ts'
import { readTyped, typedPhone } from '../input.ts'
import { Heading } from '../parts/blocks.tsx'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form } from '../parts/form.tsx'
import { Copyable, Live } from '../parts/live.tsx'
import { Lobby } from '../parts/shell.tsx'
import { withQuery } from '../paths.ts'
import { renderDocument, renderFragment, renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { errorsOf, Fault, sentenceOf } from './findings.tsx'
import { Folded, Steps } from './secret-forms.tsx'
import { pairingWords } from './words/connection.ts'
import { guideWords } from './words/steps.ts'

const EVERY = 4
/** A trial channel allows 1,000 requests a month, so a page that is left open stops asking after five minutes. */
const REFRESHES = 75

/** `page` is the path of the page that shows it, under the store's. */
type Place = { page: '/pairing' | '/setup/whatsapp' }
export type Shown = { pairing: Pairing; attempt?: Attempt }

function Watch({ pairing, page, ask, left }: Place & { pairing: Pairing; ask: 'qr' | 'state'; left: number }) {
  const [{ base, locale }, words] = [useView(), useWords(pairingWords)]
  const isOver = left <= 0 || (pairing.state === 'failed' && pairing.finding.code !== 'whapi_no_qr')
  const src = withQuery(`${base}/pairing/watch`, { page, ask, left: left - 1 })
  return (
    <Live id="pairing" src={src} every={isOver ? undefined : EVERY} class="stack qr">
      {pairing.state === 'failed' && <Fault text={sentenceOf(pairing.finding, locale)} />}
      {pairing.state === 'qr' && !isOver && <img src={pairing.image} alt={words.qr} width={264} height={264} />}
      {pairing.state === 'waiting' && !isOver && <p class="muted">{ask === 'qr' ? words.starting : words.waiting}</p>}
      {left <= 0 && (
        <a class="button" href={base + page}>
          {words.again}
        </a>
      )}
    </Live>
  )
}

export function PairingCard({ pairing, attempt, page }: Shown & Place) {
  const [{ base, format }, words] = [useView(), useWords(pairingWords)]
  if (pairing.state === 'paired') {
    return (
      <p class="notice good" role="status">
        <strong>{words.paired}</strong> {pairing.phone && format.phone(pairing.phone)}
      </p>
    )
  }
  if (pairing.state === 'code') {
    return (
      <div class="card stack pairing-code">
        <Steps steps={[...words.steps, words.type]} />
        <Copyable text={pairing.code} />
        <Watch pairing={{ state: 'waiting' }} page={page} ask="state" left={REFRESHES} />
      </div>
    )
  }
  // Asking again, or for a code instead, would fail in the same way.
  if (pairing.state === 'failed' && pairing.finding.code !== 'whapi_no_qr')
    return <Watch pairing={pairing} page={page} ask="qr" left={1} />
  return (
    <div class="card stack">
      <Steps steps={[...words.steps, words.scan]} />
      <Watch pairing={pairing} page={page} ask="qr" left={REFRESHES} />
      <Folded label={words.samePhone} open={Boolean(attempt)}>
        <Form action={base + page} {...attempt} class="stack">
          <Field name="phone" type="tel" label={words.phone} placeholder="(11) 90000-0000" required />
          <div class="row">
            <button type="submit">{words.getCode}</button>
          </div>
        </Form>
      </Folded>
    </div>
  )
}

/** What to show after someone has asked for a code. */
export async function askCode(c: Context<Dashboard>): Promise<Shown> {
  const [{ store }, typed] = [c.var, await readTyped(c)]
  const phone = typedPhone(store, typed.phone)
  const pairing = phone ? await pair(store, { phone }) : null
  if (pairing?.state === 'code' || pairing?.state === 'paired') return { pairing }
  const plain = pairing ? wordsFor(c, pairingWords).noCodeYet : wordsFor(c, guideWords).badPhone
  const errors = pairing?.state === 'failed' ? errorsOf(c, 'phone', pairing.finding) : { phone: plain }
  return { pairing: await pair(store, 'qr'), attempt: { typed, errors } }
}

export async function watchPairing(c: Context<Dashboard>) {
  const page = c.req.query('page') === '/setup/whatsapp' ? '/setup/whatsapp' : '/pairing'
  const ask = c.req.query('ask') === 'state' ? 'state' : 'qr'
  const pairing = await pair(c.var.store, ask)
  if (pairing.state === 'paired') return c.redirect(viewOf(c).base + page, 303)
  const left = Math.min(REFRESHES, Number(c.req.query('left')) || 0)
  return renderFragment(c, <Watch pairing={pairing} page={page} ask={ask} left={left} />)
}

export async function pairingPage(c: Context<Dashboard>, given?: Shown) {
  const [{ store }, { may, base, storeName }, words] = [c.var, viewOf(c), wordsFor(c, pairingWords)]
  const shown = given ?? { pairing: await pair(store, 'qr') }
  const [card, status] = [<PairingCard {...shown} page="/pairing" />, shown.attempt ? 400 : 200] as const
  if (!may('owner')) {
    const alone = (
      <Lobby wide>
        <div class="guide stack">
          <Heading title={words.title} lead={storeName} />
          {card}
        </div>
      </Lobby>
    )
    return renderDocument(c, words.title, alone, status)
  }
  return renderPage(
    c,
    { status },
    <div class="stack narrow">
      <Heading title={words.title} />
      {card}
      {shown.pairing.state === 'failed' && shown.pairing.finding.fix === 'secrets' && (
        <a href={`${base}/secrets`}>{words.keys}</a>
      )}
      {may('admin') && store.settings.whapiPartner && <a href={`${base}/channel`}>{words.channel}</a>}
    </div>,
  )
}
