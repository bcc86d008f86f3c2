// One form for each vendor's secrets. The guided set-up and the page of keys both show them.

import type { Child, PropsWithChildren } from 'hono/jsx'
import type { secretStates } from '../../../engine/stores/secrets.ts'
import type { SecretName } from '../../../settings/secrets.ts'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form, Submit } from '../parts/form.tsx'
import { Copyable } from '../parts/live.tsx'
import { useView, useWords } from '../view.ts'
import { Fault } from './findings.tsx'
import { secretWords } from './words/secrets.ts'

export const GROUPS = {
  yampi: ['yampi_user_token', 'yampi_user_secret_key'],
  webhook: ['yampi_webhook_secret'],
  whapi: ['whapi_token'],
  meta: ['meta_phone_id', 'meta_waba_id', 'meta_app_id', 'meta_app_secret', 'meta_token'],
  alerts: ['alert_webhook_url'],
} as const satisfies Record<string, SecretName[]>
export type Group = keyof typeof GROUPS

/** Where a form is shown, and so where it leads back to. */
export const ORIGINS = ['setup', 'secrets'] as const
export type Origin = (typeof ORIGINS)[number]

/** `group` is the form that was sent. */
export type SecretAttempt = Attempt & { group?: Group }
export type FormProps = { from: Origin; attempt?: SecretAttempt }

function SecretForm({
  group,
  from,
  attempt,
  button,
  children,
}: PropsWithChildren<FormProps & { group: Group; button?: string }>) {
  const words = useWords(secretWords)
  const { typed, errors } = attempt?.group === group ? attempt : ({} as Attempt)
  const elsewhere = Object.entries(errors ?? {}).find(([field]) => !GROUPS[group].some((name) => name === field))
  return (
    <Form
      action={`${useView().base}/secrets/${group === 'yampi' ? 'yampi/check' : group}`}
      hidden={{ from }}
      typed={typed}
      errors={errors}
      class="stack"
    >
      {children}
      <Fault text={elsewhere?.[1]} />
      {errors && <small>{words.pasteAgain}</small>}
      <Submit label={button ?? words.save} />
    </Form>
  )
}

/** "new-password" keeps a browser from filling in the dashboard's own key. */
export const Secret = (props: { name: string; label: string; hint?: string; required?: boolean }) => (
  <Field type="password" autocomplete="new-password" required {...props} />
)

export const Steps = ({ steps }: { steps: Child[] }) => (
  <ol class="steps">
    {steps.map((step) => (
      <li class="foreign">{step}</li>
    ))}
  </ol>
)

export function YampiForm(props: FormProps) {
  const words = useWords(secretWords)
  return (
    <SecretForm group="yampi" button={words.findShop} {...props}>
      <Steps steps={words.yampiSteps} />
      <Secret name="yampi_user_token" label={words.userToken} />
      <Secret name="yampi_user_secret_key" label={words.userSecretKey} />
    </SecretForm>
  )
}

export function WebhookForm({ url, ...props }: FormProps & { url: string }) {
  const words = useWords(secretWords)
  const [open, address, events, copy] = words.webhookSteps
  return (
    <SecretForm group="webhook" {...props}>
      <Steps steps={[open, [address, <Copyable text={url} />], `${events} ${words.events}.`, copy]} />
      <Secret name="yampi_webhook_secret" label={words.webhook} hint={words.webhookHint} />
    </SecretForm>
  )
}

export function WhapiForm(props: FormProps) {
  const words = useWords(secretWords)
  return (
    <SecretForm group="whapi" {...props}>
      <Steps steps={words.whapiSteps} />
      <Secret name="whapi_token" label={words.whapi} hint={words.whapiRisk} />
    </SecretForm>
  )
}

export function MetaForm(props: FormProps) {
  const words = useWords(secretWords)
  return (
    <SecretForm group="meta" {...props}>
      <p class="muted">{words.metaNote}</p>
      <Steps steps={words.metaSteps} />
      {GROUPS.meta.map((name) =>
        name.endsWith('_id') ? (
          <Field name={name} label={words.metaFields[name]} inputmode="numeric" autocomplete="off" required />
        ) : (
          <Secret name={name} label={words.metaFields[name]} />
        ),
      )}
    </SecretForm>
  )
}

export function AlertsForm(props: FormProps) {
  const words = useWords(secretWords)
  return (
    <SecretForm group="alerts" {...props}>
      <Secret name="alert_webhook_url" label={words.alertUrl} hint={words.alertHint} />
    </SecretForm>
  )
}

/** Folded away, unless it holds what went wrong. */
export const Folded = ({ label, open, children }: PropsWithChildren<{ label: string; open?: boolean }>) => (
  <details open={open}>
    <summary>{label}</summary>
    {children}
  </details>
)

/** A form for a secret is offered only if it can be sealed, and the environment would not win over it. */
export const canSave = ({ states, storageKey }: Awaited<ReturnType<typeof secretStates>>, name: SecretName): boolean =>
  storageKey !== 'unset' && states[name] !== 'environment'

export function StorageKeyNotice({ state }: { state: 'ok' | 'unset' | 'lost' }) {
  const words = useWords(secretWords)
  return <Fault text={{ ok: undefined, unset: words.keyUnset, lost: words.keyLost }[state]} />
}
