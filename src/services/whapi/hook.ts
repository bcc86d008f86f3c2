import { withoutSecrets } from '../../domain/addresses.ts'
import { type Fields, fields, line, list } from '../../domain/loose.ts'

export const SECRET_HEADER = 'X-Relay-Secret'

const EVENTS = Object.entries({
  // `put` carries what came while the channel was offline, and `patch` the edits.
  messages: ['post', 'put', 'patch'],
  statuses: ['post', 'put'],
  channel: ['post'],
  users: ['post', 'delete'],
}).flatMap(([type, methods]) => methods.map((method) => ({ type, method })))

const urlOf = (hook: Fields) => URL.parse(line(hook.url, 2000) ?? '')

export const addressOf = (hook: Fields): string => withoutSecrets(line(hook.url, 2000) ?? '')

export function carriesSecret(hook: Fields, secret: string): boolean {
  const headers = Object.entries(fields(hook.headers))
  const inHeader = headers.some(
    ([name, value]) => name.toLowerCase() === SECRET_HEADER.toLowerCase() && value === secret,
  )
  return inHeader || urlOf(hook)?.searchParams.get('secret') === secret
}

/** The other modes add the event's name to the path, or change the method. */
export const hearsReplies = (hook: Fields): boolean =>
  (hook.mode ?? 'body') === 'body' &&
  list(hook.events).some((event) => fields(event).type === 'messages' && fields(event).method === 'post')

/** The settings that point our hook at `url`. Whapi replaces its list whole, so other people's hooks go with it. */
export function settingsWithHook(hooks: Fields[], url: string, secret: string) {
  const others = hooks.filter((hook) => addressOf(hook) !== url && !carriesSecret(hook, secret))
  return {
    callback_persist: true,
    callback_backoff_delay_ms: 5000,
    max_callback_backoff_delay_ms: 600_000,
    webhooks: [...others, { url, mode: 'body', headers: { [SECRET_HEADER]: secret }, events: EVENTS }],
  }
}
