// Typed settings back as the keys of relay.yaml. No secret is among them.
import { stringify } from 'yaml'
import type { Fields } from '../domain/loose.ts'
import type { Step } from '../domain/messages/rules.ts'
import { writeDuration } from '../domain/time/duration.ts'
import type { BEHAVIOUR } from './schema.ts'
import { DEFAULT_STORE, type StoreSettings } from './settings.ts'

export type WrittenStep = Partial<Record<keyof Step, string>>

const clock = (sinceMidnight: number) => new Date(sinceMidnight).toISOString().slice(11, 16)

const writeStep = ({ text, delay, expires, when, image }: Step): WrittenStep => ({
  ...(delay !== undefined && { delay: writeDuration(delay) }),
  ...(expires !== undefined && { expires: writeDuration(expires) }),
  ...(when && { when: when.source }),
  ...(image && { image }),
  ...(text && { text: text.source }),
})

/** A kind that is not set has one step, all of it the default. */
export const writeSteps = (steps: Step[] = [{}]): WrittenStep[] => steps.map(writeStep)

/** A kind's steps in the shortest way that the file takes them. */
export const asSequence = (steps: WrittenStep[]): 'off' | WrittenStep | WrittenStep[] =>
  steps.length > 1 ? steps : (steps[0] ?? 'off')

export const writeSettings = (settings: StoreSettings) =>
  ({
    name: settings.name,
    locale: settings.locale,
    timezone: settings.timezone,
    country: settings.country,
    sender: settings.sender,
    rate_per_minute: settings.ratePerMinute ?? 'off',
    quiet_hours: settings.quietHours ? `${clock(settings.quietHours.from)}-${clock(settings.quietHours.to)}` : 'off',
    require_opt_in: settings.requireOptIn,
    opt_in_keyword: settings.optInKeyword,
    marketing_per_week: settings.marketingPerWeek,
    campaign_per_day: settings.campaignPerDay,
    number_since: settings.numberSince,
    holdout: settings.holdout,
    answer_orders: settings.answerOrders,
    keep_replies: settings.keepReplies,
    retention: writeDuration(settings.retention),
    review_url: settings.reviewUrl,
    statuses: Object.fromEntries(settings.statuses),
    messages: Object.fromEntries(
      Object.entries(settings.messages).map(([kind, steps]) => [kind, asSequence(writeSteps(steps))]),
    ),
  }) satisfies Record<keyof typeof BEHAVIOUR, unknown>

/** The store's part of a settings file. */
export function writeYaml(settings: StoreSettings): string {
  const keys: Fields = writeSettings(settings)
  const file = settings.id === DEFAULT_STORE ? keys : { stores: { [settings.id]: keys } }
  // In the file, a ${NAME} that someone typed in a browser would read the environment.
  const asData = (_: unknown, value: unknown) =>
    typeof value === 'string' ? value.replace(/\$(?=\{\w)/g, '$ ') : value
  return `# For relay.yaml. The store's secrets are not here.\n${stringify(file, asData, { lineWidth: 0 })}`
}
