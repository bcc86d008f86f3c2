import type { Context } from 'hono'
import { fields } from '../../../domain/loose.ts'
import { EDITABLE_KINDS } from '../../../domain/messages/kinds.ts'
import { stepsOf } from '../../../domain/messages/rules.ts'
import { readSettings } from '../../../engine/editing/edit.ts'
import { isOn, rememberSteps } from '../../../engine/editing/kinds.ts'
import { Badge, Heading } from '../parts/blocks.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { objectionsTo } from './objections.tsx'
import { Closed, KindSwitch } from './parts.tsx'
import { editorWords } from './words/editor.ts'
import { type EditableKind, type Group, groupNames, occasions } from './words/kinds.ts'

const GROUPS: Record<EditableKind, Group> = {
  order_created: 'payment',
  pix_code: 'payment',
  boleto_line: 'payment',
  payment_reminder: 'payment',
  order_paid: 'payment',
  payment_refused: 'payment',
  order_cancelled: 'payment',
  payment_expired: 'payment',
  cart_reminder: 'sales',
  review_request: 'sales',
  upsell: 'sales',
  win_back: 'sales',
  order_shipped: 'delivery',
  order_delivered: 'delivery',
  delivery_problem: 'delivery',
  order_status: 'delivery',
  order_answer: 'conversation',
  opt_out_confirmation: 'conversation',
  opt_in_confirmation: 'conversation',
}

export async function listPage(c: Context<Dashboard>) {
  const { relay, store } = c.var
  const { overrides } = await readSettings(relay, store)
  const remembered = await rememberSteps(relay.config, store)
  const [{ settings }, { base, locale, words: shared }, words] = [store, viewOf(c), wordsFor(c, editorWords)]
  const isOpen = relay.config.dashboardEdits

  function Row({ kind }: { kind: EditableKind }) {
    const on = isOn(kind, settings)
    const steps = stepsOf(kind, { ...settings, messages: { [kind]: remembered(kind) } })
    const isObjectedTo =
      on && steps.some(({ text }) => objectionsTo({ settings, kind, liquid: text.source }).length > 0)
    return (
      <li id={kind} class={on ? undefined : 'off'}>
        <a href={`${base}/texts/${kind}`}>
          <strong>{shared.kinds[kind]}</strong>
          {on && kind in fields(overrides.messages) && <Badge tone="info">{words.edited}</Badge>}
          {on && steps.length > 1 && <Badge tone="plain">{words.steps(steps.length)}</Badge>}
          {isObjectedTo && <Badge tone="warn">{words.objected}</Badge>}
          <small>{occasions[locale][kind]}</small>
        </a>
        {steps.length > 0 && <KindSwitch kind={kind} isOn={on} from="list" disabled={!isOpen} />}
        {steps.length === 0 && isOpen && (
          <a class="button small" href={`${base}/texts/${kind}`} aria-label={`${words.write}: ${shared.kinds[kind]}`}>
            {words.write}
          </a>
        )}
      </li>
    )
  }

  return renderPage(
    c,
    {},
    <>
      <Heading title={words.title} lead={words.lead}>
        <a href={`${base}/settings/history`}>{words.history}</a>
      </Heading>
      {!isOpen && <Closed />}
      <div class="columns">
        {[...new Set(Object.values(GROUPS))].map((group) => (
          <section class="card kinds">
            <h2>{groupNames[locale][group]}</h2>
            <ul>
              {EDITABLE_KINDS.filter((kind) => GROUPS[kind] === group).map((kind) => (
                <Row kind={kind} />
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>,
  )
}
