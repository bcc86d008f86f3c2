import type { Context } from 'hono'
import { findMessage } from '../../../database/messages.ts'
import { loadState } from '../../../database/stores.ts'
import type { Message } from '../../../database/tables.ts'
import type { Status } from '../../../domain/messages/kinds.ts'
import { MINUTE } from '../../../domain/time/duration.ts'
import { sendWritten } from '../../../engine/outbox/written.ts'
import { MESSAGE_ID } from '../../api/schemas.ts'
import { readTyped, typedPhone } from '../input.ts'
import { whyUnsent } from '../messages/fate.ts'
import { Badge } from '../parts/blocks.tsx'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form } from '../parts/form.tsx'
import { Live } from '../parts/live.tsx'
import { ChatText } from '../parts/text.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { Next, renderStep } from './guide.tsx'
import { checkWords } from './words/connection.ts'
import { guideWords } from './words/steps.ts'

const RECEIPTS = ['sent', 'delivered', 'read'] as const
const PATIENCE = MINUTE
const LONGEST_WATCH = 5 * MINUTE

function Receipt({ message, why }: { message: Message; why: string | null }) {
  const [{ base, now }, words] = [useView(), useWords(guideWords)]
  const reached = (RECEIPTS as readonly Status[]).indexOf(message.status)
  const [hasArrived, hasEnded, age] = [reached > 0, message.reason !== null, now - message.created_at]
  const isLate = reached === 0 && age > PATIENCE
  return (
    <Live
      id="receipt"
      every={hasEnded || message.status === 'read' || age > LONGEST_WATCH ? undefined : 1}
      class="card stack"
    >
      <div class="chat">
        <div class="bubble">
          <ChatText text={message.text ?? ''} />
        </div>
      </div>
      <div class="row">
        {RECEIPTS.map((status, place) => (
          <Badge
            tone={place <= reached ? 'good' : 'plain'}
          >{`${place <= reached ? '✓ ' : ''}${words.receipts[status]}`}</Badge>
        ))}
      </div>
      <p class={hasArrived ? 'notice good' : hasEnded ? 'notice bad' : 'muted'} role="status">
        {hasArrived ? words.arrived : (why ?? (isLate ? words.noReceipt : words.onItsWay))}
      </p>
      {(isLate || hasEnded) && <a href={`${base}/checks`}>{useWords(checkWords).title}</a>}
      {!hasEnded && <Next from="test" label={words.finish} />}
    </Live>
  )
}

export async function testStep(c: Context<Dashboard>, attempt?: Attempt) {
  const [{ store }, view, words] = [c.var, viewOf(c), wordsFor(c, guideWords)]
  const id = c.req.query('message') ?? ''
  const found = MESSAGE_ID.test(id) ? await findMessage(store.read, { id: Number(id) }) : undefined
  const message = found?.kind === 'test_message' && found
  const body = (
    <>
      {message && <Receipt message={message} why={whyUnsent(message, await loadState(store.read), view)} />}
      {store.settings.sender === 'meta' && <p class="notice info">{words.metaReview}</p>}
      <Form action={`${view.base}/setup/test`} {...attempt} class="card stack">
        <Field name="phone" type="tel" autocomplete="tel" label={words.phone} hint={words.phoneHint} required />
        <div class="row">
          <button type="submit" class={message ? undefined : 'primary'}>
            {message ? words.sendAgain : words.send}
          </button>
        </div>
      </Form>
    </>
  )
  return renderStep(c, 'test', body, attempt)
}

export async function sendTest(c: Context<Dashboard>) {
  const [{ store }, typed, words] = [c.var, await readTyped(c), wordsFor(c, guideWords)]
  const { id, name } = store.settings
  const phone = typedPhone(store, typed.phone)
  if (!phone) return testStep(c, { typed, errors: { phone: words.badPhone } })
  const message = await sendWritten(store, { kind: 'test_message', phone, text: words.testText(name ?? id) })
  return c.redirect(`${viewOf(c).base}/setup/test?message=${message.id}`, 303)
}
