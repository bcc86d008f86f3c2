// The settings page as plain values by key, such as `holdout` or `statuses.separado`.
import type { Fields } from '../../../domain/loose.ts'
import type { StoreSettings } from '../../../settings/settings.ts'
import { writeSettings } from '../../../settings/write.ts'

export type Values = Record<string, string>

export const STATUS = 'statuses.'

export function valuesOf(settings: StoreSettings): Values {
  const { messages: _, statuses, ...plain } = writeSettings(settings)
  return Object.fromEntries([
    ...Object.entries(plain).map(([key, value]) => [key, String(value ?? '')]),
    ...Object.entries(statuses).map(([alias, kind]) => [STATUS + alias, kind]),
  ])
}

/** A switch that is off sends nothing, and a field that the page left out keeps its value. */
export function readValues(typed: Values, before: Values): Values {
  const alias = typed.alias?.trim().toLowerCase()
  return {
    ...Object.fromEntries(Object.entries(before).map(([key, value]) => [key, typed[key]?.trim() ?? value])),
    answer_orders: String('answer_orders' in typed),
    keep_replies: String('keep_replies' in typed),
    quiet_hours: 'quiet_hours' in typed ? `${typed.quiet_from}-${typed.quiet_to}` : 'off',
    ...(alias && { [STATUS + alias]: typed.alias_kind ?? '' }),
  }
}

const NUMBERS = ['rate_per_minute', 'marketing_per_week', 'campaign_per_day', 'holdout']

function asJson(key: string, value: string): unknown {
  if (key === 'answer_orders' || key === 'keep_replies') return value === 'true'
  if (NUMBERS.includes(key) && /^\d+([.,]\d{1,2})?$/.test(value)) return Number(value.replace(',', '.'))
  return key === 'require_opt_in' ? value || null : value
}

export function patchOf(changed: [string, string][]): Fields {
  const statuses = changed.flatMap(([key, kind]) =>
    key.startsWith(STATUS) ? [[key.slice(STATUS.length), kind || null]] : [],
  )
  const plain = changed.filter(([key]) => !key.startsWith(STATUS)).map(([key, value]) => [key, asJson(key, value)])
  return { ...Object.fromEntries(plain), ...(statuses.length > 0 && { statuses: Object.fromEntries(statuses) }) }
}
