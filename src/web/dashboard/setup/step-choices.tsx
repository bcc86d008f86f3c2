import type { Context } from 'hono'
import { type Fields, fields } from '../../../domain/loose.ts'
import type { Kind } from '../../../domain/messages/kinds.ts'
import { editSettings } from '../../../engine/editing/edit.ts'
import { isOn, patchOff, patchOn, rememberSteps } from '../../../engine/editing/kinds.ts'
import { saveAlertUrl } from '../../../engine/setup/secrets.ts'
import { secretStates } from '../../../engine/stores/secrets.ts'
import { writeSteps } from '../../../settings/write.ts'
import { readTyped } from '../input.ts'
import { type Attempt, Switch } from '../parts/fields.tsx'
import { Form, Submit } from '../parts/form.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { errorsOf, Fault } from './findings.tsx'
import { moveOn, Next, renderStep } from './guide.tsx'
import { canSave, Secret } from './secret-forms.tsx'
import { secretWords } from './words/secrets.ts'
import { guideWords } from './words/steps.ts'

const CONSENTS = ['none', 'marketing', 'all'] as const

/** Those that most stores think about first. The page of texts has them all. */
const KINDS: Kind[] = [
  'order_created',
  'payment_reminder',
  'order_paid',
  'payment_refused',
  'order_shipped',
  'order_delivered',
  'cart_reminder',
]

export async function choicesStep(c: Context<Dashboard>, attempt?: Attempt) {
  const [{ relay, store }, { base, may, words: shared }, words] = [c.var, viewOf(c), wordsFor(c, guideWords)]
  if (!relay.config.dashboardEdits)
    return renderStep(c, 'choices', [<p class="notice info">{words.closed}</p>, <Next from="choices" />], attempt)
  const [{ settings }, { alertUrl, alertHint }] = [store, wordsFor(c, secretWords)]
  const secrets = await secretStates(relay, store)
  const consent = attempt?.typed?.require_opt_in ?? settings.requireOptIn
  const form = (
    <Form action={`${base}/setup/choices`} {...attempt} class="stack">
      <fieldset class="card consents">
        <legend>{words.consent}</legend>
        <small>{words.consentHint}</small>
        {CONSENTS.map((value) => (
          <label class="choice">
            <input type="radio" name="require_opt_in" value={value} checked={value === consent} required />
            <span>
              {words.consents[value][0]}
              <small>{words.consents[value][1]}</small>
            </span>
          </label>
        ))}
        <Fault text={attempt?.errors?.require_opt_in} />
      </fieldset>
      <section class="card stack close">
        <h2>{words.messages}</h2>
        {KINDS.map((kind) => (
          <Switch name={kind} label={shared.kinds[kind]} checked={isOn(kind, settings)} />
        ))}
      </section>
      <section class="card stack close">
        <h2>{words.answers}</h2>
        <Switch
          name="order_answer"
          label={words.answerOrders}
          hint={words.answerOrdersHint}
          checked={isOn('order_answer', settings)}
        />
        <Switch
          name="keep_replies"
          label={words.keepReplies}
          hint={words.keepRepliesHint}
          checked={settings.keepReplies}
        />
      </section>
      <section class="card stack close">
        <h2>{words.alerts}</h2>
        {settings.alertUrl && <p class="muted">{words.alertsSet}</p>}
        {!settings.alertUrl && !may('admin') && <p class="muted">{words.alertsByAdmin}</p>}
        {may('admin') && canSave(secrets, 'alert_webhook_url') && (
          <Secret name="alert_webhook_url" label={alertUrl} hint={alertHint} required={false} />
        )}
      </section>
      <Fault text={attempt?.errors?.form} />
      <Submit label={words.next} />
    </Form>
  )
  return renderStep(c, 'choices', form, attempt)
}

/** Only the switches that were moved, so that the rest still follow the settings file. */
async function patchOf(c: Context<Dashboard>, typed: Record<string, string>): Promise<Fields> {
  const { relay, store } = c.var
  const stepsOf = await rememberSteps(relay.config, store)
  const patches = [...KINDS, 'order_answer' as const]
    .filter((kind) => kind in typed !== isOn(kind, store.settings))
    .map((kind) => (kind in typed ? patchOn(relay.config, store, kind, writeSteps(stepsOf(kind))) : patchOff(kind)))
  const keepsReplies = 'keep_replies' in typed
  return Object.assign({ require_opt_in: typed.require_opt_in }, ...patches, {
    messages: Object.assign({}, ...patches.map(({ messages }) => fields(messages))),
    ...(keepsReplies !== store.settings.keepReplies && { keep_replies: keepsReplies }),
  })
}

export async function saveChoices(c: Context<Dashboard>) {
  const [{ relay, store, session }, typed, words] = [c.var, await readTyped(c), wordsFor(c, guideWords)]
  const again = (errors: Attempt['errors']) => choicesStep(c, { typed, errors })
  if (!CONSENTS.some((value) => value === typed.require_opt_in)) return again({ require_opt_in: words.chooseOne })

  const alertUrl = typed.alert_webhook_url?.trim()
  const fault = alertUrl && (await saveAlertUrl(relay, store, alertUrl, session.person))
  if (fault) return again(errorsOf(c, 'alert_webhook_url', fault))
  const edited = await editSettings(relay, store, await patchOf(c, typed), { who: session.person.name })
  if (edited.refusal) return again({ form: words.notSaved })
  c.set('auditDetail', [...edited.changed, ...(alertUrl ? ['alert_webhook_url'] : [])].join(', '))
  return moveOn(c, 'choices')
}
