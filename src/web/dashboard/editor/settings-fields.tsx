import type { PropsWithChildren } from 'hono/jsx'
import { STATUS_KINDS } from '../../../domain/orders/stages.ts'
import { readDuration } from '../../../domain/time/duration.ts'
import type { StoreSettings } from '../../../settings/settings.ts'
import { Field, Switch } from '../parts/fields.tsx'
import { useView, useWords } from '../view.ts'
import { STATUS, valuesOf } from './settings-form.ts'
import { settingsWords } from './words/settings.ts'

const ZONES: Record<string, string> = {
  'America/Noronha': 'Fernando de Noronha (UTC−2)',
  'America/Sao_Paulo': 'Brasília (UTC−3)',
  'America/Manaus': 'Manaus, Cuiabá, Campo Grande (UTC−4)',
  'America/Rio_Branco': 'Rio Branco (UTC−5)',
  'Europe/Lisbon': 'Lisboa',
}

const Group = ({ title, children }: PropsWithChildren<{ title: string }>) => (
  <section class="card stack">
    <h2>{title}</h2>
    {children}
  </section>
)

export function SettingsFields({ settings }: { settings: StoreSettings }) {
  const [{ format, words: shared }, words, values] = [useView(), useWords(settingsWords), valuesOf(settings)]
  const labelled = (name: keyof typeof words.fields) => ({
    name,
    label: words.fields[name].label,
    hint: words.fields[name].hint,
  })
  const field = (name: keyof typeof words.fields) => ({ ...labelled(name), value: values[name] })
  /** The usual choices, and the present value if it is none of them. */
  const choice = (name: keyof typeof words.fields, usual: string[], wordOf: (value: string) => string) => ({
    ...field(name),
    options: Object.fromEntries([...usual, values[name] ?? ''].map((value) => [value, wordOf(value)])),
  })
  const [from, to] = settings.quietHours ? (values.quiet_hours?.split('-') ?? []) : ['22:00', '08:00']
  const { '': _, ...chosenOptIns } = words.optIns
  const kinds = {
    ...Object.fromEntries([...STATUS_KINDS.keys()].map((kind) => [kind, shared.kinds[kind]])),
    off: words.noMessage,
  }

  return (
    <div class="columns">
      <Group title={words.groups.store}>
        <Field {...field('name')} />
        <Field {...field('locale')} options={{ 'pt-BR': 'Português', en: 'English' }} />
        <Field {...choice('timezone', Object.keys(ZONES), (zone) => ZONES[zone] ?? zone)} />
        <Field {...field('country')} autocapitalize="characters" />
      </Group>
      <Group title={words.groups.sending}>
        {settings.meta && settings.whapi.token && <Field {...field('sender')} options={words.senders} />}
        <Switch {...labelled('quiet_hours')} checked={settings.quietHours !== null} />
        <div class="pair">
          <Field name="quiet_from" label={words.from} type="time" value={from} />
          <Field name="quiet_to" label={words.to} type="time" value={to} />
        </div>
        <Field
          {...choice('rate_per_minute', ['2', '5', '10', '20', '30', 'off'], (rate) =>
            rate === 'off' ? words.noLimit : words.aMinute(format.count(Number(rate))),
          )}
        />
      </Group>
      <Group title={words.groups.consent}>
        <Field {...field('require_opt_in')} options={settings.requireOptIn ? chosenOptIns : words.optIns} />
        <Field {...field('opt_in_keyword')} />
        <Field
          {...choice('retention', ['30d', '60d', '90d', '180d', '365d'], (span) =>
            format.duration(readDuration(span) ?? 0),
          )}
        />
      </Group>
      <Group title={words.groups.conversation}>
        <Switch {...labelled('answer_orders')} checked={settings.answerOrders} />
        <Switch {...labelled('keep_replies')} checked={settings.keepReplies} />
      </Group>
      <Group title={words.groups.marketing}>
        <Field {...field('marketing_per_week')} inputmode="numeric" />
        <Field {...field('campaign_per_day')} inputmode="numeric" />
        <Field {...field('number_since')} type="date" />
        <Field {...field('holdout')} inputmode="decimal" />
        <Field {...field('review_url')} inputmode="url" autocapitalize="off" />
      </Group>
      <Group title={words.groups.statuses}>
        <p class="muted">{words.fields.statuses.hint}</p>
        {[...settings.statuses].map(([alias, kind], place) => (
          <Field
            id={`status${place}`}
            name={STATUS + alias}
            label={alias}
            value={kind}
            options={{ '': words.usualKind, ...kinds }}
          />
        ))}
        <Field name="alias" label={words.alias} autocapitalize="off" placeholder="saiu_para_entrega" />
        <Field name="alias_kind" label={words.aliasKind} value="order_status" options={kinds} />
      </Group>
    </div>
  )
}
